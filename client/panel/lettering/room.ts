import { boxAround, type Box } from '../projection.ts';

/** Boxes are filed by strips of this width, so that a whole line is lettered in a few milliseconds. */
const STRIP = 64;
const SLANT_STEP = 3;

const overlap = (a: Box, b: Box) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

function stripsOf({ x, width }: Box): number[] {
  const first = Math.floor(x / STRIP);
  return Array.from({ length: Math.floor((x + width) / STRIP) - first + 1 }, (_, index) => first + index);
}

/** What is still blank on a picture. */
export class Room {
  readonly #taken = new Map<number, Box[]>();

  /** Taking room here leaves the `underlying` one as it was. */
  constructor(
    readonly frame: Box,
    private readonly underlying?: Room,
  ) {}

  take(box: Box): void {
    for (const strip of stripsOf(box)) {
      const boxes = this.#taken.get(strip);
      if (boxes) boxes.push(box);
      else this.#taken.set(strip, [box]);
    }
  }

  takeLine([x1, y1]: [number, number], [x2, y2]: [number, number], thickness: number): void {
    if (y1 === y2) return this.take(boxAround([(x1 + x2) / 2, y1], Math.abs(x2 - x1), thickness));
    const steps = Math.ceil(Math.abs(y2 - y1) / SLANT_STEP);
    for (let step = 0; step <= steps; step++) {
      const along = step / steps;
      this.take(boxAround([x1 + (x2 - x1) * along, y1 + (y2 - y1) * along], thickness, thickness));
    }
  }

  /** Takes the first free box of this size about one of the centres, if there is one. */
  find(centres: [number, number][], width: number, height: number): Box | undefined {
    const { frame } = this;
    const found = centres
      .map((centre) => boxAround(centre, width, height))
      .map((box) => ({ ...box, x: Math.max(0, Math.min(frame.width - width, box.x)) }))
      .find((box) => box.y >= 0 && box.y + height <= frame.height && this.#isFree(box));
    if (found) this.take(found);
    return found;
  }

  #isFree(box: Box): boolean {
    const free = stripsOf(box).every(
      (strip) => !this.#taken.get(strip)?.some((other) => overlap(box, other)),
    );
    return free && (!this.underlying || this.underlying.#isFree(box));
  }
}
