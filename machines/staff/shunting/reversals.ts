import type { Direction } from '../../railway/drawing-types.ts';
import { nearNode, opposite } from '../../railway/layout/graph.ts';
import type { Edge } from '../../railway/layout/model.ts';
import { lengthOf } from '../../railway/shunting/cars.ts';
import { LIMIT, MARGIN } from '../../railway/shunting/outlook.ts';
import {
  CLEAR_OF_POINTS,
  isSameWay,
  lineBeyond,
  neckOf,
  trackAtEnd,
  waysBeyond,
  type Way,
} from '../../railway/shunting/ways.ts';
import type { Metres } from '../../railway/units.ts';

/** A way from one track to another: out over the points at one end, and back. */
export interface Reversal {
  out: Way;
  /** The longest cut that can reverse there within the shunting limit, and the longest that can at all. */
  room: Metres;
  roomPastLimit: Metres;
}

/** The one with the most room. Where points are worked from a panel, it needs a signal to come back from. */
export function reversalBetween(
  from: Edge,
  to: Edge,
  side: Direction,
  signalled = false,
): Reversal | undefined {
  const others = waysBeyond(to, side);
  const reversals = waysBeyond(from, side).flatMap((out) => {
    const neck = neckOf(out);
    const hasSignal = neck[0] && nearNode(neck[0], side).shuntSignals[opposite(side)];
    if (trackAtEnd(out) ?? (signalled && !hasSignal)) return [];
    const roomPastLimit = lengthOf(neck) - MARGIN - CLEAR_OF_POINTS;
    const room = roomPastLimit - (lineBeyond(out) ? LIMIT : 0);
    return others.some((back) => isSameWay(back, out)) ? { out, room, roomPastLimit } : [];
  });
  return reversals.sort((a, b) => b.room - a.room)[0];
}
