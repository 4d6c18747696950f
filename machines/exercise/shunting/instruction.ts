import type { Command } from '../commands.ts';
import type { Office } from '../../procedures/procedure.ts';
import type { KnownJob } from '../../procedures/shunting/knowledge.ts';
import { numberIn } from '../../procedures/written-orders/text.ts';
import { farNode, inRunningOrder } from '../../railway/layout/graph.ts';
import { endOf, type Cut, type Move } from '../../railway/shunting/cut.ts';
import { PMD } from '../../railway/shunting/job.ts';
import { reachOf, vehiclesAhead, type Reach } from '../../railway/shunting/reach.ts';
import { distanceOver, lineBeyond } from '../../railway/shunting/ways.ts';
import { limitsIn } from '../../staff/obeying.ts';

export type Instruction = Extract<Command, { type: 'shunt' }>;

/** A PMD stops this many metres short of an entry signal. */
const BEFORE_SIGNAL = 5;

/** How the driver takes a leader's instruction, with the consent that he knows of and the order that he holds. */
export function moveFor(
  { direction, metres, couple, pastLimit }: Instruction,
  { consent, pmd }: KnownJob,
  cut: Cut,
  { railway, clausesHeldBy }: Pick<Office, 'railway' | 'clausesHeldBy'>,
): { move: Move; reach: Reach } {
  const way = consent?.way.direction === direction ? consent.way : undefined;
  const held = pmd ? clausesHeldBy(PMD) : [];
  const line = pmd?.run.line;
  const ordered = held.some(({ kind }) => kind === 'pmd-direction' || kind === 'work-train');
  const ontoLine = pmd?.state === 'agreed' && ordered && way !== undefined && lineBeyond(way) === line?.id;
  const to = (km: number) => (km * 1000 - endOf(cut, direction)) * direction;

  function distance(): number | undefined {
    const last = line && inRunningOrder(line.edges, direction).at(-1);
    if (!last || !(ontoLine || (!way && cut.covered.some(({ edge }) => edge.line)))) {
      const meets = couple && way && vehiclesAhead(cut, direction, way.edges, railway);
      return way && !meets && distanceOver(cut, way) > 1 ? distanceOver(cut, way) : undefined;
    }
    // Art. 836: he stops where his order says.
    const written = held.find(({ kind }) => kind === 'pmd-return' || kind === 'work-train')?.values.km;
    const toWork =
      pmd.work === 'to-do' && !pmd.run.fetch ? to(written ? numberIn(written) : (pmd.run.km ?? NaN)) : 0;
    const toSignal = Math.max(0, to(farNode(last, direction).km) - BEFORE_SIGNAL);
    return toWork > 1 && direction === pmd.run.direction ? Math.min(toWork, toSignal) : toSignal;
  }

  const limits = line && held.flatMap((clause) => limitsIn(clause, [line.id], direction));
  const move = {
    direction,
    distance: metres ?? distance(),
    couple,
    pastLimit,
    ontoLine,
    limits,
    past: way && consent?.past,
  };
  return { move, reach: reachOf(cut, move, way, railway) };
}
