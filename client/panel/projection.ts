import type { Drawing, Spot } from '../../machines/railway/drawing-types.ts';

const SIDE_MARGIN = 12;
/** Room for the names of places above the tracks, and for labels below them. */
const HEADROOM = 40;
const SPARE_HEADROOM = 8;
const FOOTROOM = 24;
const ROW_HEIGHT = { least: 36, most: 58 };
/** A row is at most this many column widths high, or the crossovers would stand on end. */
const STEEPEST = 2.1;
const WIDEST_COLUMN = 48;
/** Below this column width the symbols shrink and only places are named. */
const DETAILED_COLUMN = 15;
const SMALLEST_SYMBOLS = 0.45;
/** A taller picture is panned. */
const MOST_ROWS = 7;

export const READABLE_COLUMN = 19;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Zoom spreads the tracks; symbols and lettering keep their size. */
export interface Projection {
  x: (column: number) => number;
  y: (row: number) => number;
  point: (spot: Spot) => [x: number, y: number];
  /** In pixels. */
  column: number;
  row: number;
  /** The whole picture. */
  frame: Box;
  detailed: boolean;
  symbolScale: number;
}

export const leastHeight = ({ top, bottom }: Drawing['bounds']) =>
  HEADROOM + FOOTROOM + Math.min(MOST_ROWS, bottom - top) * ROW_HEIGHT.least;

export function project(bounds: Drawing['bounds'], width: number, height: number, zoom: number): Projection {
  const { left, right, top, bottom } = bounds;
  const [columns, rows] = [Math.max(1, right - left), bottom - top];
  const column = Math.min(WIDEST_COLUMN, (width - 2 * SIDE_MARGIN) / columns);
  const head = HEADROOM + Math.max(0, Math.min(SPARE_HEADROOM, height - leastHeight(bounds)));
  const room = height - head - FOOTROOM;
  const row = Math.min(ROW_HEIGHT.most, room / Math.max(1, rows), column * STEEPEST);
  const x = (at: number) => zoom * ((width - columns * column) / 2 + (at - left) * column);
  const y = (at: number) => Math.round(zoom * (head + (room - rows * row) / 2 + (at - top) * row));
  return {
    x,
    y,
    point: (spot) => [x(spot[0]), y(spot[1])],
    column: column * zoom,
    row: row * zoom,
    frame: { x: 0, y: 0, width: width * zoom, height: height * zoom },
    detailed: column * zoom >= DETAILED_COLUMN,
    symbolScale: Math.max(SMALLEST_SYMBOLS, Math.min(1, (column * zoom) / DETAILED_COLUMN)),
  };
}

export const boxAround = ([x, y]: [number, number], width: number, height: number): Box => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

export const centreOf = ({ x, y, width, height }: Box): [number, number] => [x + width / 2, y + height / 2];

/** The transform that puts a symbol, drawn about its origin, on a spot. */
export const standingAt = ({ point, symbolScale }: Projection, spot: Spot) =>
  `translate(${point(spot).join(' ')}) scale(${symbolScale})`;
