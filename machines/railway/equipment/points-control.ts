import { obtain } from '../../common/collections.ts';
import { refuse, type Refused } from '../../common/refusal.ts';
import type { EquipmentEvent, PointsPosition } from '../events.ts';
import type { Hold, Layout, Movable } from '../layout/model.ts';
import type { Lineside } from './lineside.ts';

interface Surroundings {
  layout: Layout;
  lineside: Lineside;
  /** Vehicles stand in its section, or a route is locked over it. */
  isInUse: (element: Movable) => Refused | undefined;
  emit: (event: EquipmentEvent) => void;
}

/** The post that works points: the station, or in a hand-worked one the box at their end. */
export function operatorOf(layout: Layout, { station: id, node }: Movable): string {
  const station = layout.stations.get(id);
  return station?.boxes.find(({ side }) => side === (node.km < station.km ? -1 : 1))?.id ?? id;
}

/** Who may move points and derailers: routes hold them, and a post may lock them by hand. */
export class PointsControl {
  private readonly holds = new Map<Movable, Hold[]>();
  private readonly locked = new Set<Movable>();
  private readonly around: Surroundings;

  constructor(surroundings: Surroundings) {
    this.around = surroundings;
  }

  isHeld(element: Movable): boolean {
    return (this.holds.get(element)?.length ?? 0) > 0;
  }

  isLocked(element: Movable): boolean {
    return this.locked.has(element);
  }

  /** Why it cannot be had in this position. */
  whyNotLie(element: Movable, position: PointsPosition): Refused | undefined {
    const params = { points: element.name };
    if (this.around.lineside.headingOf(element) === position) return undefined;
    if (this.isHeld(element)) return refuse('points-held', params);
    return this.isLocked(element) ? refuse('points-locked', params) : this.around.isInUse(element);
  }

  lay(element: Movable, position: PointsPosition): void {
    const { layout, lineside } = this.around;
    const operator = operatorOf(layout, element);
    const seconds =
      operator === element.station ? layout.localRules.pointsSeconds : layout.localRules.handPointsSeconds;
    if (lineside.headingOf(element) !== position) lineside.throwOver(element, position, operator, seconds);
  }

  hold(hold: Hold): void {
    obtain(this.holds, hold.element, () => []).push(hold);
    this.lay(hold.element, hold.position);
  }

  letGo(hold: Hold): void {
    const holds = this.holds.get(hold.element) ?? [];
    if (holds.includes(hold)) holds.splice(holds.indexOf(hold), 1);
  }

  whyNotLock(element: Movable, locked: boolean): Refused | undefined {
    const params = { points: element.name };
    if (this.isLocked(element) === locked)
      return refuse(locked ? 'points-locked' : 'points-not-locked', params);
    return this.around.lineside.positionOf(element) === 'moving'
      ? refuse('points-moving', params)
      : undefined;
  }

  lock(element: Movable, locked: boolean): void {
    if (locked) this.locked.add(element);
    else this.locked.delete(element);
    this.around.emit({
      type: 'points-lock',
      place: operatorOf(this.around.layout, element),
      points: element.id,
      locked,
    });
  }
}
