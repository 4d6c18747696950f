import type { Fields } from '../../phrases/message.ts';
import { otherEnd, placeOf } from '../../railway/layout/graph.ts';
import type { Layout, Route } from '../../railway/layout/model.ts';

// A hand-worked station has one line track at each end, so no message there has a line track to name.
const NEIGHBOUR = { entry: 'fromPlace', exit: 'toPlace' } as const;

export const runsOver = ({ holds }: Route, points: string | undefined): boolean =>
  holds.some(({ element, flank }) => !flank && element.name === points);

/** The supplements of art. 470 that a message gives for one route. */
export function supplementsFor(route: Route, fields: Fields): Fields {
  const names = [NEIGHBOUR[route.kind], ...(runsOver(route, fields.viaPoints) ? ['viaPoints'] : [])];
  return Object.fromEntries(names.flatMap((name) => (fields[name] ? [[name, fields[name]]] : [])));
}

/** The message names the station that the route leads from or to, or none. */
export function namesNeighbour(layout: Layout, { kind, line, station }: Route, fields: Fields): boolean {
  const said = fields[NEIGHBOUR[kind]];
  return said === undefined || said === placeOf(layout, otherEnd(line, station)).name;
}

/** Art. 478: what the order added and its report did not. */
export const missingFromReport = (supplements: Fields, fields: Fields): string | undefined =>
  Object.entries(supplements).find(([name]) => !fields[name])?.[1];

/** A message's facts, for a finding to show. */
export const summary = (fields: Fields): string =>
  [fields.train, fields.fromPlace, fields.viaPoints, trackWords(fields), fields.toPlace]
    .filter(Boolean)
    .join(', ');

function trackWords({ way, track, trackState }: Fields): string {
  const state = trackState ? (trackState.endsWith('occupied') ? 'obsazenou ' : 'kusou ') : '';
  if (way === 'entry') return `na ${state}${track}. kolej`;
  return way === 'exit' ? `z ${track}. koleje` : `po ${track}. koleji`;
}
