import type { ShotString, StringShot } from './strings.js';

/** The lines that were drawn to mend the automatic ones, and the automatic steps that they replace. */
export class Mends {
  /** For each shot, the mending lines through it. */
  private readonly through: Map<number, ShotString[]> = new Map();

  /** `featuresAt` gives the features that a shot's own codes stand for. */
  constructor(
    drawn: readonly ShotString[] = [],
    private readonly featuresAt: (point: number) => string[] = () => [],
  ) {
    for (const line of drawn.filter((each) => each.drawn?.mends))
      for (const { point } of line.shots) this.through.set(point, [...(this.through.get(point) ?? []), line]);
  }

  get isEmpty(): boolean {
    return this.through.size === 0;
  }

  /** Whether the step of an automatic string between two shots gives way. */
  replace({ feature }: ShotString, a: number, b: number): boolean {
    const [atA, atB] = [a, b].map((point) => this.through.get(point) ?? []);
    return [...atA, ...atB].some((line) => {
      const isOwnKind = line.feature.id === feature.id;
      const isEnd = ({ point }: StringShot): boolean => !line.drawn?.closed && (point === a || point === b);
      // Shots with both codes, as along a road on a bank, carry both lines.
      if (atA.includes(line) && atB.includes(line))
        return isOwnKind || ![a, b].every((point) => this.featuresAt(point).includes(line.feature.id));
      return isOwnKind && !isEnd(line.shots[0]) && !isEnd(line.shots[line.shots.length - 1]);
    });
  }
}
