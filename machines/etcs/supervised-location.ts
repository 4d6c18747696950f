import type { Metres } from '../railway/units.ts';
import { describeHazard, shortName } from './hazard-names.ts';
import type { Hazard, HazardType, ListedSignal } from './list/schema.ts';
import type { Reason } from './rules/finding.ts';
import { tableNote } from './rules/mp1.ts';
import { cs, en } from './wording.ts';

export const FARTHEST_SVL: Metres = 200;

/** In metres from the signal. Without an element there, `name` and `type` are null. */
export interface SupervisedLocation {
  distance: Metres;
  name: string | null;
  type: HazardType | null;
}

const canBeSupervised = ({ distance, held, sameDirection }: Hazard) =>
  distance <= FARTHEST_SVL && !held && !sameDirection;

export const supervisedElement = ({ hazards }: ListedSignal): Hazard | undefined =>
  hazards.filter(canBeSupervised).sort((a, b) => a.distance - b.distance)[0];

/** Only the table's note c) says where it lies, so all three rule sets take it from there. It limits no speed. */
export function supervisedLocation(signal: ListedSignal): { svl: SupervisedLocation; reason: Reason } {
  const nearest = supervisedElement(signal);
  const source = { clause: tableNote('c'), inferred: true };
  if (!nearest) {
    const text = {
      en: `No element lies nearer, so the supervised location is ${FARTHEST_SVL} m beyond the signal.`,
      cs: `Žádný prvek neleží blíže, proto je dohlížené místo ${FARTHEST_SVL} m za návěstidlem.`,
    };
    return { svl: { distance: FARTHEST_SVL, name: null, type: null }, reason: { ...source, text } };
  }
  const { distance, type } = nearest;
  const text = {
    en: en`${describeHazard(nearest)}, ${distance} m beyond the signal, is the supervised location.`,
    cs: cs`${describeHazard(nearest)}, ${distance} m za návěstidlem, je dohlíženým místem.`,
  };
  return { svl: { distance, name: shortName(nearest), type }, reason: { ...source, text } };
}
