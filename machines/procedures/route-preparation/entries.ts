import type { Seconds } from '../../common/time.ts';
import type { Route, Station } from '../../railway/layout/model.ts';
import { COLUMN, type Half } from '../register/book.ts';
import { clockTime, type Duty, type Withdrawal } from '../register/duty.ts';

interface Order {
  train: string;
  route: Route;
  boxes: string[];
}

const REPORT_COLUMNS = [COLUMN.routeReport, COLUMN.routeReport + 1];

const halfOf = ({ kind }: Route): Half => (kind === 'entry' ? 'upper' : 'lower');

/** Art. 483: each switchman writes down the train and the track that was ordered. */
export const trackEntries = ({ train, route, boxes }: Order): Duty[] =>
  boxes.map((post) => ({
    post,
    train,
    column: COLUMN.track,
    half: halfOf(route),
    text: route.track.track ?? '',
  }));

/** Art. 482, 483, 537: both write the time of a report, or that the track is occupied. */
export function reportEntries(
  station: Station,
  { train, route }: Order,
  box: string,
  now: Seconds,
  occupied: boolean,
): Duty[] {
  const half = halfOf(route);
  const column = COLUMN.routeReport + station.boxes.findIndex(({ id }) => id === box);
  return [
    { post: station.id, train, column, half },
    { post: box, train, column: COLUMN.routeReport, half },
  ].map((cell) => (occupied ? { ...cell, text: 'obsaz' } : clockTime(cell, now)));
}

export const struckByRecall = ({ train, route, boxes }: Order): Withdrawal[] => [
  { post: route.station, train, half: halfOf(route), columns: REPORT_COLUMNS },
  ...boxes.map((post) => ({ post, train, half: halfOf(route), columns: [COLUMN.track, COLUMN.routeReport] })),
];

export const recallNotes = ({ train, route, boxes }: Order): Duty[] => [
  { post: route.station, train, column: COLUMN.notes, text: 'Vlaková cesta odvolána.', words: ['odvolána'] },
  ...boxes.map((post) => ({ post, train, column: COLUMN.notes, text: 'Odvoláno', words: ['odvoláno'] })),
];
