import { letsTrainPass } from '../../railway/events.ts';
import { blockSignalOf, otherEnd, sectionAhead } from '../../railway/layout/graph.ts';
import { blockRefuses } from '../detours.ts';
import { hasFault, isBeforePost, nameOf, setSignal, speak, type Behaviour } from '../situation.ts';

/** Art. 228, 254, 265: let a train into the next section only when that is free, and ring it on first. */
export const blockKeeping: Behaviour = function* (situation) {
  const { post, panel, trains } = situation;
  for (const { line, working, offers, occupations, preAnnouncements, hold, lostTails } of situation.lines) {
    for (const direction of [1, -1] as const) {
      const signal = blockSignalOf(line, post.id, direction);
      const section = sectionAhead(working, post.id, direction);
      if (!signal || !section) continue;
      const own = trains.filter((train) => train.direction === direction && train.line === line.id);
      const cleared = letsTrainPass(panel.signals[signal.id]?.aspect);
      const waiting = own.find((train) => isBeforePost(train) || train.awaitsDispatch);
      const params = {
        train: waiting?.train ?? '',
        signal: signal.name,
        other: nameOf(situation, otherEnd(section, post.id)),
      };
      // Art. 982: behind a train with no tail signal it stays as it is.
      if (cleared && own.length === 0 && lostTails.length === 0)
        yield {
          code: 'signal-to-stop',
          rule: 'train-sent-before-clearance',
          params,
          act: setSignal(signal, 'stop'),
        };
      if (cleared || !waiting || hold) continue;

      const taken = occupations.some(
        (other) => other.section === section && other.state !== 'given' && other.train !== waiting.train,
      );
      const refused = blockRefuses(situation, line, direction);
      if (refused && !working.byTelephone.includes(direction)) continue;
      const block = refused ? undefined : panel.blocks[line.id];
      const opposed = block
        ? block.direction !== direction || block.sections[line.blockSections.indexOf(section)]
        : offers.some((offer) => offer.direction !== direction && offer.state === 'accepted') ||
          trains.some(
            (train) => train.direction !== direction && train.line === line.id && isBeforePost(train),
          );
      if (taken || opposed) continue;
      const rung = preAnnouncements.some(
        ({ rear, section: into, state }) => rear === post.id && into === section && state !== 'none',
      );
      const ready = rung || line.block !== 'telephone' || waiting.awaitsDispatch;
      const failed =
        refused ||
        hasFault(situation, 'signal-stuck', signal.id) ||
        hasFault(situation, 'signal-dark', signal.id);
      if (ready && failed) {
        const act = { type: 'callOn', signal: signal.id, byHand: true, confirmed: true } as const;
        yield { code: 'give-hand-call-on', rule: 'call-on-without-fault', params, act };
        continue;
      }
      yield ready
        ? {
            code: 'clear-block-signal',
            rule: 'train-sent-before-clearance',
            params,
            act: setSignal(signal, 'proceed'),
          }
        : {
            code: 'pre-announce',
            rule: 'no-pre-announcement',
            params,
            act: { type: 'ring', circuit: section.circuit, pattern: 'long' },
          };
    }
  }
};

/** Art. 266: a pre-announcement that no train follows is taken back by telephone. */
export const revoking: Behaviour = function* (situation) {
  for (const { preAnnouncements } of situation.lines) {
    for (const { state, section, forward } of preAnnouncements) {
      if (state !== 'to-revoke') continue;
      const act = speak(section.circuit, 'pre-announcement-revoke', { surname: situation.surname });
      yield {
        code: 'revoke-pre-announcement',
        rule: 'pre-announcement-not-revoked',
        params: { other: nameOf(situation, forward) },
        act,
      };
    }
  }
};
