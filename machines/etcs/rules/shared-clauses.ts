// Clauses that two or three of the texts have in the same sense. Each rule set picks its own and cites itself.
import type { Text } from '../../common/text.ts';
import type { Metres } from '../../railway/units.ts';
import { describeHazard } from '../hazard-names.ts';
import type { Hazard, ListedSignal } from '../list/schema.ts';
import { cs, en } from '../wording.ts';
import { changeHazards, changeSignal, platformWithin } from './changes.ts';
import { type Finding, FULL_SPEED, remark, type Shortening, SLOW_ROUTE, veto } from './finding.ts';
import { beyond, byLength } from './ladder.ts';

const TEN_T_TRAIN: Metres = 740;
const SPARE_TRACK: Metres = 200;
export const PLATFORM_NEAR: Metres = 100;

/** A route of unknown speed counts as fast. */
export const endangersFastRoute = ({ routeSpeed = Infinity }: Hazard): boolean => routeSpeed > SLOW_ROUTE;

export const isOnOpenLine = ({ kind }: ListedSignal): boolean => kind === 'entry' || kind === 'block';

export const hasPlatformNear = ({ platformEnd = Infinity }: ListedSignal): boolean =>
  platformEnd <= PLATFORM_NEAR;

export const platformRemark = (clause: string, { platformEnd = 0 }: ListedSignal): Finding =>
  remark(
    clause,
    {
      en: en`A platform ends ${platformEnd} m before the signal, which calls for a release speed.`,
      cs: cs`Nástupiště končí ${platformEnd} m před návěstidlem, což odůvodňuje uvolňovací rychlost.`,
    },
    { note: 'Nást.' },
  );

export const slowRoutesOnly = (clause: string, hazard: Hazard): Finding =>
  remark(
    clause,
    {
      en: en`${describeHazard(hazard)}: no train route faster than ${SLOW_ROUTE} km/h is endangered.`,
      cs: cs`${describeHazard(hazard)}: není ohrožena vlaková cesta rychlejší než ${SLOW_ROUTE} km/h.`,
    },
    { hazard },
  );

export function protectedBy(clause: string, hazard: Hazard): Finding {
  const how =
    hazard.protection === 'flank'
      ? { en: 'have flank protection', cs: 'jsou chráněny odvratem' }
      : { en: 'are excluded', cs: 'jsou vyloučeny' };
  const text = {
    en: en`${describeHazard(hazard)}: the endangered routes ${how}.`,
    cs: cs`${describeHazard(hazard)}: ohrožené cesty ${how}.`,
  };
  return remark(clause, text, { hazard, liftedBy: hazard.protection });
}

export function dynamicBuffer(clause: string, hazard: Hazard, shift: Metres, within: Metres): Finding {
  const otherwise = Math.min(hazard.absorbs ?? 0, FULL_SPEED);
  const stronger = { en: 'a dynamic buffer that absorbs 20 km/h', cs: 'dynamické zarážedlo pro 20 km/h' };
  return {
    ...byLength(clause, hazard, shift, { steps: [beyond(within)], otherwise }),
    alternative: changeHazards([hazard], stronger, { absorbs: FULL_SPEED }),
  };
}

export function departureOnly(clause: string, signal: ListedSignal): Finding[] {
  if (!signal.departureOnly) return [];
  const text = {
    en: 'No train route ends at this signal, so it gets no release speed.',
    cs: 'K návěstidlu nelze postavit vlakovou cestu, proto uvolňovací rychlost nemá.',
  };
  const route = changeSignal(
    { en: 'a train route that ends at the signal', cs: 'vlaková cesta končící u návěstidla' },
    { departureOnly: false },
  );
  return [veto(clause, text, route, { note: 'Jen odjezd' })];
}

export function longTrack(clause: string, signal: ListedSignal): Finding[] {
  const { trackLength, longestTrain = 0, tenT } = signal;
  const train = Math.max(longestTrain, tenT ? TEN_T_TRAIN : 0);
  const enough = train + SPARE_TRACK;
  if (trackLength === undefined || trackLength < enough || hasPlatformNear(signal)) return [];
  const text = {
    en: en`The track of ${trackLength} m is at least ${SPARE_TRACK} m longer than a train of ${train} m, and no platform ends within ${PLATFORM_NEAR} m, so it gets no release speed.`,
    cs: cs`Kolej délky ${trackLength} m je nejméně o ${SPARE_TRACK} m delší než vlak délky ${train} m a do ${PLATFORM_NEAR} m nekončí nástupiště, proto uvolňovací rychlost nemá.`,
  };
  return [veto(clause, text, platformWithin(PLATFORM_NEAR), { note: cs`>${enough} m` })];
}

/** A list written for another rule set may shorten a length in a way that this one does not allow. */
export function shorteningRemarks(
  clause: string,
  { shortened }: ListedSignal,
  refuse: (shortening: Shortening) => Text | undefined,
): Finding[] {
  if (!shortened) return [];
  const refusal = refuse(shortened);
  const text = refusal
    ? { en: en`The shortening is not applied. ${refusal}`, cs: cs`Zkrácení se neuplatní. ${refusal}` }
    : describeShortening(shortened);
  return [remark(clause, text)];
}

export const describeShortening = ({ from, to, reason }: Shortening): Text => ({
  en: en`The protective length is shortened from ${from} m to ${to} m. Reason: ${reason}`,
  cs: cs`Ochranná dráha je zkrácena z délky ${from} m na ${to} m. Odůvodnění: ${reason}`,
});
