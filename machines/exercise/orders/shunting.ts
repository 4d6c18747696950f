import { refuse, type Refused } from '../../common/refusal.ts';
import type { KnownJob } from '../../procedures/shunting/knowledge.ts';
import { isOn } from '../../procedures/station-crossing/procedure.ts';
import { isLeader, stationOf } from '../../railway/layout/graph.ts';
import { extentOf, type Cut } from '../../railway/shunting/cut.ts';
import { moveFor } from '../shunting/instruction.ts';
import { telling, type Handlers, type Order, type Workplace } from './order.ts';

/** A PMD is at its place of work within this many metres of it. */
const AT_WORK = 100;

function jobAt(post: string, { railway, yardwork }: Workplace): KnownJob | Refused {
  if (!isLeader(railway.layout, post)) return refuse('not-your-equipment');
  return yardwork.jobOf(post) ?? refuse('no-job');
}

/** Gives an order about the job's own engine, or about the standing vehicles that `car` is among. */
function handling(
  post: string,
  car: string | undefined,
  at: Workplace,
  give: (known: KnownJob, cut: Cut) => Order | Refused,
): Order | Refused {
  const known = jobAt(post, at);
  if ('code' in known) return known;
  const near = [...(known.cut ? [known.cut] : []), ...(known.cut?.head.edge.line ? [] : known.cuts)];
  const cut = car === undefined ? known.cut : near.find(({ cars }) => cars.some(({ id }) => id === car));
  if (!cut) return refuse('no-such-vehicle');
  if (known.pmd?.work === 'under-way') return refuse('work-under-way');
  return at.railway.shunting.whyNotHandle(cut) ?? give(known, cut);
}

export const shuntingOrders: Handlers<
  | 'briefCrew'
  | 'shunt'
  | 'haltShunting'
  | 'uncouple'
  | 'secure'
  | 'workCrossing'
  | 'workOnLine'
  | 'signalPastFouling'
> = {
  briefCrew(_, post, at) {
    const known = jobAt(post, at);
    if ('code' in known) return known;
    const { job, briefing } = known;
    if (!job.crew || briefing === 'done') return refuse('nobody-to-brief');
    return {
      note: () => at.yardwork.report(job, 'crew-briefed'),
      judge: telling(at, { type: 'crew-briefed', job }),
    };
  },
  shunt(instruction, post, at) {
    const { railway, procedures, yardwork } = at;
    const coming = jobAt(post, at);
    if (!('code' in coming) && coming.pastFouling)
      return {
        note: () => yardwork.report(coming.job, 'started'),
        judge: telling(at, { type: 'waved-on', job: coming.job }),
      };
    return handling(post, undefined, at, (known, cut) => {
      const { move, reach } = moveFor(instruction, known, cut, procedures.office);
      return (
        railway.shunting.whyNotMove(cut) ?? {
          note: () => yardwork.report(known.job, 'started', cut.head.edge.watchers),
          judge: telling(at, { type: 'move-ordered', known, move, reach }),
          carryOut: () => railway.shunting.move(cut, move),
        }
      );
    });
  },
  haltShunting(_, post, at) {
    const known = jobAt(post, at);
    if ('code' in known) return known;
    const { cut } = known;
    return cut?.move ? { carryOut: () => at.railway.shunting.stop(cut) } : refuse('already-stopping');
  },
  uncouple: ({ car }, post, at) =>
    handling(post, car, at, ({ job }, cut) => {
      const count = cut.cars.findIndex(({ id }) => id === car) + 1;
      if (count === cut.cars.length) return refuse('no-coupling', { car });
      // Art. 777.
      if (cut.covered.some(({ edge }) => edge.line)) return refuse('not-on-the-line');
      const parts = [cut.cars.slice(0, count), cut.cars.slice(count)];
      return {
        note: () => at.yardwork.report(job, 'uncoupled'),
        judge: telling(at, { type: 'uncoupled', job, parts, ground: cut.head.edge }),
        carryOut: () => at.railway.shunting.uncouple(cut, count),
      };
    }),
  secure: ({ car, handBrake, chocked }, post, at) =>
    handling(post, car, at, ({ job }, { cars }) =>
      handBrake && cars.some(({ id, brakeWeight }) => id === car && brakeWeight === 0)
        ? refuse('no-hand-brake', { car })
        : {
            note: () => at.yardwork.report(job, 'secured'),
            carryOut: () =>
              at.railway.shunting.secure(car, {
                ...(handBrake !== undefined && { handBrake }),
                ...(chocked !== undefined && { chocked }),
              }),
          },
    ),
  workCrossing({ crossing: id, closed }, post, at) {
    const { layout, shunting } = at.railway;
    const known = jobAt(post, at);
    if ('code' in known) return known;
    const crossing = stationOf(layout, known.station).crossings.find((each) => each.id === id);
    if (!crossing) return refuse('not-your-equipment');
    if (shunting.closedCrossings.has(id) === closed) return refuse('crossing-already-so');
    if (!closed && known.cut && (known.cut.move ?? isOn(crossing, known.cut)))
      return refuse('crossing-in-use');
    return {
      note: () => at.yardwork.report(known.job, 'crossing-worked'),
      judge: telling(at, { type: 'crossing-worked', post, crossing: id, closed }),
      carryOut: () => shunting.closedCrossings[closed ? 'add' : 'delete'](id),
    };
  },
  workOnLine: (_, post, at) =>
    handling(post, undefined, at, ({ job, pmd }, cut) => {
      const [low, high] = extentOf(cut);
      const place = (pmd?.run.km ?? NaN) * 1000;
      const there = pmd?.run.closed || (low - AT_WORK <= place && place <= high + AT_WORK);
      if (pmd?.work !== 'to-do' || pmd.run.fetch || !there || cut.covered.some(({ edge }) => edge.station))
        return refuse('not-at-place-of-work');
      return { judge: telling(at, { type: 'pmd-work-begun', job }), carryOut: () => at.yardwork.work(job) };
    }),
  signalPastFouling({ train }, post, at) {
    if (!at.railway.layout.stations.has(post)) return refuse('not-your-equipment');
    const known = at.procedures
      .stationKnowledge(post)
      .shunting.find(({ job, pastFouling }) => job.pastFouling === train && pastFouling === 'expected');
    if (!known) return refuse('not-to-run-on', { train });
    return {
      judge: telling(at, { type: 'past-fouling-signalled', post, train }),
      carryOut: () => at.yardwork.alertAll(),
    };
  },
};
