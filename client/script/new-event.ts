import { TROUBLES, type TroubleType } from '../../machines/exercise/script/catalogue.ts';
import type { Briefing } from '../../machines/exercise/view.ts';
import { type Entry, label } from './entries.ts';

/** An event with values that fit its subject, as far as they can be guessed. */
export function newEvent(
  { targets, lines, places, timetable }: Briefing,
  type: TroubleType,
  subject = targets?.[type][0] ?? '',
): Entry {
  const [key, usual] = TROUBLES[type];
  const ends = lines.find(({ id }) => id === subject)?.ends;
  const middle = (ends ?? []).reduce((km, end) => km + (places.find(({ id }) => id === end)?.km ?? 0) / 2, 0);
  const station = ends?.[0] ?? timetable.find(({ train }) => train === subject)?.calls.at(-1)?.place;
  return {
    type,
    [key]: label(subject),
    ...usual,
    ...('station' in usual && { station }),
    ...('fromKm' in usual && {
      fromKm: Number((middle - 0.2).toFixed(1)),
      toKm: Number((middle + 0.2).toFixed(1)),
    }),
  };
}
