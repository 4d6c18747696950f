import { formatRailwayTime, wholeMinute, type Seconds } from '../../common/time.ts';
import { isAgainstDirection } from '../../railway/layout/graph.ts';
import type { Layout, Line } from '../../railway/layout/model.ts';
import type { Leg, Service, Timetable } from '../../railway/timetable.ts';
import type { Check } from '../charting/actions.ts';
import type { LineKnowledge } from '../knowledge.ts';

/** The first minute in which the next train may follow onto this line track (art. 204). */
export const headwayEnds = ({ line, previous }: LineKnowledge): Seconds =>
  previous?.kind === 'departure' && line.headway > 0 ? wholeMinute(previous.at) + line.headway : -Infinity;

export function headwayCheck(known: LineKnowledge, { from, service }: Leg, time: Seconds): Check {
  const earliest = headwayEnds(known);
  const times =
    time < earliest ? { expected: formatRailwayTime(earliest), actual: formatRailwayTime(time) } : {};
  return {
    rule: 'headway-not-kept',
    post: from.place,
    train: service.number,
    met: time >= earliest,
    ...times,
  };
}

/** Its passengers will step down on the side where they do not expect trains (art. 353). */
function stopsOnWrongSide(layout: Layout, service: Service | undefined, line: Line): boolean {
  if (!service?.passenger || !isAgainstDirection(line, service.direction)) return false;
  return service.calls.some(
    ({ place }) => line.halts.some(({ id }) => id === place) && !layout.places.get(place)?.subway,
  );
}

/** What the trains already on the line ask of one more, given what its station knows of this track and the other. */
export function spacingChecks(
  layout: Layout,
  timetable: Timetable,
  leg: Leg,
  known: LineKnowledge,
  beside?: LineKnowledge,
): Check[] {
  const { line, service, from } = leg;
  const about = { post: from.place, train: service.number };
  const coming =
    beside?.offers
      .filter(({ state, to }) => state === 'accepted' && to === from.place)
      .map(({ train }) => train) ?? [];
  const alongside = [...(beside?.sent ?? []), ...coming].find(
    (train) =>
      stopsOnWrongSide(layout, service, line) ||
      (beside && stopsOnWrongSide(layout, timetable.services.get(train), beside.line)),
  );
  return [
    ...(line.block === 'automatic'
      ? [{ rule: 'too-many-trains-on-line', ...about, met: known.sent.length < line.signalled.length }]
      : []),
    ...(beside ? [{ rule: 'train-beside-halt', ...about, met: !alongside, actual: alongside }] : []),
  ];
}
