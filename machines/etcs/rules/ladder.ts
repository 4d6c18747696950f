import { required } from '../../common/collections.ts';
import type { Metres } from '../../railway/units.ts';
import { describeHazard } from '../hazard-names.ts';
import type { Hazard } from '../list/schema.ts';
import { cs, en, joined } from '../wording.ts';
import { moreRoom } from './changes.ts';
import { type Finding, FULL_SPEED, type Kmh, type Step } from './finding.ts';

/** Sheds the noise of binary fractions, so that a length on a boundary is on it. */
const exact = (metres: Metres): Metres => Math.round(metres * 1e6) / 1e6;

export const roomTo = ({ distance }: Hazard, shift: Metres): Metres => exact(distance + shift);

export const meets = (room: Metres, { length, exclusive }: Step): boolean =>
  exclusive ? room > length : room >= length;

export const atLeast = (length: Metres, speed: Kmh = FULL_SPEED): Step => ({ speed, length });
export const beyond = (length: Metres): Step => ({ speed: FULL_SPEED, length, exclusive: true });

/** The slowest step that gives `speed` or more. */
export const stepFor = (steps: readonly Step[], speed: Kmh): Step =>
  required(
    steps.findLast((step) => step.speed >= speed),
    'a step for the full speed',
  );

function wholeMetresShort(room: Metres, step: Step): Metres {
  const short = exact(step.length - room);
  return step.exclusive ? Math.floor(short) + 1 : Math.ceil(short);
}

interface Ladder {
  /** Fastest first, from 20 km/h down. */
  steps: Step[];
  /** The speed when no step is met. */
  otherwise?: Kmh;
}

/** The finding of a clause that gives a speed by the room between the EoA and a hazard. */
export function byLength(clause: string, hazard: Hazard, shift: Metres, ladder: Ladder): Finding {
  const { steps, otherwise = 0 } = ladder;
  const room = roomTo(hazard, shift);
  const speed = steps.find((step) => meets(room, step))?.speed ?? otherwise;
  const needs = joined(
    steps.map((step) => ({
      en: en`${step.speed} km/h needs ${step.exclusive ? 'more than ' : ''}${step.length} m`,
      cs: cs`${step.speed} km/h vyžaduje ${step.exclusive ? 'více než ' : ''}${step.length} m`,
    })),
    ', ',
  );
  const subject = describeHazard(hazard);
  return {
    clause,
    hazard,
    speed,
    ladder: { steps, room },
    text: {
      en: en`${subject}, ${room} m beyond the EoA, allows ${speed} km/h (${needs}).`,
      cs: cs`${subject}, ${room} m za EoA, dovoluje ${speed} km/h (${needs}).`,
    },
    remedy: (target) => moreRoom(hazard, wholeMetresShort(room, stepFor(steps, target))),
  };
}
