import { letsTrainPass } from '../../railway/events.ts';
import { isBeforePost, nameOf, speak, type Behaviour } from '../situation.ts';

/** Art. 266, 267: stop the trains, and stop them when another post calls for it. */
export const holding: Behaviour = function* (situation) {
  const { post, surname, layout, panel } = situation;
  for (const { line, preAnnouncements, hold } of situation.lines) {
    const call = {
      code: 'call-hold',
      rule: 'hold-not-called',
      params: {},
      act: speak(line.circuit, 'hold-trains', { surname }),
    };
    for (const { state, section, rear } of preAnnouncements) {
      const params = { other: nameOf(situation, rear) };
      if (state === 'five-rings-due') {
        yield {
          code: 'ring-five',
          rule: call.rule,
          params,
          act: { type: 'ring', circuit: section.circuit, pattern: 'five' },
        };
      }
      if (state === 'hold-call-due') yield call;
    }
    if (!hold) continue;
    if (hold.by === post.id) {
      if (!hold.worded) yield call;
      continue;
    }
    for (const [id, { aspect, route }] of Object.entries(panel.signals)) {
      const signal = layout.signals.get(id);
      const exit = route
        ? layout.routes.get(route.id)
        : situation.station?.orders.find((order) => order.route.signal === signal)?.route;
      const waiting = situation.trains.some(
        (train) => isBeforePost(train) && train.direction === signal?.facing && train.line === line.id,
      );
      const leadsOntoLine = signal?.kind === 'block' ? waiting : exit?.kind === 'exit' && exit.line === line;
      if (!letsTrainPass(aspect) || !signal || !leadsOntoLine) continue;
      const act = { type: 'setSignal', signal: id, aspect: 'stop' } as const;
      yield { code: 'obey-hold', rule: 'hold-ignored', params: { signal: signal.name }, act };
    }
  }
};
