import type { TFunction } from 'i18next';
import type { Drawing, DrawnPlace, DrawnSignal } from '../../../machines/railway/drawing-types.ts';
import type { PanelState } from '../../../machines/railway/panel-types.ts';
import { derailerPoint, levelStretch, SIGNAL_LENGTH } from '../geometry.ts';
import { centreOf, type Box, type Projection } from '../projection.ts';
import { consentWidth } from '../symbols.tsx';
import { roomBeside } from './obstacles.ts';
import { Room } from './room.ts';

type Offset = [across: number, down: number];

export const FONT_SIZE = { station: 16, place: 12, exit: 13, signal: 12, track: 12, minor: 11, speed: 11 };

export interface Caption {
  /** The element that it names. */
  id: string;
  kind: keyof typeof FONT_SIZE;
  text: string;
  at: [x: number, y: number];
}

/** Of an em: the advance of a monospaced letter, which the others do not exceed on average, and the line's height. */
const LETTER = { width: 0.61, height: 1.17 };
/** From the middle of a track to the middle of a caption that just clears it, and one that clears a symbol. */
const NEAR = 11;
const FAR = 17;
/** With rows closer than this, a name under a signal could be taken for that of the next one down. */
const ROOMY_ROW = 46;

const widthOf = (kind: Caption['kind'], text: string) => text.length * FONT_SIZE[kind] * LETTER.width + 2;
const grid = (downs: number[], acrosses: number[]) =>
  downs.flatMap((down) => acrosses.map((across): Offset => [across, down]));

/** Writes a caption at the first free offset from its element; with none free, it is left out. */
function writer(room: Room, captions: Caption[]) {
  return (id: string, kind: Caption['kind'], text: string, [x, y]: [number, number], offsets: Offset[]) => {
    const centres = offsets.map(([across, down]): Offset => [x + across, y + down]);
    const box = room.find(centres, widthOf(kind, text), FONT_SIZE[kind] * LETTER.height);
    if (box) captions.push({ id, kind, text, at: centreOf(box) });
  };
}

/** A signal stands to the right of its track, so its name goes there; on a double line, on the outside. */
function aboutSignal(signal: DrawnSignal, all: DrawnSignal[], width: number, roomy: boolean): Offset[] {
  const { at, facing, kind } = signal;
  const twin = all.find(
    (other) => kind !== 'exit' && other.at[0] === at[0] && Math.abs(other.at[1] - at[1]) === 1,
  );
  const under: Offset = [-7, FAR - 2];
  const behind: Offset = [-SIGNAL_LENGTH - width / 2 - 1, NEAR];
  const side = [...(roomy || twin ? [under, behind] : [behind, under]), ...grid([FAR], [-14, 0, -22])];
  // Two automatic signals stand tip to tip, and each name keeps to its own half.
  const offsets: Offset[] =
    kind === 'automatic'
      ? [
          [-width / 2 - 2, FAR],
          [0, FAR],
        ]
      : side;
  const downs = twin ? [at[1] - twin.at[1]] : [facing, -facing];
  return downs.flatMap((down) => offsets.map(([x, y]): Offset => [x * facing, y * down]));
}

function aboutPlace({ kind, rows }: DrawnPlace, { row, symbolScale }: Projection): Offset[] {
  const clear = kind === 'station' ? 14 + 15 * symbolScale : 12 + 20 * symbolScale;
  const below = (rows[1] - rows[0]) * row + clear;
  const levels =
    kind === 'box'
      ? [-clear - row, below + row, -clear, below]
      : [...(kind === 'station' ? [-clear - 7] : []), -clear, below, -clear - 14];
  return [...grid(levels, [0]), ...grid(levels, [30, -30, 60, -60])];
}

