import { setsPoints } from '../../railway/equipment/box-area.ts';
import { required } from '../../common/collections.ts';
import type { Route, Station } from '../../railway/layout/model.ts';
import { legFrom, legTo } from '../../railway/timetable.ts';
import type { Office, Utterance } from '../procedure.ts';
import { trainIn } from '../speech.ts';
import type { TrackState } from '../station-knowledge.ts';
import type { OrderBook } from './order-book.ts';
import { namesNeighbour, runsOver, summary, supplementsFor } from './supplements.ts';

/** The dispatcher's side: he orders routes and recalls them (art. 470, 482, 522). */
export function ordering(office: Office, book: OrderBook) {
  const { ledger, layout, timetable, railway } = office;

  /** The routes that an order names; undefined unless all that it says is true of the train's way. */
  function routesIn(station: Station, utterance: Utterance): Route[] | undefined {
    const { fields } = utterance;
    const service = timetable.services.get(trainIn(utterance));
    const kinds = fields.way === 'through' ? ['entry', 'exit'] : [fields.way];
    const routes = kinds.flatMap((kind) => {
      const leg = (kind === 'entry' ? legTo : legFrom)(service, station.id);
      const meant = station.routes.filter(
        (route) =>
          route.kind === kind &&
          route.track.track === fields.track &&
          route.line === leg?.line &&
          namesNeighbour(layout, route, fields) &&
          (route.variant === undefined || route.variant === fields.viaPoints),
      );
      return meant.find(({ variant }) => variant) ?? meant[0] ?? [];
    });
    const truthful =
      routes.length === kinds.length &&
      (!fields.viaPoints || routes.some((route) => runsOver(route, fields.viaPoints))) &&
      (fields.trackState !== 'extra-dead-end' || routes.some(({ deadEnd }) => deadEnd));
    return truthful ? routes : undefined;
  }

  /** The train has not yet got beyond what is ordered. */
  function isStillAhead(station: string, utterance: Utterance): boolean {
    const { track, way } = utterance.fields;
    const edge = railway.traffic.trains.get(trainIn(utterance))?.head.edge;
    if (edge?.station === station && edge.track) return way === 'exit' && edge.track === track;
    return !office.legRun(trainIn(utterance), station);
  }

  function hearOrder(station: Station, utterance: Utterance): void {
    const { post, fields } = utterance;
    const train = trainIn(utterance);
    const routes = routesIn(station, utterance);
    if (!routes || !isStillAhead(post, utterance))
      return ledger.reject({ rule: 'false-statement', post, train, actual: summary(fields) });
    const met = fields.trackState !== undefined || !routes.some(({ deadEnd }) => deadEnd);
    ledger.judge({ rule: 'route-supplement-missing', post, train, met, expected: 'mimořádně na kusou' });

    const isUnanswered = book.at(post).some((order) => order.unanswered.length > 0);
    const isRepeated = book.at(post).some((order) => order.train === train && order.unanswered.length > 0);
    ledger.judge({ rule: 'route-order-before-answers', post, train, met: !isUnanswered || isRepeated });

    const trackState = fields.trackState as TrackState | undefined;
    const earlier = book.at(post).filter((order) => order.train === train && !order.trainClear);
    const same = earlier.filter((order) => routes.includes(order.route) && order.trackState === trackState);
    // A new entry track takes the exit from the old one with it.
    const replaced = (old: Route) =>
      routes.some(({ kind, track }) => kind === old.kind || (kind === 'entry' && track !== old.track));
    book.recall(earlier.filter((order) => !same.includes(order) && replaced(order.route)));

    const through = routes.length > 1;
    for (const route of routes) {
      if (same.some((order) => order.route === route)) continue;
      const setter = required(
        station.boxes.find((box) => setsPoints(box, route)),
        'a box for the route',
      ).id;
      book.open({
        train,
        route,
        through,
        trackState,
        setter,
        supplements: supplementsFor(route, fields),
        // An entry also needs the far half of its track; for a passing train, the far box covers that with the exit.
        boxes: route.kind === 'entry' && !through ? station.boxes.map(({ id }) => id) : [setter],
        toRepeat: through && route.kind === 'exit' ? undefined : setter,
        since: ledger.now,
        rules: layout.localRules,
      });
    }
  }

  function hearRecall(utterance: Utterance): void {
    const { post } = utterance;
    const train = trainIn(utterance);
    if (!layout.stations.has(post)) return ledger.reject({ rule: 'wrong-speaker', post, train });
    if (!book.hasHad(post, train))
      return ledger.reject({ rule: 'false-statement', post, train, actual: train });
    book.recall(book.at(post).filter((order) => order.train === train && !order.trainClear));
  }

  return { hearOrder, hearRecall };
}
