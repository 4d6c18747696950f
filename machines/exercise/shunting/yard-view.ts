import type { Seconds } from '../../common/time.ts';
import { wayFields } from '../../procedures/shunting-move/naming.ts';
import type { KnownJob } from '../../procedures/shunting/knowledge.ts';
import { stationOf, trackName } from '../../railway/layout/graph.ts';
import type { Layout, Station } from '../../railway/layout/model.ts';
import type { Train } from '../../railway/motion/train.ts';
import { brakeWeightApplied, brakeWeightNeeded, lengthOf } from '../../railway/shunting/cars.ts';
import { Cut, extentOf, trackUnder } from '../../railway/shunting/cut.ts';
import { letsShuntingPass } from '../../railway/shunting/outlook.ts';
import { toKmh, type Metres } from '../../railway/units.ts';
import type { Simulation } from '../simulation.ts';
import type { JobView, SeenCut, YardSpot, YardStretch, YardView } from './view-types.ts';
import { metresFrom, tasksFor } from './yard-plan.ts';

/** Where a part of some vehicles is in a station's plan; undefined if it is wholly outside. */
function stretchOf(
  station: Station,
  { covered }: Train,
  [low, high]: [Metres, Metres],
): YardStretch | undefined {
  const edges = covered.map(({ edge }) => edge).filter((edge) => edge.station === station.id);
  const [first, last] = [
    Math.min(...edges.map(({ from }) => from.km)),
    Math.max(...edges.map(({ to }) => to.km)),
  ];
  const spot = (metres: Metres): YardSpot => {
    const km = Math.min(last, Math.max(first, metres / 1000));
    const { from, to } = edges.find((edge) => edge.from.km <= km && km <= edge.to.km) ?? {};
    const row = from && to ? from.row + ((to.row - from.row) * (km - from.km)) / (to.km - from.km) : 0;
    return [metresFrom(station, km), Math.round(row * 100) / 100];
  };
  return high / 1000 > first && low / 1000 < last ? { from: spot(low), to: spot(high) } : undefined;
}

function seenCut(station: Station, cut: Cut, jobs: KnownJob[], now: Seconds): SeenCut {
  const [low] = extentOf(cut, now);
  const track = trackUnder(cut);
  return {
    track: track && trackName(track),
    moving: cut.moving,
    brakes: [Math.ceil(brakeWeightNeeded(cut.cars, cut.head.edge.gradient)), brakeWeightApplied(cut.cars)],
    cars: cut.cars.map((car, index) => {
      const start = low + lengthOf(cut.cars.slice(0, index));
      const goal = jobs.map(({ job }) => (job.run ? undefined : job.goals[car.id])).find(Boolean);
      return {
        ...car,
        at: stretchOf(station, cut, [start, start + car.length]),
        ...(goal && goal !== track && { goal: trackName(goal) }),
      };
    }),
  };
}

function jobView(layout: Layout, known: KnownJob, now: Seconds, withTalk: boolean): JobView {
  const { job, station, cut, state, briefing, asked, permission, request, consent, limit, pastFouling, pmd } =
    known;
  const talk = {
    state,
    asked,
    limit: limit?.state,
    permission: permission && {
      ...permission,
      until: permission.until === Infinity ? undefined : permission.until,
    },
    request: cut && request && wayFields(layout, cut, request),
    consent: cut && consent && wayFields(layout, cut, consent.way),
    edges: consent?.way.edges.map(({ id }) => id) ?? [],
    pmd: pmd && !pmd.run.closed ? { state: pmd.state, from: pmd.from, until: pmd.until } : undefined,
  };
  return {
    index: job.index,
    station,
    briefed: briefing !== 'none',
    work: pmd?.work,
    pastFouling: pastFouling && { train: job.pastFouling ?? '', state: pastFouling },
    speed: Math.round(toKmh(cut?.speedAt(now) ?? 0)),
    km: cut?.head.edge.line ? Math.round(cut.kmAt(now) * 10) / 10 : undefined,
    ...(withTalk && { talk }),
  };
}

/** The yard that a leader is working in, or that of a dispatcher's or a switchman's own station. */
export function yardViewFor(seat: string, simulation: Simulation, withTalk: boolean): YardView | undefined {
  const { railway, procedures, yardwork, clock, scenario } = simulation;
  const { layout, lineside, shunting, occupancy } = railway;
  const home = [...layout.stations.values()].find(({ leader }) => leader === seat);
  const tasks = tasksFor(scenario, seat);
  if (!home && tasks.length === 0) return undefined;
  const own = yardwork.jobOf(seat);
  const leaving = own?.cut?.covered.find(({ edge }) => edge.station)?.edge.station;
  const station = stationOf(
    layout,
    leaving ?? own?.station ?? home?.id ?? layout.boxes.get(seat)?.station ?? seat,
  );
  const jobs = home ? [own ?? []].flat() : procedures.stationKnowledge(station.id).shunting;
  const edges = [...layout.edges.values()].filter((edge) => edge.station === station.id);
  const movables = [...layout.movables.values()].filter((element) => element.station === station.id);
  const trains = new Set(
    edges.flatMap((edge) => [...occupancy.on(edge)].filter((train) => !(train instanceof Cut))),
  );
  return {
    station: station.id,
    cuts: [...new Set([...(own?.cut ? [own.cut] : []), ...shunting.cutsIn(station.id)])].map((cut) =>
      seenCut(station, cut, jobs, clock.now),
    ),
    trains: [...trains].flatMap((train) => {
      const stretch = stretchOf(station, train, extentOf(train, clock.now));
      return stretch ? { ...stretch, train: train.vehicles ? '' : train.number } : [];
    }),
    unset: movables.flatMap((element) =>
      'legs' in element
        ? Object.entries(element.legs).flatMap(([position, { id }]) =>
            lineside.positionOf(element) === position ? [] : id,
          )
        : [],
    ),
    off: movables.flatMap((element) =>
      !('legs' in element) && lineside.positionOf(element) === 'reverse' ? element.id : [],
    ),
    cleared: [...layout.signals.values()].flatMap((signal) =>
      signal.place === station.id && letsShuntingPass(signal, lineside) ? signal.id : [],
    ),
    closed: station.crossings.flatMap(({ id }) => (shunting.closedCrossings.has(id) ? id : [])),
    jobs: jobs.map((known) => jobView(layout, known, clock.now, withTalk)),
    done: tasks.flatMap(({ index }) => (yardwork.isDone(index) ? index : [])),
  };
}