/** Finds a blank spot for every name on a picture, the most needed first. */
export function letter(
  drawing: Drawing,
  projection: Projection,
  blocks: Record<string, number>,
  t: TFunction,
) {
  const { point, detailed } = projection;
  const room = roomBeside(drawing, projection);
  const captions: Caption[] = [];
  const consents = new Map<Drawing['consents'][number], Box>();
  const write = writer(room, captions);
  const writePlaces = (stations: boolean) => {
    for (const place of drawing.places.filter(({ kind }) => (kind === 'station') === stations)) {
      const { id, kind, name, x, rows } = place;
      const text = kind === 'crossing' ? t('common.crossing', { name }) : name;
      write(id, stations ? 'station' : 'place', text, point([x, rows[0]]), aboutPlace(place, projection));
    }
  };
  const writeSignals = (automatic: boolean) => {
    const kind = automatic ? 'minor' : 'signal';
    for (const signal of drawing.signals.filter(({ kind }) => (kind === 'automatic') === automatic)) {
      const offsets = aboutSignal(
        signal,
        drawing.signals,
        widthOf(kind, signal.name),
        projection.row >= ROOMY_ROW,
      );
      write(signal.id, kind, signal.name, point(signal.at), offsets);
    }
  };

  if (detailed) {
    for (const { id, name, at } of drawing.points)
      write(
        id,
        'minor',
        name,
        point(at),
        grid([-NEAR, NEAR], [0]).concat(grid([-NEAR, NEAR], [-6, 6, -11, 11])),
      );
    writeSignals(false);
    for (const { id, name, at } of drawing.derailers)
      write(id, 'minor', name, derailerPoint(at, drawing, projection), grid([-FAR, FAR], [0, -10, 10]));
    for (const track of drawing.tracks) {
      const [number, stretch] = [track.label ?? track.siding, levelStretch([track])];
      if (!number || !stretch) continue;
      const middle = (stretch[0][0] + stretch[1][0]) / 2;
      // A station's numbers stand in one column: over the trains if there is room, else beside them.
      const station = drawing.places.find(
        ({ kind, x, rows }) =>
          kind === 'station' &&
          x > stretch[0][0] &&
          x < stretch[1][0] &&
          stretch[0][1] >= rows[0] &&
          stretch[0][1] <= rows[1],
      );
      const above = grid([-FAR], projection.row >= ROOMY_ROW || track.siding ? [0, 14] : []);
      const anchor = point([track.label ? (station?.x ?? middle) : middle, stretch[0][1]]);
      write(track.id, 'track', number, anchor, [
        ...above,
        ...grid([-NEAR, NEAR], [50, 42, 34, 26, 58, 66, 74]),
        ...grid(
          [-NEAR, NEAR],
          [42, 54, 66, -42, -54].map((across) => projection.x(middle) - anchor[0] + across),
        ),
      ]);
    }
    writeSignals(true);
    for (const consent of drawing.consents) {
      const { line, post, at, facing } = consent;
      const width = consentWidth(blocks[line] ?? 0);
      const [x, y] = point(at);
      // Of two line tracks, the lower one has its arrow underneath.
      const lower = drawing.consents.some(
        (other) => other.post === post && other.at.join() === `${at[0]},${at[1] - 1}`,
      );
      const centres = grid(lower ? [20, 33, -20] : [-20, -33, 20], [30, 22, 44, 16, 58]).map(
        ([across, down]): Offset => [x + facing * (across + width / 2 - 16), y + down],
      );
      const box = room.find(centres, width, 16);
      if (box) consents.set(consent, box);
    }
  }
  writePlaces(true);
  for (const { at, facing, name } of drawing.exits) {
    const twin = drawing.exits.some(
      (other) => other.name === name && other.facing === facing && other.at[1] < at[1],
    );
    const text = facing === 1 ? `${name} →` : `← ${name}`;
    const inward = (-facing * widthOf('exit', text)) / 2;
    if (!twin) write(name, 'exit', text, point(at), grid([-20, -34, -50, 15, 34], [inward]));
  }
  writePlaces(false);
  return { room, captions, consents };
}

export type Lettering = ReturnType<typeof letter>;

/** What comes and goes is written round the names, which stay where they are. */
export function passingCaptions(
  { room }: Lettering,
  drawing: Drawing,
  panel: PanelState,
  projection: Projection,
  t: TFunction,
): Caption[] {
  const captions: Caption[] = [];
  if (!projection.detailed) return captions;
  const write = writer(new Room(room.frame, room), captions);
  for (const { id, at, facing } of drawing.signals) {
    const speed = panel.signals[id]?.speed;
    const offsets = grid([(2 - FAR) * facing, (FAR - 2) * facing], [-8 * facing, -20 * facing, 6 * facing]);
    if (speed) write(id, 'speed', String(speed), projection.point(at), offsets);
  }
  for (const { id, x, rows } of drawing.places) {
    const barriers = panel.barriers[id];
    if (barriers)
      write(id, 'minor', t(`barriers.${barriers}`), projection.point([x, rows[1]]), grid([32], [0]));
  }
  return captions;
}
