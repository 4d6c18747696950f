import { obtain } from '../../common/collections.ts';
import type { Edge } from '../layout/model.ts';

/** Which trains stand on which edges, and so which sections show occupied. */
export class Occupancy<Occupant> {
  private readonly byEdge = new Map<Edge, Set<Occupant>>();
  private readonly bySection = new Map<string, number>();
  private readonly changed: (edge: Edge, occupied: boolean) => void;

  /** `changed` is told when the section of `edge` turns occupied or free. */
  constructor(changed: (edge: Edge, occupied: boolean) => void) {
    this.changed = changed;
  }

  enter(edge: Edge, occupant: Occupant): void {
    this.on(edge).add(occupant);
    if (this.count(edge, 1) === 1) this.changed(edge, true);
  }

  leave(edge: Edge, occupant: Occupant): void {
    this.on(edge).delete(occupant);
    if (this.count(edge, -1) === 0) this.changed(edge, false);
  }

  on(edge: Edge): Set<Occupant> {
    return obtain(this.byEdge, edge, () => new Set());
  }

  isOccupied(section: string): boolean {
    return (this.bySection.get(section) ?? 0) > 0;
  }

  private count(edge: Edge, change: number): number {
    const count = (this.bySection.get(edge.section) ?? 0) + change;
    this.bySection.set(edge.section, count);
    return count;
  }
}
