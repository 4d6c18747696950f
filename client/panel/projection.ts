import type { Drawing, Spot } from '../../machines/railway/drawing-types.ts';

const SIDE_MARGIN = 20;
/** Room for the names of places above the tracks, and for labels below them. */
const HEADROOM = 56;
const FOOTROOM = 34;
const ROW_HEIGHT = { least: 46, most: 58 };
const WIDEST_COLUMN = 48;
/** Below this column width the lesser labels would collide. */
const DETAILED_COLUMN = 15;

export interface Viewport {
  width: number;
  height: number;
  zoom: number;
  pan: number;
}

/** Zoom stretches the line only lengthwise; symbols and lettering keep their size. */
export interface Projection {
  x: (column: number) => number;
  y: (row: number) => number;
  point: (spot: Spot) => [x: number, y: number];
  detailed: boolean;
}

export const leastHeight = ({ top, bottom }: Drawing['bounds']) =>
  HEADROOM + FOOTROOM + (bottom - top) * ROW_HEIGHT.least;

export function project({ left, right, top, bottom }: Drawing['bounds'], viewport: Viewport): Projection {
  const { width, height, zoom, pan } = viewport;
  const [columns, rows] = [Math.max(1, right - left), bottom - top];
  const column = Math.min(WIDEST_COLUMN, (width - 2 * SIDE_MARGIN) / columns);
  const room = height - HEADROOM - FOOTROOM;
  const row = Math.max(ROW_HEIGHT.least, Math.min(ROW_HEIGHT.most, room / Math.max(1, rows)));
  const x = (at: number) => pan + zoom * ((width - columns * column) / 2 + (at - left) * column);
  const y = (at: number) => Math.round(HEADROOM + (room - rows * row) / 2 + (at - top) * row);
  return { x, y, point: (spot) => [x(spot[0]), y(spot[1])], detailed: column * zoom >= DETAILED_COLUMN };
}
