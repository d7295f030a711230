export const EARTH_RADIUS = 6_371_000;
