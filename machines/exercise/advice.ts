import type { Check } from '../procedures/charting/actions.ts';
import { seatOf } from '../railway/layout/graph.ts';
import type { Command } from './commands.ts';
import type { Order } from './orders/order.ts';
import type { Simulation } from './simulation.ts';
import type { Advice } from './view.ts';

/** These do not stand in a command's way, because the message is valid all the same. */
const HARMLESS = ['wording-slip'];

export const isObjection = ({ rule }: { rule: string }): boolean => !HARMLESS.includes(rule);

/** The conditions that this seat would be judged by for an order. */
export const checksFor = (order: Order, seat: string, simulation: Simulation): Check[] =>
  simulation.tryOut(order).filter(({ post }) => seatOf(simulation.railway.layout, post) === seat);

/** Runs a command past the equipment and through the charts on trial. It changes nothing. */
export function adviceOn(command: Command, seat: string, simulation: Simulation): Advice {
  const first = simulation.prepare(seat, command);
  const risks = ('code' in first && first.code === 'confirm' && first.conditions) || [];
  const order =
    risks.length > 0 ? simulation.prepare(seat, { ...command, confirmed: true } as Command) : first;
  if ('code' in order) return { allowed: false, refusal: order, risks, missing: [], met: [] };

  const checks = checksFor(order, seat, simulation);
  const missing = checks.filter(({ met }) => !met).map((check) => simulation.findingOf(check));
  const kept = checks.filter(({ rule }) => !missing.some((finding) => finding.rule === rule));
  const { reading } = order;
  return {
    allowed: !missing.some(isObjection),
    risks,
    missing,
    met: [...new Map(kept.map((check) => [check.rule, check])).values()].map((check) => ({
      rule: check.rule,
      articles: simulation.findingOf(check).articles,
    })),
    ...(reading && { reading }),
  };
}
