import type { Doubt } from '../../procedures/charting/actions.ts';
import type { KnownCall } from '../../procedures/knowledge.ts';
import { nameOf, speak, type Behaviour, type Intent, type Situation } from '../situation.ts';

const REQUESTS: Record<Doubt, { kind: string; rule: string }> = {
  wording: { kind: 'repeat-request', rule: 'wording' },
  content: { kind: 'correction-request', rule: 'false-statement' },
  surname: { kind: 'surname-query', rule: 'surname-mismatch' },
};

/** Of all who hear a message, the one at the far end of the circuit asks for it again. */
function isAddressee({ layout, post }: Situation, { circuit, speaker }: KnownCall): boolean {
  const posts = layout.circuits.get(circuit)?.posts ?? [];
  return post.id !== speaker && post.id === (speaker === posts[0] ? posts.at(-1) : posts[0]);
}

/** Art. 439: nothing that a post signs counts until it has announced its surname. */
export const introducing: Behaviour = function* ({ unannouncedOn, surname, post }): Generator<Intent> {
  for (const circuit of unannouncedOn) {
    const act = speak(circuit, 'introduction', { surname });
    yield { code: 'introduce', rule: 'surname-not-announced', params: { surname, place: post.name }, act };
  }
};

/** Art. 249: everyone keeps to the wordings, and insists on them. */
export const conversing: Behaviour = function* (situation): Generator<Intent> {
  for (const call of situation.calls) {
    const { circuit, speaker, state, doubt = 'wording', text } = call;
    if (state === 'asked-again' && speaker === situation.post.id) {
      yield { code: 'say-again', rule: 'wording', params: {}, act: { type: 'say', circuit, text } };
    }
    if (state === 'unclear' && isAddressee(situation, call)) {
      const { kind, rule } = REQUESTS[doubt];
      yield {
        code: 'ask-again',
        rule,
        params: { other: nameOf(situation, speaker) },
        act: speak(circuit, kind),
      };
    }
  }
};
