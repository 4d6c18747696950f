import { sectionName } from './equipment/interlocking.ts';
import { conflict } from './layout/derive-routes.ts';
import type { AnyRoute, Hold } from './layout/model.ts';
import { toKmh } from './units.ts';

/** One row of a station's locking table (závěrová tabulka). */
export interface Locking {
  /** Points and derailers with the position needed, such as `3+` and `Vk1−`. */
  points: string[];
  flank: string[];
  sections: string[];
  /** In km/h; absent for a shunting route. */
  speed?: number;
  /** The routes that it excludes, by their place in the same list. */
  excludes: number[];
}

const written = ({ element, position }: Hold) => `${element.name}${position === 'normal' ? '+' : '−'}`;

export function lockingOf(route: AnyRoute, all: AnyRoute[]): Locking {
  return {
    points: route.holds.filter(({ flank }) => !flank).map(written),
    flank: route.holds.filter(({ flank }) => flank).map(written),
    sections: route.sections.map(sectionName),
    ...(route.kind !== 'shunt' && { speed: Math.round(toKmh(route.speed)) }),
    excludes: all.flatMap((other, index) => (other !== route && conflict(route, other) ? [index] : [])),
  };
}
