/** A polygon in a buffer that is used again and again: x0, y0, x1, y1, … of which `length` numbers count. */
export class Polygon {
  xy: Float64Array = new Float64Array(32);
  length: number = 0;

  push(x: number, y: number): void {
    if (this.length === this.xy.length) {
      const grown = new Float64Array(2 * this.length);
      grown.set(this.xy);
      this.xy = grown;
    }
    this.xy[this.length++] = x;
    this.xy[this.length++] = y;
  }

  /**
   * Becomes the part of `from` where a·x + b·y + c ≥ 0, by Sutherland and Hodgman's clipping (1974). A polygon that is
   * not convex may gain sides that run to and fro along the line, which add nothing to any integral over it.
   */
  clip(from: Polygon, a: number, b: number, c: number): Polygon {
    const { xy, length } = from;
    this.length = 0;
    if (length < 6) return this;
    let x0 = xy[length - 2];
    let y0 = xy[length - 1];
    let side0 = a * x0 + b * y0 + c;
    for (let at = 0; at < length; at += 2) {
      const x1 = xy[at];
      const y1 = xy[at + 1];
      const side1 = a * x1 + b * y1 + c;
      if ((side0 < 0 && side1 > 0) || (side0 > 0 && side1 < 0)) {
        const share = side0 / (side0 - side1);
        this.push(x0 + share * (x1 - x0), y0 + share * (y1 - y0));
      }
      if (side1 >= 0) this.push(x1, y1);
      x0 = x1;
      y0 = y1;
      side0 = side1;
    }
    return this;
  }

  /** Becomes the part of `from` inside an anticlockwise triangle, x0, y0, x1, y1, x2, y2. `spare` is overwritten. */
  clipToTriangle(from: Polygon, corners: Float64Array, spare: Polygon): Polygon {
    this.clipLeftOf(from, corners, 0, 2);
    spare.clipLeftOf(this, corners, 2, 4);
    return this.clipLeftOf(spare, corners, 4, 0);
  }

  private clipLeftOf(from: Polygon, corners: Float64Array, start: number, end: number): Polygon {
    const a = corners[start + 1] - corners[end + 1];
    const b = corners[end] - corners[start];
    return this.clip(from, a, b, -a * corners[start] - b * corners[start + 1]);
  }

  /**
   * Adds to `sums` the area, and the volume under the plane h = a·x + b·y + c: over a fan of triangles,
   * V = Σ A·(h₁ + h₂ + h₃)/3. Both are negative for a clockwise polygon.
   */
  integrate(a: number, b: number, c: number, sums: { area: number; volume: number }): void {
    const { xy, length } = this;
    const x0 = xy[0];
    const y0 = xy[1];
    for (let at = 2; at + 3 < length; at += 2) {
      const area = ((xy[at] - x0) * (xy[at + 3] - y0) - (xy[at + 2] - x0) * (xy[at + 1] - y0)) / 2;
      sums.area += area;
      sums.volume += area * ((a * (x0 + xy[at] + xy[at + 2]) + b * (y0 + xy[at + 1] + xy[at + 3])) / 3 + c);
    }
  }
}
