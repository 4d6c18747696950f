import { unique } from '../common/collections.ts';
import type { Text } from '../common/text.ts';
import { excludableHazards, judge, judgeAtBest } from './judge.ts';
import type { ListedSignal, Terms } from './list/schema.ts';
import { ALLOW_SHIFT, exclude } from './rules/changes.ts';
import { type Change, FULL_SPEED, type Kmh } from './rules/finding.ts';
import { joined } from './wording.ts';

export interface Advice {
  text: Text;
  /** What the rules give for `signal`, which is the signal with the advice taken. */
  releaseSpeed: Kmh;
  eoaShift: number;
  signal: ListedSignal;
}

const TARGETS: Kmh[] = [5, 10, 15, FULL_SPEED];

/** Lifts one limiting finding after another. Each hazard can have a few, and so can the signal. */
function changesToReach(target: Kmh, signal: ListedSignal, terms: Terms): Change[] {
  const changes: Change[] = [];
  let changed = signal;
  for (let left = 4 * (signal.hazards.length + 1); left > 0; left--) {
    const limit = judgeAtBest(changed, terms).findings.find(({ speed }) => speed < target);
    const change = limit?.remedy?.(target);
    if (!change) break;
    changes.push(change);
    changed = change.apply(changed);
  }
  return changes;
}

/** The ways to a higher speed. Each is tried out on the rules before it is offered. */
export function adviceFor(signal: ListedSignal, terms: Terms): Advice[] {
  const now = judge(signal, terms).speed;
  if (now === FULL_SPEED) return [];
  const tryOut = (changes: Change[]): Advice[] => {
    const changed = changes.reduce((result, { apply }) => apply(result), signal);
    const { speed, shift } = judge(changed, terms);
    const texts = changes.map(({ text }) => text);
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
    ...unique(alternatives).map((change) => [change]),
  ].flatMap(tryOut);
  return advice.filter(({ text }, index) => advice.findIndex((other) => other.text.en === text.en) === index);
}
