import { sameClauses } from '../../procedures/written-orders/text.ts';
import { inRunningOrder, leaving, opposite } from '../../railway/layout/graph.ts';
import { legTo } from '../../railway/timetable.ts';
import { issuing } from '../order-writing.ts';
import { hasFault, speak, type Behaviour } from '../situation.ts';

/** A fault is mended only once the maintainer knows of it. */
export const reportingFaults: Behaviour = function* ({ panel }) {
  for (const { kind: fault, subject, reported } of panel.faults)
    if (!reported)
      yield {
        code: 'report-fault',
        rule: 'maintainer',
        params: {},
        act: { type: 'reportFault', fault, subject },
      };
};

/** Art. 883. */
export const reportingCrossingFault: Behaviour = function* (situation) {
  const { post, surname, lines } = situation;
  const [known] = lines;
  if (!known || !hasFault(situation, 'barriers-failed', post.id) || known.failedCrossings.includes(post.id))
    return;
  const act = speak(known.line.circuit, 'crossing-failed', { post: post.name, surname });
  yield { code: 'report-crossing-fault', rule: 'crossing-fault-not-reported', params: {}, act };
};

/** An emergency route that a faulty section keeps locked behind its train is released by hand. */
export const releasingRoutes: Behaviour = function* (situation) {
  const { panel, layout, station } = situation;
  for (const id in panel.signals) {
    const locked = panel.signals[id]?.route;
    if (!locked?.emergency || locked.state !== 'used') continue;
    const route = layout.routes.get(locked.id);
    const inUse = [...(station?.arriving ?? []), ...(station?.departing ?? [])].some(
      (other) => other.route === route,
    );
    const sections = route?.sections.filter((section) => panel.sections[section]?.routeEdges.length) ?? [];
    const [first] = sections;
    // A section that a train is still in frees itself.
    const held =
      first !== undefined &&
      (hasFault(situation, 'false-occupancy', first) || !panel.sections[first]?.occupied);
    if (route && !inUse && held)
      yield {
        code: 'release-route',
        rule: 'train-route',
        params: { signal: route.signal.name },
        act: { type: 'releaseRoute', signal: id, confirmed: true },
      };
  }
};

/** Art. 590: a dictated order holds once its read-back has been found right. */
export const checkingReadBacks: Behaviour = function* ({ station, post }) {
  for (const { id, post: writer, state, train, clauses, copy = [] } of station?.written ?? []) {
    if (writer !== post.id || state !== 'read-back') continue;
    const right = sameClauses(clauses, copy);
    yield {
      code: right ? 'confirm-read-back' : 'correct-read-back',
      rule: 'order-read-back-unchecked',
      params: { train },
      act: { type: 'confirmOrder', order: id, right },
    };
  }
};

/** Art. 298, 302: a train at a failed automatic block post goes on once the train before it is in. */
export const admittingToSecondSection: Behaviour = function* (situation) {
  const { station, post, timetable, panel, lines } = situation;
  for (const { train, signal } of station?.toCallOn ?? [])
    yield {
      code: 'call-on-at-block-post',
      rule: 'second-section-occupied',
      params: { train },
      act: { type: 'callOn', signal },
    };
  for (const train of station?.atBlockSignal ?? []) {
    if (station?.toCallOn.some((each) => each.train === train)) continue;
    const circuit = legTo(timetable.services.get(train), post.id)?.line.circuit;
    const known = lines.find(
      ({ line, offers }) => line.circuit === circuit && offers.some((offer) => offer.train === train),
    );
    const sections = known && panel.blocks[known.line.id]?.sections;
    const taken =
      !known || !sections || inRunningOrder(sections, opposite(leaving(known.line, post.id))).at(-1);
    const told = station?.written.some(
      (order) => order.train === train && order.clauses.some(({ kind }) => kind === 'second-section'),
    );
    if (taken || told) continue;
    const intent = issuing(
      situation,
      train,
      'Pv',
      [{ kind: 'second-section', values: {} }],
      'second-section-occupied',
    );
    if (intent !== 'wait') yield intent;
  }
};
