// Annex ZTP 8, points 1-13. Point 14 is in layout/section-boundaries.ts.
import type { Metres } from '../../railway/units.ts';
import { describeHazard } from '../hazard-names.ts';
import { gradientOf, type Hazard, type ListedSignal } from '../list/schema.ts';
import { cs, en } from '../wording.ts';
import { ALLOW_SHIFT, changeHazards, changeSignal, exclude } from './changes.ts';
import { type Finding, FULL_SPEED, remark, type RuleSet, SHIFT, type Shortening, veto } from './finding.ts';
import { fallRemarks, lengthened } from './gradient.ts';
import { atLeast, beyond, byLength } from './ladder.ts';
import {
  dynamicBuffer,
  endangersFastRoute,
  hasPlatformNear,
  isOnOpenLine,
  PLATFORM_NEAR,
  platformRemark,
  protectedBy,
  shorteningRemarks,
  slowRoutesOnly,
} from './shared-clauses.ts';

/** Points 3 and 4a. */
export const PROTECTIVE_LENGTH: Metres = 100;
const SHORTEST_LENGTH: Metres = 75;
/** Point 5. The first is the one length that point 10 leaves alone. */
const TO_TRAP_POINTS: Metres = 20;
const TO_TRAP_END: Metres = 75;
/** Points 6 to 9. */
const TO_DERAILER: Metres = 100;
const CROSSING = { within: 50, speed: 10 };
const DYNAMIC_BUFFER_WITHIN: Metres = 50;
const BUFFER_STOP = { within: 75, speed: 5 };
/** Point 12. */
const DIVIDED_TRACK = { middleSection: 24, speed: 10 };

const point = (number: number | string) => `ZTP 8, ${number}`;

const isDivided = ({ middleSection }: Hazard) => middleSection !== undefined;

function refuseShortening({ from, to }: Shortening) {
  if (from === PROTECTIVE_LENGTH && to >= SHORTEST_LENGTH) return undefined;
  return {
    en: `Point 4a shortens only the ${PROTECTIVE_LENGTH} m, and to no less than ${SHORTEST_LENGTH} m.`,
    cs: `Bod 4a dovoluje zkrátit jen délku ${PROTECTIVE_LENGTH} m, a to nejvýše na ${SHORTEST_LENGTH} m.`,
  };
}

function fullLength(signal: ListedSignal): Metres {
  const { shortened } = signal;
  const length = shortened && !refuseShortening(shortened) ? shortened.to : PROTECTIVE_LENGTH;
  return lengthened(length, gradientOf(signal));
}

const SHORTEN = changeSignal(
  {
    en: `shorten the protective length to ${SHORTEST_LENGTH} m, with a written reason`,
    cs: `zkrátit ochrannou dráhu na ${SHORTEST_LENGTH} m s písemným odůvodněním`,
  },
  { shortened: { from: PROTECTIVE_LENGTH, to: SHORTEST_LENGTH, reason: '…' } },
);

/** Points 3 and 4. */
function endangeredRoute(hazard: Hazard, signal: ListedSignal, shift: Metres): Finding {
  if (!endangersFastRoute(hazard)) return slowRoutesOnly(point(3), hazard);
  const finding = byLength(point('4a'), hazard, shift, { steps: [atLeast(fullLength(signal))] });
  if (finding.speed === FULL_SPEED) return finding;
  if (hazard.protection) return protectedBy(point(hazard.protection === 'flank' ? '4c' : '4b'), hazard);
  return { ...finding, excludable: true, alternative: SHORTEN };
}

/** Point 5, for a signal that relies on flank protection. */
function trapTrack(signal: ListedSignal, shift: Metres): Finding[] {
  const ofType = (type: Hazard['type']) => signal.hazards.filter((hazard) => hazard.type === type);
  const toEnd = lengthened(TO_TRAP_END, gradientOf(signal));
  const unlisted = remark(point(5), {
    en: `The list names no facing points, so the ${TO_TRAP_POINTS} m to their toe is not checked.`,
    cs: `Seznam neuvádí výhybku pojížděnou proti hrotu, proto není ověřeno ${TO_TRAP_POINTS} m k jejímu hrotu.`,
  });
  const points = ofType('facing-points');
  return [
    ...(points.length === 0 ? [unlisted] : []),
    ...points.map((hazard) => byLength(point(5), hazard, shift, { steps: [atLeast(TO_TRAP_POINTS)] })),
    ...ofType('buffer-stop').map((hazard) => byLength(point(5), hazard, shift, { steps: [atLeast(toEnd)] })),
  ];
}

