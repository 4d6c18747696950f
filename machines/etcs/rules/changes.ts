import type { Text } from '../../common/text.ts';
import type { Metres } from '../../railway/units.ts';
import { shortName, tracksOf } from '../hazard-names.ts';
import type { Hazard, ListedSignal } from '../list/schema.ts';
import { cs, en } from '../wording.ts';
import type { Change } from './finding.ts';

export const changeSignal = (text: Text, values: Partial<ListedSignal>): Change => ({
  text,
  apply: (signal) => ({ ...signal, ...values }),
});

export const changeHazards = (hazards: readonly Hazard[], text: Text, values: Partial<Hazard>): Change => ({
  text,
  apply: (signal) => ({
    ...signal,
    hazards: signal.hazards.map((hazard) => (hazards.includes(hazard) ? { ...hazard, ...values } : hazard)),
  }),
});

export const ALLOW_SHIFT = changeSignal(
  { en: 'allow the EoA to be set back 10 m', cs: 'povolit předsazení EoA o 10 m' },
  { allowShift: true },
);

export const moreRoom = (hazard: Hazard, metres: Metres): Change =>
  changeHazards(
    [hazard],
    { en: en`${metres} m more to ${shortName(hazard)}`, cs: cs`o ${metres} m více k ${shortName(hazard)}` },
    { distance: hazard.distance + metres },
  );

export function exclude(hazards: readonly Hazard[]): Change {
  const tracks = tracksOf(hazards).join(', ');
  const names = hazards.map(shortName).join(', ');
  const text = hazards.every(({ track }) => track)
    ? { en: `exclude routes on track ${tracks}`, cs: `vyloučit cesty na/z koleje ${tracks}` }
    : { en: `exclude the routes endangered at ${names}`, cs: `vyloučit cesty ohrožené u ${names}` };
  return changeHazards(hazards, text, { protection: 'exclusion', middleSection: undefined });
}

export const platformWithin = (metres: Metres): Change =>
  changeSignal(
    {
      en: en`a platform that ends at most ${metres} m before the signal`,
      cs: cs`nástupiště končící nejvýše ${metres} m před návěstidlem`,
    },
    { platformEnd: metres },
  );
