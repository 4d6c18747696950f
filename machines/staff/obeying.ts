import { clausesHeld, type Clause, type WrittenOrder } from '../procedures/written-orders/forms.ts';
import { signalsPassedBy } from '../procedures/written-orders/reach.ts';
import { numberIn } from '../procedures/written-orders/text.ts';
import type { Layout } from '../railway/layout/model.ts';
import type { Instructions } from '../railway/motion/instructions.ts';
import { legTo, type Service } from '../railway/timetable.ts';
import { fromKmh } from '../railway/units.ts';

/** Art. 872: from 60 m before a crossing. */
const CROSSING = { before: 0.06, speed: fromKmh(10) };
/** Appendix 20. */
const WITHOUT_BLOCK_SIGNALS = fromKmh(120);

function heed(instructions: Instructions, layout: Layout, service: Service, { kind, values }: Clause): void {
  const tracksOf = (circuit = '') => layout.circuits.get(circuit)?.lines.map(({ id }) => id) ?? [];
  const named = tracksOf(legTo(service, values.to ?? '')?.line.circuit);
  const lines = service.legs.flatMap(({ line }) => [line.id, line.double?.other ?? line.id]);
  const stretch = [values.fromKm, values.toKm].map(numberIn).sort((a, b) => a - b) as [number, number];
  if (
    kind === 'station-section' ||
    kind === 'wrong-line' ||
    kind === 'block-post-failed' ||
    kind === 'on-sight'
  ) {
    for (const line of named) instructions.unsignalled.add(line);
    instructions.limits.push({ lines: named, km: [-1e4, 1e4], speed: WITHOUT_BLOCK_SIGNALS });
  }
  if (kind === 'on-sight') for (const line of named) instructions.onSight.add(line);
  if (kind === 'speed')
    instructions.limits.push({ lines, km: stretch, speed: fromKmh(numberIn(values.speed)) });
  if (kind === 'pantographs') instructions.coasts.push(stretch);
  if (kind === 'crossing') {
    const km = numberIn(values.km);
    instructions.limits.push({
      lines,
      km: [km - CROSSING.before * service.direction, km],
      speed: CROSSING.speed,
      headOnly: true,
    });
  }
}

/** A driver goes by what his orders say, right or wrong. He passes over a clause with a blank that he cannot read. */
export function takeInstructions(
  instructions: Instructions,
  layout: Layout,
  service: Service,
  orders: WrittenOrder[],
): void {
  instructions.clear();
  for (const order of orders) {
    for (const clause of clausesHeld(order)) {
      for (const { id } of signalsPassedBy(layout, order.post, service, clause)) instructions.passes.add(id);
      heed(instructions, layout, service, clause);
    }
  }
  instructions.limits = instructions.limits.filter(({ km, speed }) => speed > 0 && !km.some(Number.isNaN));
}

/** The stations at which orders have the train stop (art. 332, 546). */
export const orderedStops = (orders: WrittenOrder[]): string[] =>
  orders
    .flatMap(clausesHeld)
    .flatMap(({ kind, values }) =>
      kind === 'on-sight'
        ? (values.to ?? [])
        : kind === 'unscheduled-stop' || kind === 'permit'
          ? (values.station ?? [])
          : [],
    );
