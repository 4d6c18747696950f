import { centreOf } from '../projection.ts';

export const ARROWS: Record<string, [across: number, down: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A step sideways counts this many steps ahead, so that the keys follow a track. */
const SIDEWAYS_COST = 4;

const middleOf = (element: Element) => centreOf(element.getBoundingClientRect());

/** The nearest of the `others` in a direction. */
export function nextTo<Other extends Element>(
  from: Element,
  others: Other[],
  [across, down]: [number, number],
): Other | undefined {
  const [x, y] = middleOf(from);
  return others
    .map((other) => {
      const [otherX, otherY] = middleOf(other);
      const ahead = (otherX - x) * across + (otherY - y) * down;
      const aside = Math.abs((otherX - x) * down + (otherY - y) * across);
      return { other, ahead, cost: ahead + SIDEWAYS_COST * aside };
    })
    .filter(({ ahead }) => ahead > 1)
    .sort((a, b) => a.cost - b.cost)[0]?.other;
}

/** How far a picture must move for `element` to be in the middle of `frame`; nothing if it can be seen. */
export function shiftToShow(element: Element, frame: Element): [number, number] {
  const [[x, y], [middleX, middleY]] = [middleOf(element), middleOf(frame)];
  const hidden = (offset: number, size: number) => (Math.abs(offset) > size / 2 - 10 ? offset : 0);
  return [hidden(middleX - x, frame.clientWidth), hidden(middleY - y, frame.clientHeight)];
}
