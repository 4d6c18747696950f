import type { KnownOccupation } from '../../procedures/knowledge.ts';
import { handSignalAtEnd, leaving, lineOf, otherEnd } from '../../railway/layout/graph.ts';
import { nameOf, speak, type Behaviour, type Intent, type Situation } from '../situation.ts';

function asForwardPost(
  situation: Situation,
  { train, section, rear, state, query }: KnownOccupation,
): Intent | undefined {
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
  if (state === 'whole' && signal && panel.signals[signal.id]?.aspect === 'proceed') {
    const act = { type: 'setSignal', signal: signal.id, aspect: 'stop' } as const;
    return {
      code: 'restore-signal',
      rule: 'clearance-before-signal-at-stop',
      params: { train, signal: signal.name },
      act,
    };
  }
  if (line.block === 'semi-automatic') {
    const act = { type: 'releaseBlock', line: line.id } as const;
    return panel.blocks[line.id]?.releasable
      ? { code: 'release-block', rule: 'clearance-late', params, act }
      : undefined;
  }
  const act = speak(section.circuit, 'clearance', { train, place: post.name, surname });
  return {
    code: post.kind === 'station' ? 'give-clearance' : 'give-clearance-passed',
    rule: 'clearance-late',
    params,
    act,
  };
}

function asRearPost(
  situation: Situation,
  { train, section, forward, state, query }: KnownOccupation,
): Intent | undefined {
  const place = nameOf(situation, forward);
  const params = { train, other: place };
  if (state === 'given' && !query) {
    const act = speak(section.circuit, 'clearance-ack', { train, place, surname: situation.surname });
    return { code: 'acknowledge-clearance', rule: 'clearance-not-acknowledged', params, act };
  }
  if (query !== 'due') return undefined;
  if (lineOf(situation.layout, section.line).block === 'semi-automatic') {
    const act = { type: 'ring', circuit: section.circuit, pattern: 'three' } as const;
    return { code: 'ring-for-clearance', rule: 'overdue-clearance-not-queried', params, act };
  }
  const act = speak(section.circuit, 'clearance-query', { train, place });
  return { code: 'query-clearance', rule: 'overdue-clearance-not-queried', params, act };
}

/** Art. 252-256: give, acknowledge and ask for clearances. */
export const clearing: Behaviour = function* (situation) {
  for (const { occupations } of situation.lines) {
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
  for (const { line, uses } of situation.lines) {
    for (const { kind, service, behind, back } of uses) {
      if (!back) continue;
      const params = { train: service.number, other: nameOf(situation, otherEnd(line, post.id)) };
      const previousTrain = line.blockSections.length > 1 ? behind : undefined;
      const act =
        kind === 'banker'
          ? speak(line.circuit, 'banker-returned', {
              train: service.number,
              place: post.name,
              surname,
              previousTrain,
            })
          : speak(line.circuit, 'shunt-arrived', { place: post.name, surname });
      yield { code: `report-${kind}-back`, rule: 'return-not-reported', params, act };
    }
  }
};
