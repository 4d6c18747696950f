import { leaving, opposite, otherEnd } from '../../railway/layout/graph.ts';
import { blockRefuses } from '../detours.ts';
import { nameOf, type Behaviour } from '../situation.ts';

/** Art. 273: the consent is given up when the neighbour asks and no train of one's own is about to need it. */
export const granting: Behaviour = function* (situation) {
  const { post, panel } = situation;
  for (const { line, offers, keepsConsent } of situation.lines) {
    const block = panel.blocks[line.id];
    if (!block?.requested || keepsConsent || block.locked || block.direction !== leaving(line, post.id))
      continue;
    if (blockRefuses(situation, line, opposite(block.direction))) continue;
    if (offers.some(({ from, state }) => from === post.id && state === 'accepted')) continue;
    const params = { other: nameOf(situation, otherEnd(line, post.id)) };
    yield {
      code: 'grant-consent',
      rule: 'line-consent',
      params,
      act: { type: 'consent', line: line.id, action: 'grant' },
    };
  }
};
