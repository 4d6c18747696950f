import type { LineKnowledge } from '../procedures/knowledge.ts';
import { clausesHeld } from '../procedures/written-orders/forms.ts';
import { signalsPassedBy } from '../procedures/written-orders/reach.ts';
import type { Direction } from '../railway/drawing-types.ts';
import { inRunningOrder, opposite } from '../railway/layout/graph.ts';
import type { Line, Route, Signal } from '../railway/layout/model.ts';
import type { Leg } from '../railway/timetable.ts';
import { hasFault, inSight, type Intent, type Situation } from './situation.ts';

const knownOf = ({ lines }: Situation, line: Line) => lines.find((known) => known.line === line);

/** The block equipment will not let a train onto the line this way, however free it is. */
export function blockRefuses(situation: Situation, line: Line, direction: Direction): boolean {
  const block = situation.panel.blocks[line.id];
  const against = block !== undefined && block.direction !== direction;
  return (
    hasFault(situation, 'block-failed', line.id) ||
    (against && (!line.twoWay || hasFault(situation, 'consent-failed', line.id)))
  );
}

/** The first block section shows occupied with no train in it (art. 309). */
export const firstSectionMisleads = (situation: Situation, line: Line, direction: Direction): boolean =>
  hasFault(situation, 'false-occupancy', inRunningOrder(line.signalled, direction)[0]?.id) &&
  knownOf(situation, line)?.sent.length === 0;

/** Nothing that the post knows of forbids sending a train onto the line this way. */
export function isUsable(
  situation: Situation,
  { line, working, barred }: LineKnowledge,
  direction: Direction,
): boolean {
  const secured = !blockRefuses(situation, line, direction) || working.byTelephone.includes(direction);
  return !barred && working.directions.includes(direction) && secured;
}

/** The track that a train takes: its booked one, or while that is closed, the other (art. 392). */
export function trackOfLine(situation: Situation, { line }: Leg): Line {
  const closed = knownOf(situation, line)?.closures.some(
    ({ closure, state }) => closure === 'track' && (state === 'closed' || state === 'finished'),
  );
  const other = closed ? situation.layout.lines.get(line.double?.other ?? '') : undefined;
  return other && (other.twoWay || other.wrongLine) ? other : line;
}

/** The panel cannot vouch for the route, so somebody has to go over it (art. 459, 463). */
export const isBlind = (situation: Situation, { sections, holds }: Route): boolean =>
  sections.some((section) => hasFault(situation, 'false-occupancy', section)) ||
  holds.some(({ element }) => hasFault(situation, 'points-undetected', element.id));

/** A fault keeps its signal from clearing, so it has to be locked as an emergency route. */
export function needsEmergency(situation: Situation, route: Route): boolean {
  const { signal, line, kind, sections } = route;
  if (situation.panel.faults.length === 0 && line.twoWay && !situation.trains.some(({ overran }) => overran))
    return false;
  return (
    isBlind(situation, route) ||
    hasFault(situation, 'signal-dark', signal.id) ||
    (kind === 'exit'
      ? blockRefuses(situation, line, signal.facing) || firstSectionMisleads(situation, line, signal.facing)
      : situation.trains.some(({ overran }) => overran !== undefined && overran === sections[0]))
  );
}

/** The step that sends somebody over a route; `wait` while he is out, or has found it occupied. */
export function inspection(situation: Situation, route: Route): Intent | 'wait' | undefined {
  const { signal } = route;
  const found = situation.station?.inspections[signal.name];
  if (!isBlind(situation, route) || found === 'clear') return undefined;
  const act = { type: 'inspectRoute', signal: signal.id } as const;
  return found === 'not-yet'
    ? 'wait'
    : { code: 'inspect-route', rule: 'route-not-inspected', params: { signal: signal.name }, act };
}

/** A train in sight holds an order that takes it past this signal. */
export function isOrderedPast(situation: Situation, signal: Signal): boolean {
  const { layout, timetable, station } = situation;
  return (station?.written ?? []).some((order) => {
    const service = timetable.services.get(order.train);
    const seen = order.state === 'in-force' ? inSight(situation, order.train) : undefined;
    const before =
      seen &&
      (signal.kind === 'exit'
        ? seen.line === undefined
        : seen.line !== undefined &&
          signal.node.edges[opposite(signal.facing)].some(({ line }) => line === seen.line));
    return (
      service &&
      before &&
      clausesHeld(order).some((clause) =>
        signalsPassedBy(layout, order.post, service, clause).includes(signal),
      )
    );
  });
}
