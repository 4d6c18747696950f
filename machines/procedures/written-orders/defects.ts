import { pairs, unique } from '../../common/collections.ts';
import { parseTimeOfDay } from '../../common/time.ts';
import type { Direction } from '../../railway/drawing-types.ts';
import type { Layout } from '../../railway/layout/model.ts';
import { BLANKS, partOf, wordingOn, type Blank, type Clause, type Draft } from './forms.ts';
import { blanksIn, numberIn, stretchesOf } from './text.ts';

export type Defect = 'unsigned' | 'empty' | 'blank-left' | 'foreign-clause' | 'out-of-order';

function isFilled(layout: Layout, blank: Blank, value = ''): boolean {
  const type = BLANKS[blank];
  if (type === 'time') return parseTimeOfDay(value) !== undefined;
  if (type === 'km' || type === 'number') return numberIn(value) >= (blank === 'speed' ? 5 : 0);
  return type === 'station' || type === 'block-post' ? layout.places.get(value)?.kind === type : value !== '';
}

/** How far along the train's way a clause begins to matter; undefined if it names no point. */
export function positionOf(
  layout: Layout,
  { kind, values }: Clause,
  direction: Direction,
): number | undefined {
  const place =
    kind === 'cancellation' || kind === 'permit' || kind === 'pmd-end'
      ? undefined
      : (values.blockPost ?? values.station);
  const kms = [values.km, values.fromKm, values.toKm].map(numberIn).filter((km) => !Number.isNaN(km));
  const points = kms.length > 0 ? kms : [layout.places.get(place ?? '')?.km ?? []].flat();
  return points.length > 0 ? Math.min(...points.map((km) => km * direction)) : undefined;
}

/** What a driver can see to be wrong with an order, without knowing the line's troubles (art. 586, 599, 602, 603). */
export function defectsOf(
  layout: Layout,
  { form, clauses, freeText, signed }: Draft,
  direction: Direction,
): Defect[] {
  const unfilled = ({ kind, values }: Clause) =>
    blanksIn(stretchesOf(form, kind).filter(({ needs }) => !needs)).some(
      (blank) => !isFilled(layout, blank, values[blank]),
    );
  // The printed parts have their own order; within a part, and among the other orders, the kilometres rule.
  const lists = unique(clauses.map(({ kind }) => partOf(form, kind))).map((part) =>
    clauses.filter(({ kind }) => partOf(form, kind) === part),
  );
  const jumbled = lists.some((list) =>
    pairs(list.flatMap((clause) => positionOf(layout, clause, direction) ?? [])).some(([a, b]) => a > b),
  );
  const found: Record<Defect, boolean> = {
    unsigned: !signed,
    empty: clauses.length === 0 && !freeText,
    'blank-left': clauses.some(unfilled),
    'foreign-clause': clauses.some(({ kind }) => !wordingOn(form, kind)),
    'out-of-order': jumbled,
  };
  return (Object.keys(found) as Defect[]).filter((defect) => found[defect]);
}
