import { unique } from '../common/collections.ts';
import type { Text } from '../common/text.ts';
import { excludableHazards, judge, judgeAtBest } from './judge.ts';
import type { Hazard, ListedSignal, Terms } from './list/schema.ts';
import { ALLOW_SHIFT, exclude } from './rules/changes.ts';
import { type Change, type Finding, FULL_SPEED, type Kmh } from './rules/finding.ts';
import { joined } from './wording.ts';

export interface Advice {
  text: Text;
  /** What the rules give for `signal`, which is the signal with the advice taken. */
  releaseSpeed: Kmh;
  eoaShift: number;
  signal: ListedSignal;
}

const TARGETS: Kmh[] = [5, 10, 15, FULL_SPEED];

/** A remedy can bring another limit to light, but no hazard has more than a few. */
const ROUNDS = 6;

const applyAll = (changes: Change[], signal: ListedSignal) =>
  changes.reduce((result, { apply }) => apply(result), signal);

/** One remedy for each hazard that limits, and each that the signal itself needs. */
function nextRemedies(target: Kmh, signal: ListedSignal, terms: Terms): Change[] {
  const remedies = new Map<Hazard | Finding, Change>();
  for (const finding of judgeAtBest(signal, terms).findings) {
    const { speed, remedy, hazard = finding } = finding;
    if (speed < target && remedy && !remedies.has(hazard)) remedies.set(hazard, remedy(target));
  }
  // It changes how much room the others lack, so it goes first.
  return [...remedies.values()].includes(ALLOW_SHIFT) ? [ALLOW_SHIFT] : [...remedies.values()];
}

function changesToReach(target: Kmh, signal: ListedSignal, terms: Terms): Change[] {
  const changes: Change[] = [];
  let changed = signal;
  for (let round = 0; round < ROUNDS; round++) {
    const next = nextRemedies(target, changed, terms);
    if (next.length === 0) break;
    changes.push(...next);
    changed = applyAll(next, changed);
  }
  return changes;
}

/** The ways to a higher speed. Each is tried out on the rules before it is offered. */
export function adviceFor(signal: ListedSignal, terms: Terms): Advice[] {
  const now = judge(signal, terms).speed;
  if (now === FULL_SPEED) return [];
  const tryOut = (changes: Change[]): Advice[] => {
    const changed = applyAll(changes, signal);
    const { speed, shift } = judge(changed, terms);
    const texts = [...new Map(changes.map(({ text }) => [text.en, text])).values()];
    return speed > now
      ? [{ text: joined(texts, ' + '), releaseSpeed: speed, eoaShift: shift, signal: changed }]
      : [];
  };
  const alternatives = judgeAtBest(signal, terms).findings.flatMap(({ speed, alternative }) =>
    alternative && speed < FULL_SPEED ? [alternative] : [],
  );
  const advice = [
    ...TARGETS.filter((target) => target > now).map((target) => changesToReach(target, signal, terms)),
    [ALLOW_SHIFT],
    [exclude(excludableHazards(signal, terms))],
    ...unique(alternatives.map(({ text }) => text.en)).map((kind) =>
      alternatives.filter(({ text }) => text.en === kind),
    ),
  ].flatMap(tryOut);
  return advice.filter(({ text }, index) => advice.findIndex((other) => other.text.en === text.en) === index);
}
