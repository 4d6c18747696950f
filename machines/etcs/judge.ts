import type { Metres } from '../railway/units.ts';
import { type Hazard, type ListedSignal, mayShift, type Terms } from './list/schema.ts';
import { type Finding, FULL_SPEED, type Kmh, SHIFT } from './rules/finding.ts';
import { ruleSet } from './rules/rule-sets.ts';

export interface Judgement {
  speed: Kmh;
  shift: Metres;
  findings: Finding[];
}

/** With the EoA fixed `shift` metres before the signal. */
export function judgeAt(signal: ListedSignal, shift: Metres, terms: Terms): Judgement {
  const findings = ruleSet(terms.rules).findings(signal, shift, terms);
  return { speed: Math.min(FULL_SPEED, ...findings.map(({ speed }) => speed)), shift, findings };
}

/** With as much room as setting the EoA back can be credited with. */
export const judgeAtBest = (signal: ListedSignal, terms: Terms): Judgement =>
  judgeAt(signal, mayShift(signal) ? ruleSet(terms.rules).shiftCredit(signal) : 0, terms);

/** The EoA is set back only where that raises the speed. */
export function judge(signal: ListedSignal, terms: Terms): Judgement {
  const atSignal = judgeAt(signal, 0, terms);
  return judgeAtBest(signal, terms).speed > atSignal.speed ? judgeAt(signal, SHIFT, terms) : atSignal;
}

/** The hazards that keep the speed down and that an exclusion would lift. */
export const excludableHazards = (signal: ListedSignal, terms: Terms): Hazard[] =>
  judgeAtBest(signal, terms).findings.flatMap(({ excludable, speed, hazard }) =>
    excludable && hazard && speed < FULL_SPEED ? [hazard] : [],
  );
