import type { KnownOccupation } from '../../procedures/knowledge.ts';
import { clearsInTurn } from '../../procedures/line-use/bankers.ts';
import { letsTrainPass } from '../../railway/events.ts';
import {
  handSignalAtEnd,
  hasBlockPosts,
  leaving,
  lineOf,
  otherEnd,
  rearEnd,
} from '../../railway/layout/graph.ts';
import { legFrom } from '../../railway/timetable.ts';
import { nameOf, speak, type Behaviour, type Intent, type Situation } from '../situation.ts';

/** Art. 260: a clearance speaks of the uncoupled banker too. */
function bankerOf({ layout, timetable }: Situation, { train, section, rear }: KnownOccupation) {
  const from = rearEnd(lineOf(layout, section.line), leaving(section, rear));
  return legFrom(timetable.services.get(train), from)?.banked ? { banker: 'through' } : {};
}

function asForwardPost(situation: Situation, occupation: KnownOccupation): Intent | undefined {
  const { train, section, rear, state, query, byTelephone } = occupation;
  const { post, surname, layout, panel } = situation;
  const params = { train, other: nameOf(situation, rear) };
  if (state === 'occupied' && (query === 'reminded' || query === 'ringsOwed')) {
    return {
      code: 'ring-occupied',
      rule: 'query-not-answered',
      params,
      act: { type: 'ring', circuit: section.circuit, pattern: 'five' },
    };
  }
  if (state === 'occupied' && query === 'asked') {
    return {
      code: 'answer-occupied',
      rule: 'query-not-answered',
      params,
      act: speak(section.circuit, 'line-occupied', { surname }),
    };
  }
  if (state !== 'whole' && !(state === 'given' && query === 'asked')) return undefined;
  const line = lineOf(layout, section.line);
  const signal = handSignalAtEnd(layout, line, post.id, leaving(section, rear));
  if (state === 'whole' && signal && letsTrainPass(panel.signals[signal.id]?.aspect)) {
    const act = { type: 'setSignal', signal: signal.id, aspect: 'stop' } as const;
    return {
      code: 'restore-signal',
      rule: 'clearance-before-signal-at-stop',
      params: { train, signal: signal.name },
      act,
    };
  }
  if (!byTelephone) {
    const act = { type: 'releaseBlock', line: line.id } as const;
    return panel.blocks[line.id]?.releasable
      ? { code: 'release-block', rule: 'clearance-late', params, act }
      : undefined;
  }
  const act = speak(section.circuit, 'clearance', {
    train,
    place: post.name,
    surname,
    ...bankerOf(situation, occupation),
  });
  return {
    code: post.kind === 'station' ? 'give-clearance' : 'give-clearance-passed',
    rule: 'clearance-late',
    params,
    act,
  };
}

function asRearPost(situation: Situation, occupation: KnownOccupation): Intent | undefined {
  const { train, section, forward, state, query, byTelephone } = occupation;
  const place = nameOf(situation, forward);
  const params = { train, other: place };
  if (state === 'given' && !query) {
    const act = speak(section.circuit, 'clearance-ack', {
      train,
      place,
      surname: situation.surname,
      ...bankerOf(situation, occupation),
    });
    return { code: 'acknowledge-clearance', rule: 'clearance-not-acknowledged', params, act };
  }
  if (query !== 'due') return undefined;
  if (!byTelephone) {
    const act = { type: 'ring', circuit: section.circuit, pattern: 'three' } as const;
    return { code: 'ring-for-clearance', rule: 'overdue-clearance-not-queried', params, act };
  }
  const act = speak(section.circuit, 'clearance-query', { train, place });
  return { code: 'query-clearance', rule: 'overdue-clearance-not-queried', params, act };
}

/** Art. 252-256: give, acknowledge and ask for clearances. */
export const clearing: Behaviour = function* (situation) {
  for (const { line, occupations, clearedInWords } of situation.lines) {
    // Art. 278, 412: the block is released after the telephone clearance.
    if (situation.panel.blocks[line.id]?.releasable && clearedInWords)
      yield {
        code: 'release-block-after',
        rule: 'clearance-without-banker',
        params: {},
        act: { type: 'releaseBlock', line: line.id },
      };
    for (const occupation of occupations) {
      const intent = (occupation.forward === situation.post.id ? asForwardPost : asRearPost)(
        situation,
        occupation,
      );
      if (intent) yield intent;
    }
  }
};

/** Art. 261, 843: report a banker or a shunting move that has come in off the line. */
export const reportingReturns: Behaviour = function* (situation) {
  const { post, surname } = situation;
  for (const { line, working, uses, offers } of situation.lines) {
    const unused =
      uses.length === 0 && !offers.some(({ from, state }) => from === post.id && state === 'accepted');
    if (
      situation.panel.blocks[line.id]?.keyOut &&
      situation.panel.blocks[line.id]?.direction === leaving(line, post.id) &&
      unused
    )
      yield {
        code: 'lock-key-in',
        rule: 'banker-without-key',
        params: {},
        act: { type: 'lineKey', line: line.id, out: false },
      };
    for (const { kind, service, behind, back } of uses) {
      if (!back) continue;
      const params = { train: service.number, other: nameOf(situation, otherEnd(line, post.id)) };
      const inTurn = behind && clearsInTurn({ line, working });
      const previousTrain = hasBlockPosts(working) && !inTurn ? behind : undefined;
      const act =
        kind === 'banker'
          ? speak(line.circuit, 'banker-returned', {
              train: service.number,
              place: post.name,
              surname,
              previousTrain,
              clearances: inTurn ? 'in-turn' : undefined,
            })
          : speak(line.circuit, 'shunt-arrived', { place: post.name, surname });
      yield { code: `report-${kind}-back`, rule: 'return-not-reported', params, act };
    }
  }
};
