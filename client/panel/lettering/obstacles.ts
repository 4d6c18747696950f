import type { Drawing } from '../../../machines/railway/drawing-types.ts';
import { derailerPoint, signalBox } from '../geometry.ts';
import { boxAround, type Projection } from '../projection.ts';
import { Room } from './room.ts';

const TRACK_THICKNESS = 7;
const TRAIN_NUMBER = { width: 62, height: 18 };
/** A track this many columns long shows a train's number in its middle. */
const HOLDS_A_TRAIN = 4;

/** The room that the tracks, the symbols and the trains leave for lettering. */
export function roomBeside(drawing: Drawing, projection: Projection): Room {
  const { x, y, point, symbolScale, detailed } = projection;
  const room = new Room(projection.frame);
  for (const { path, legOf } of drawing.tracks) {
    path.forEach((from, index) => {
      const to = path[index + 1];
      if (!to) return;
      room.takeLine(point(from), point(to), TRACK_THICKNESS * symbolScale);
      if (detailed && !legOf && from[1] === to[1] && to[0] - from[0] >= HOLDS_A_TRAIN)
        room.take(boxAround(point([(from[0] + to[0]) / 2, to[1]]), TRAIN_NUMBER.width, TRAIN_NUMBER.height));
    });
  }
  for (const signal of drawing.signals) room.take(signalBox(signal, projection));
  for (const { from, to, y: row } of drawing.platforms) room.takeLine([x(from), y(row)], [x(to), y(row)], 4);
  for (const { at } of drawing.bufferStops) room.take(boxAround(point(at), 10, 14 * symbolScale));
  for (const { at } of drawing.derailers)
    room.take(boxAround(derailerPoint(at, drawing, projection), 12, 18));
  for (const { x: column, rows } of drawing.places.filter(({ kind }) => kind === 'crossing')) {
    const height = y(rows[1]) - y(rows[0]) + 46 * symbolScale;
    room.take(boxAround(point([column, (rows[0] + rows[1]) / 2]), 24 * symbolScale, height));
  }
  return room;
}
