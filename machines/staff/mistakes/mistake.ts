import type { Fields, Message } from '../../phrases/message.ts';
import type { Clause } from '../../procedures/written-orders/forms.ts';
import { intentsOf, isDue } from '../intents.ts';
import type { Intent, Situation } from '../situation.ts';

/** What a bot means to do while it waits for its chance, and the one intent among those that is the mistake. */
export interface Twisted {
  intents: Intent[];
  culprit?: Intent;
}

/** A slip that a bot can be told to make, once. Afterwards it works on as well as it can. */
export interface Mistake {
  id: string;
  /** The rule that it breaks. */
  rule: string;
  /** A bundled scenario in which its chance comes. */
  scenario: string;
  /** The messages with which a colleague shows that he has noticed; none if he could not. */
  caughtBy: string[];
  isPossible?: (situation: Situation) => boolean;
  /** It does something wrong, */
  twist?: (situation: Situation, intents: Intent[]) => Twisted;
  /** leaves the steps with these codes undone, */
  forgets?: string[];
  /** or, as a driver, writes down something else than was dictated. */
  miscopies?: (clauses: Clause[]) => Clause[];
}

type Twist = NonNullable<Mistake['twist']>;

/** Stands among the messages for the dispatcher's correction of a read-back. */
export const ORDER_CORRECTED = 'order-corrected';

export const ASKING_AGAIN = ['repeat-request', 'correction-request', 'surname-query'];

/** Does something else in place of the first due step with one of these codes, if `replace` has something. */
export const instead =
  (codes: string[], replace: (intent: Intent, situation: Situation) => Intent['act'] | undefined): Twist =>
  (situation, intents) => {
    for (const intent of intents) {
      const act =
        codes.includes(intent.code) && isDue(intent, situation) ? replace(intent, situation) : undefined;
      if (!act) continue;
      const culprit = { ...intent, act };
      return { culprit, intents: intents.map((other) => (other === intent ? culprit : other)) };
    }
    return { intents };
  };

/** Says another message, or words that are no message at all, in place of the right one. */
export const misspeaks = (
  codes: string[],
  alter: (message: Message, situation: Situation) => Message | string | undefined,
): Twist =>
  instead(codes, ({ act }, situation) => {
    const said = act.type === 'speak' ? alter(act.message, situation) : undefined;
    if (act.type !== 'speak' || said === undefined) return undefined;
    return typeof said === 'string'
      ? { type: 'say', circuit: act.circuit, text: said }
      : { ...act, message: said };
  });

export const misstates = (codes: string[], wrong: (fields: Fields, situation: Situation) => Fields): Twist =>
  misspeaks(codes, ({ kind, fields }, situation) => ({
    kind,
    fields: { ...fields, ...wrong(fields, situation) },
  }));

/** Does, out of its turn, what `intend` comes up with. */
export const blurts =
  (intend: (situation: Situation, intents: Intent[]) => Intent | undefined): Twist =>
  (situation, intents) => {
    const culprit = intend(situation, intents);
    return { culprit, intents: culprit ? [culprit, ...intents] : intents };
  };

/** Takes a step with one of these codes that would be due only if `belief` were so. */
export const believes = (codes: string[], belief: (situation: Situation) => Situation): Twist =>
  blurts((situation, intents) => {
    const isWanted = (intent: Intent) => codes.includes(intent.code) && isDue(intent, situation);
    const rightful = intents.filter(isWanted).map(({ params }) => params.train);
    return [...intentsOf(belief(situation))].find(
      (intent) => isWanted(intent) && !rightful.includes(intent.params.train),
    );
  });

/** Works throughout as if `belief` were so, up to the first step that `isCulprit` picks. */
export const worksAsIf =
  (
    belief: (situation: Situation) => Situation,
    isCulprit: (intent: Intent, situation: Situation) => boolean,
  ): Twist =>
  (situation) => {
    const intents = [...intentsOf(belief(situation))];
    return { intents, culprit: intents.find((intent) => isCulprit(intent, situation)) };
  };
