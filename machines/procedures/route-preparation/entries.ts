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

/** Art. 482, 483. The dispatcher has something to strike and to note only once a box has reported. */
export function recallEntries(orders: (Order & { awaiting: string[] })[]): {
  struck: Withdrawal[];
  notes: Duty[];
} {
  const reported = orders.filter(({ boxes, awaiting }) => awaiting.length < boxes.length);
  const struck = [
    ...reported.map(({ train, route }) => ({
      post: route.station,
      train,
      half: halfOf(route),
      columns: REPORT_COLUMNS,
    })),
    ...orders.flatMap(({ train, route, boxes }) =>
      boxes.map((post) => ({
        post,
        train,
        half: halfOf(route),
        columns: [COLUMN.track, COLUMN.routeReport],
      })),
    ),
  ];
  const notes = struck
    .filter(({ post }, index) => struck.findIndex((other) => other.post === post) === index)
    .map(({ post, train, columns }) => ({
      post,
      train,
      column: COLUMN.notes,
      ...(columns === REPORT_COLUMNS
        ? { text: 'Vlaková cesta odvolána.', words: ['odvolána'] }
        : { text: 'Odvoláno', words: ['odvoláno'] }),
    }));
  return { struck, notes };
}
