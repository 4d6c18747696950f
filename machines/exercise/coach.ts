import { MINUTE, type Seconds } from '../common/time.ts';
import type { LineKnowledge } from '../procedures/knowledge.ts';
import { leaving, rearEnd } from '../railway/layout/graph.ts';
import { expectedArrival } from '../staff/forecast.ts';
import { intentsOf, isDue } from '../staff/intents.ts';
import { inSight, type Intent, type Situation } from '../staff/situation.ts';
import type { Command } from './commands.ts';
import type { LineStatus, Step } from './view.ts';

/** Where trains are offered, and where they are only announced. */
const SHOWN = {
  offered: ['offered', 'announced'],
  refused: ['refused', 'refused'],
  invited: ['refused', 'refused'],
  accepted: ['accepted', 'agreed'],
} as const;

const MAX_STEPS = 6;
/** A refusal that nobody has come back to is no longer news. */
const REFUSAL_SHOWN: Seconds = 10 * MINUTE;

export const stepOf = ({ code, params, rule, act }: Intent, command: Command): Step => ({
  code,
  params,
  rule,
  command,
  ...(act.type === 'speak' && { message: act.message }),
});

/** What a bot would do in this seat, as steps for a person. */
export function stepsFor(situations: Situation[], commandOf: (intent: Intent) => Command): Step[] {
  const [situation] = situations;
  if (!situation) return [];
  const intents = situations.flatMap((each) => [...intentsOf(each)]);
  const coming = intents
    .filter((intent) => !isDue(intent, situation))
    .sort((a, b) => (a.dueAt ?? 0) - (b.dueAt ?? 0));
  return [...intents.filter((intent) => isDue(intent, situation)), ...coming]
    .slice(0, MAX_STEPS)
    .map((intent) => ({
      ...stepOf(intent, commandOf(intent)),
      ...(!isDue(intent, situation) && { dueAt: intent.dueAt }),
    }));
}

/** The trains that a post knows to be offered, accepted or on one of its lines. */
export function lineStatus(situation: Situation, known: LineKnowledge): LineStatus[] {
  const { now, post } = situation;
  const { line, offers, announcements, occupations, sent } = known;
  const common = { circuit: line.circuit, ...(line.double && { lineTrack: line.double.number }) };
  const isRunning = (train: string) =>
    inSight(situation, train) !== undefined ||
    announcements.some((other) => other.train === train && other.reported !== undefined) ||
    expectedArrival(situation, known, train) !== undefined;
  const agreed = offers
    .filter(({ state, since }) => state === 'offered' || state === 'accepted' || now - since < REFUSAL_SHOWN)
    .map(({ train, from, direction, state, time }): LineStatus => {
      const running = state === 'accepted' && from !== post.id && isRunning(train);
      return {
        ...common,
        train,
        from,
        direction,
        time,
        state: running ? 'running' : SHOWN[state][known.working.offers ? 0 : 1],
      };
    });
  const uncleared = occupations.filter(({ rear, state }) => rear === post.id && state !== 'given');
  const gone = new Map([
    ...sent.map((train) => [train, leaving(line, post.id)] as const),
    ...uncleared.map(({ train, section }) => [train, leaving(section, post.id)] as const),
  ]);
  const running = [...gone]
    .filter(([train]) => !agreed.some((status) => status.train === train))
    .map(([train, direction]): LineStatus => ({
      ...common,
      train,
      from: rearEnd(line, direction),
      direction,
      state: 'running',
    }));
  return [...running, ...agreed];
}
