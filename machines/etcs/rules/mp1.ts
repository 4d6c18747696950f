// SŽ TSI CCS/MP1, inferred from a table of release speeds and its notes a) to d), which the clauses cite.
import type { Metres } from '../../railway/units.ts';
import { DEFAULTS, gradientOf, type Hazard, type ListedSignal, type Terms } from '../list/schema.ts';
import { cs, en } from '../wording.ts';
import { platformWithin } from './changes.ts';
import {
  type Finding,
  FULL_SPEED,
  remark,
  type RuleSet,
  SHIFT,
  type Shortening,
  type Step,
  veto,
} from './finding.ts';
import { fallRemarks, lengthened } from './gradient.ts';
import { atLeast, byLength, stepFor } from './ladder.ts';
import {
  departureOnly,
  endangersFastRoute,
  hasPlatformNear,
  isOnOpenLine,
  longTrack,
  PLATFORM_NEAR,
  platformRemark,
  protectedBy,
  shorteningRemarks,
  slowRoutesOnly,
} from './shared-clauses.ts';

const LENGTH_FOR_20 = { new: 100, existing: 75 };
export const NEW_LENGTH_FOR_15: Metres = 75;

export const tableNote = (letter: 'a' | 'b' | 'c' | 'd'): string => `MP1 tab. ${letter})`;

const inferred = (finding: Finding): Finding => ({ ...finding, inferred: true });

/** On level track. A step whose length is neither known nor set does not exist. */
export function baseSteps({ infrastructure = DEFAULTS.infrastructure, lengths = {} }: Terms): Step[] {
  const known = { ...lengths, ...(infrastructure === 'new' && { 15: NEW_LENGTH_FOR_15 }) };
  const slower = ([15, 10, 5] as const).flatMap((speed) => {
    const length = known[speed];
    return length === undefined ? [] : [atLeast(length, speed)];
  });
  return [atLeast(LENGTH_FOR_20[infrastructure]), ...slower];
}

function refuseShortening({ from }: Shortening, terms: Terms) {
  const lengths = baseSteps(terms).map(({ length }) => length);
  if (lengths.includes(from)) return undefined;
  return {
    en: en`${from} m is not a required length; before any gradient factor they are ${lengths.join(', ')} m.`,
    cs: cs`${from} m není požadovaná délka; před započtením spádu to jsou ${lengths.join(', ')} m.`,
  };
}

function stepsOf(signal: ListedSignal, terms: Terms): Step[] {
  const { shortened } = signal;
  const steps = baseSteps(terms).map(({ speed, length }) =>
    atLeast(lengthened(length === shortened?.from ? shortened.to : length, gradientOf(signal)), speed),
  );
  // A shortened length can undercut a slower step, which then never decides.
  return steps.filter((step, index) => steps.slice(0, index).every(({ length }) => length > step.length));
}

const fullLength = (signal: ListedSignal, terms: Terms) => stepFor(stepsOf(signal, terms), FULL_SPEED).length;

function judgeHazard(hazard: Hazard, steps: Step[], shift: Metres): Finding | Finding[] {
  const { type } = hazard;
  if (type === 'facing-points' || type === 'shunting-signal') return [];
  const fouling = type === 'fouling-point';
  if (fouling && !endangersFastRoute(hazard)) return slowRoutesOnly(tableNote('a'), hazard);
  const finding = inferred(byLength(tableNote(fouling ? 'a' : 'b'), hazard, shift, { steps }));
  if (!hazard.protection) return { ...finding, excludable: fouling || type === 'opposing-signal' };
  return finding.speed === FULL_SPEED ? [] : protectedBy(tableNote('d'), hazard);
}

const SIGHTING = remark(
  tableNote('d'),
  {
    en: 'The sighting of the signal calls for a release speed.',
    cs: 'Uvolňovací rychlost je požadována kvůli dohlednosti návěstidla.',
  },
  { note: 'dohlednost' },
);

/** Whether the signal wants a release speed at all. */
function byNeed(signal: ListedSignal): Finding[] {
  if (signal.sighting) return [SIGHTING];
  if (!isOnOpenLine(signal)) return longTrack(tableNote('d'), signal).map(inferred);
  if (hasPlatformNear(signal)) return [inferred(platformRemark(tableNote('d'), signal))];
  const text = {
    en: `An entry or block signal gets a release speed only if a platform ends within ${PLATFORM_NEAR} m, or for its sighting.`,
    cs: `Vjezdové a oddílové návěstidlo má uvolňovací rychlost, jen končí-li do ${PLATFORM_NEAR} m nástupiště, nebo kvůli dohlednosti.`,
  };
  return [inferred(veto(tableNote('d'), text, platformWithin(PLATFORM_NEAR)))];
}

function lengthRemark({ infrastructure = DEFAULTS.infrastructure }: Terms): Finding {
  const length = LENGTH_FOR_20[infrastructure];
  const text = {
    en: `On ${infrastructure} infrastructure 20 km/h needs a protective length of ${length} m.`,
    cs: `Na ${infrastructure === 'new' ? 'nové' : 'stávající'} infrastruktuře vyžaduje 20 km/h ochrannou dráhu ${length} m.`,
  };
  return inferred(remark(tableNote('a'), text));
}

export const mp1: RuleSet = {
  title: { en: 'MP1 (inferred)', cs: 'MP1 (odvozeno)' },
  findings(signal, shift, terms) {
    const steps = stepsOf(signal, terms);
    return [
      lengthRemark(terms),
      ...departureOnly(tableNote('d'), signal),
      ...byNeed(signal),
      ...fallRemarks(tableNote('d'), gradientOf(signal), { inferred: true }),
      ...shorteningRemarks(tableNote('d'), signal, (shortening) => refuseShortening(shortening, terms)),
      ...signal.hazards.flatMap((hazard) => judgeHazard(hazard, steps, shift)),
    ];
  },
  fullLength,
  shiftCredit: () => SHIFT,
  shiftClause: () => ({ clause: 'MP1 tab.', inferred: true }),
  refuseShortening,
};
