import { clausesHeld, type Clause, type WrittenOrder } from '../procedures/written-orders/forms.ts';
import { signalsPassedBy } from '../procedures/written-orders/reach.ts';
import { numberIn } from '../procedures/written-orders/text.ts';
import type { Direction } from '../railway/drawing-types.ts';
import type { Layout } from '../railway/layout/model.ts';
import type { Instructions, Limit } from '../railway/motion/instructions.ts';
import { legTo, type Service } from '../railway/timetable.ts';
import { fromKmh } from '../railway/units.ts';

/** Art. 872: from 60 m before a crossing. */
const CROSSING = { before: 0.06, speed: fromKmh(10) };
/** Appendix 20. */
const WITHOUT_BLOCK_SIGNALS = fromKmh(120);

const stretchIn = ({ fromKm, toKm }: Clause['values']) =>
  [fromKm, toKm].map(numberIn).sort((a, b) => a - b) as [number, number];

/** The speed that a clause sets on these line tracks, if it sets one that can be read. */
export function limitsIn({ kind, values }: Clause, lines: string[], direction: Direction): Limit[] {
  const km = numberIn(values.km);
  const limits: Limit[] =
    kind === 'speed'
      ? [{ lines, km: stretchIn(values), speed: fromKmh(numberIn(values.speed)) }]
      : kind === 'crossing' || kind === 'pmd-crossing'
        ? [{ lines, km: [km - CROSSING.before * direction, km], speed: CROSSING.speed, headOnly: true }]
        : [];
  return limits.filter(({ km: ends, speed }) => speed > 0 && !ends.some(Number.isNaN));
}

function heed(instructions: Instructions, layout: Layout, service: Service, { kind, values }: Clause): void {
  const tracksOf = (circuit = '') => layout.circuits.get(circuit)?.lines.map(({ id }) => id) ?? [];
  const named = tracksOf(legTo(service, values.to ?? '')?.line.circuit);
  const lines = service.legs.flatMap(({ line }) => [line.id, line.double?.other ?? line.id]);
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
  if (kind === 'pantographs') instructions.coasts.push(stretchIn(values));
  instructions.limits.push(...limitsIn({ kind, values }, lines, service.direction));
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
