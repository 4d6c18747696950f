import { MINUTE, type Seconds } from '../common/time.ts';
import type { LineKnowledge } from '../procedures/knowledge.ts';
import { leaving, rearEnd } from '../railway/layout/graph.ts';
import { intentsOf, isDue } from '../staff/intents.ts';
import type { Intent, Situation } from '../staff/situation.ts';
import type { Command } from './commands.ts';
import type { LineStatus, Step } from './view.ts';

const MAX_STEPS = 6;
/** A refusal that nobody has come back to is no longer news. */
const REFUSAL_SHOWN: Seconds = 10 * MINUTE;

/** What a bot would do in this seat, as steps for a person. */
export function stepsFor(situation: Situation, commandOf: (intent: Intent) => Command): Step[] {
  const intents = [...intentsOf(situation)];
  const coming = intents
    .filter((intent) => !isDue(intent, situation))
    .sort((a, b) => (a.dueAt ?? 0) - (b.dueAt ?? 0));
  return [...intents.filter((intent) => isDue(intent, situation)), ...coming]
    .slice(0, MAX_STEPS)
    .map((intent) => ({
      code: intent.code,
      params: intent.params,
      rule: intent.rule,
      command: commandOf(intent),
      ...(intent.act.type === 'speak' && { message: intent.act.message }),
      ...(!isDue(intent, situation) && { dueAt: intent.dueAt }),
    }));
}

/** The trains that a post knows to be offered, accepted or on one of its lines. */
export function lineStatus(
  { line, offers, announcements, occupations }: LineKnowledge,
  post: string,
  now: Seconds,
): LineStatus[] {
  const { circuit } = line;
  const reported = announcements
    .filter((announcement) => announcement.reported !== undefined)
    .map(({ train }) => train);
  const agreed = offers
    .filter(({ state, since }) => state === 'offered' || state === 'accepted' || now - since < REFUSAL_SHOWN)
    .map(({ train, from, direction, state, time }): LineStatus => {
      const shown =
        state === 'invited'
          ? 'refused'
          : state === 'accepted' && reported.includes(train)
            ? 'running'
            : state;
      return { circuit, train, from, direction, state: shown, time };
    });
  const sent = occupations
    .filter(
      ({ rear, state, train }) =>
        rear === post && state !== 'given' && !agreed.some((status) => status.train === train),
    )
    .map(({ train, section }): LineStatus => {
      const direction = leaving(section, post);
      return { circuit, train, from: rearEnd(line, direction), direction, state: 'running' };
    });
  return [...sent, ...agreed];
}