/** Point 12. */
function dividedTrack(hazard: Hazard, shift: Metres): Finding[] {
  const { middleSection = 0 } = hazard;
  const { speed, middleSection: least } = DIVIDED_TRACK;
  const text = {
    en: en`${describeHazard(hazard)}: a divided track with simultaneous opposing entries allows ${speed} km/h.`,
    cs: cs`${describeHazard(hazard)}: dělená kolej se současnými protisměrnými vjezdy dovoluje ${speed} km/h.`,
  };
  const findings: Finding[] = [
    { clause: point('12a'), text, hazard, speed, remedy: () => exclude([hazard]) },
  ];
  if (middleSection < least) {
    const short = {
      en: en`The middle section has ${middleSection} m and needs ${least} m.`,
      cs: cs`Střední úsek má ${middleSection} m a musí mít ${least} m.`,
    };
    const longer = { en: `a middle section of ${least} m`, cs: `střední úsek délky ${least} m` };
    findings.push(
      veto(point('12b'), short, changeHazards([hazard], longer, { middleSection: least }), { hazard }),
    );
  }
  if (shift === 0) {
    const unshifted = {
      en: 'A divided track needs the EoA set back.',
      cs: 'Dělená kolej vyžaduje předsazení EoA.',
    };
    findings.push(veto(point('12c'), unshifted, ALLOW_SHIFT, { hazard }));
  }
  return findings;
}

function judgeHazard(hazard: Hazard, signal: ListedSignal, shift: Metres): Finding | Finding[] {
  const onFall = (length: Metres) => lengthened(length, gradientOf(signal));
  const reduced = (clause: string, { within, speed }: typeof CROSSING) =>
    byLength(clause, hazard, shift, { steps: [beyond(onFall(within))], otherwise: speed });
  switch (hazard.type) {
    case 'fouling-point':
    case 'opposing-signal':
      return isDivided(hazard) ? dividedTrack(hazard, shift) : endangeredRoute(hazard, signal, shift);
    case 'derailer':
      return byLength(point(6), hazard, shift, { steps: [atLeast(onFall(TO_DERAILER))] });
    case 'level-crossing':
      return reduced(point(7), CROSSING);
    case 'dynamic-buffer':
      return dynamicBuffer(point(8), hazard, shift, onFall(DYNAMIC_BUFFER_WITHIN));
    case 'buffer-stop':
      return reduced(point(9), BUFFER_STOP);
    case 'facing-points':
    case 'shunting-signal':
      return [];
  }
}

/** Points 1 and 2. */
function byKind(signal: ListedSignal): Finding {
  const { justification } = signal;
  if (!isOnOpenLine(signal)) {
    return remark(point(1), {
      en: 'The release speed is 20 km/h unless a later point limits it.',
      cs: 'Uvolňovací rychlost je 20 km/h, pokud ji další body neomezují.',
    });
  }
  if (hasPlatformNear(signal)) return platformRemark(point(2), signal);
  if (justification)
    return remark(point(2), {
      en: `A justified case: ${justification}`,
      cs: `Odůvodněný případ: ${justification}`,
    });
  const text = {
    en: `An entry or block signal gets a release speed only in a justified case, such as a platform that ends within ${PLATFORM_NEAR} m.`,
    cs: `Vjezdové a oddílové návěstidlo má uvolňovací rychlost jen v odůvodněném případě, například končí-li do ${PLATFORM_NEAR} m nástupiště.`,
  };
  const justify = { en: 'a written justification', cs: 'písemné odůvodnění' };
  return veto(point(2), text, changeSignal(justify, { justification: '…' }));
}

const NO_RELEASE_SPEED = remark(point(13), {
  en: 'Without a release speed a supervised train may have to stop 30 to 150 m short of the EoA.',
  cs: 'Bez uvolňovací rychlosti může vlak pod dohledem zastavit 30 až 150 m před EoA.',
});

export const ztp8: RuleSet = {
  title: { en: 'ZTP 8', cs: 'ZTP 8' },
  findings(signal, shift) {
    const hazards = signal.hazards.flatMap((hazard) => judgeHazard(hazard, signal, shift));
    const findings = [
      byKind(signal),
      ...fallRemarks(point(10), gradientOf(signal)),
      ...shorteningRemarks(point('4a'), signal, refuseShortening),
      ...hazards,
      ...(hazards.some(({ liftedBy }) => liftedBy === 'flank') ? trapTrack(signal, shift) : []),
    ];
    return findings.some(({ speed }) => speed === 0) ? [...findings, NO_RELEASE_SPEED] : findings;
  },
  fullLength,
  shiftCredit: () => SHIFT,
  shiftClause: ({ hazards }) => ({ clause: point(hazards.some(isDivided) ? '12c' : 11) }),
  refuseShortening,
};
