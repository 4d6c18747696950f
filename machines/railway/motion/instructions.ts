import type { Signal } from '../layout/model.ts';
import type { MetresPerSecond } from '../units.ts';

/** A stretch of open line, in either order of its kilometres, and the most that a train may do on it. */
export interface Limit {
  /** The line tracks that it holds on. */
  lines: string[];
  km: [number, number];
  /** Nought stops the train where the stretch begins. */
  speed: MetresPerSecond;
  /** It ends once the head is past, as at a crossing (art. 872). */
  headOnly?: boolean;
}

/** What a driver has been told in writing, beyond what the signals say. */
export class Instructions {
  /** The ids of the signals that he may pass at stop, on sight (art. 564). */
  readonly passes = new Set<string>();
  /** The line tracks whose block signals do not apply to him. */
  readonly unsignalled = new Set<string>();
  /** The line tracks that he runs over on sight, up to his stop in the next station (art. 333). */
  readonly onSight = new Set<string>();
  limits: Limit[] = [];
  /** The stretches that he coasts through with the pantographs down, lower kilometre first. */
  coasts: [number, number][] = [];

  clear(): void {
    for (const set of [this.passes, this.unsignalled, this.onSight]) set.clear();
    this.limits = [];
    this.coasts = [];
  }

  disregards({ kind, node }: Signal): boolean {
    return (kind === 'block' || kind === 'automatic') && this.unsignalled.has(node.edges[1][0]?.line ?? '');
  }
}
