import type { Direction } from '../../railway/drawing-types.ts';
import { farNode, opposite } from '../../railway/layout/graph.ts';
import type { Edge } from '../../railway/layout/model.ts';
import { lengthOf } from '../../railway/shunting/cars.ts';
import { LIMIT, MARGIN } from '../../railway/shunting/outlook.ts';
import type { Metres } from '../../railway/units.ts';

/** A cut draws this far clear of the points that are to be thrown behind it. */
export const CLEAR_OF_POINTS: Metres = 5;

/** A way from one track to another: out over the points at one end, and back. */
export interface Reversal {
  /** From the first track, and from the second, to the points where their ways meet. */
  out: Edge[];
  back: Edge[];
  /** The plain track beyond those points. */
  beyond: Edge[];
  /** The longest cut that can reverse there without passing the shunting limit. */
  room: Metres;
}

/** Every way from a track to the station's border or a buffer stop that keeps off the other tracks. */
function waysOut(edge: Edge, side: Direction): Edge[][] {
  const onward = farNode(edge, side).edges[side].filter(
    ({ station, track, siding }) => station && !track && !siding,
  );
  return onward.length === 0
    ? [[edge]]
    : onward.flatMap((next) => waysOut(next, side)).map((way) => [edge, ...way]);
}

/** The one with the most room, if the tracks meet at that end at all. */
export function reversalBetween(from: Edge, to: Edge, side: Direction): Reversal | undefined {
  const reversals = waysOut(from, side).flatMap((out) =>
    waysOut(to, side).flatMap((back) => {
      const meeting = out.find((edge) => back.includes(edge));
      const last = out.at(-1);
      if (!meeting || !last || farNode(meeting, opposite(side)).points === undefined) return [];
      const beyond = out.slice(out.indexOf(meeting));
      const limit = farNode(last, side).edges[side].some(({ line }) => line) ? LIMIT : 0;
      const room = lengthOf(beyond) - limit - MARGIN - CLEAR_OF_POINTS;
      return { out: out.slice(0, -beyond.length), back: back.slice(0, back.indexOf(meeting)), beyond, room };
    }),
  );
  return reversals.sort((a, b) => b.room - a.room)[0];
}
