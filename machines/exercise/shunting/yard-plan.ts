import { unique } from '../../common/collections.ts';
import { MINUTE } from '../../common/time.ts';
import { leaving, linesAt, otherEnd, stationOf, trackName } from '../../railway/layout/graph.ts';
import type { Layout, Station, TrackNode } from '../../railway/layout/model.ts';
import { LIMIT, signalAt } from '../../railway/shunting/outlook.ts';
import type { Scenario } from '../scenario.ts';
import type { Task } from './tasks.ts';
import type { ShuntingInfo, TaskInfo, YardPlan, YardSpot } from './view-types.ts';

export const metresFrom = ({ km: middle }: Station, km: number): number =>
  Math.round((km - middle) * 10_000) / 10;

function planOf(layout: Layout, station: Station): YardPlan {
  const spot = ({ km, row }: TrackNode): YardSpot => [metresFrom(station, km), row];
  const edges = [...layout.edges.values()].filter((edge) => edge.station === station.id);
  const nodes = unique(edges.flatMap(({ from, to }) => [from, to]));
  const sides = [-1, 1] as const;
  const towards = (side: number) =>
    linesAt(layout, station.id).find((line) => leaving(line, station.id) === side);
  const [low, high] = sides.map(towards).map((line) => line && otherEnd(line, station.id));
  return {
    station: station.id,
    edges: edges.map((edge) => ({
      id: edge.id,
      from: spot(edge.from),
      to: spot(edge.to),
      track: trackName(edge),
      gradient: edge.gradient,
    })),
    signals: nodes.flatMap((node) =>
      sides.flatMap((facing) => {
        const signal = signalAt(node, facing, layout);
        return signal ? { id: signal.id, name: signal.name, at: spot(node), facing } : [];
      }),
    ),
    derailers: nodes.flatMap((node) =>
      node.derailer ? { id: node.derailer.id, name: node.derailer.name, at: spot(node) } : [],
    ),
    limits: nodes.flatMap((node) =>
      sides.flatMap((side): YardSpot[] =>
        node.edges[side].some(({ line }) => line) ? [[spot(node)[0] - side * LIMIT, node.row]] : [],
      ),
    ),
    crossings: station.crossings.map(({ id, name, km }) => ({ id, name, at: metresFrom(station, km) })),
    towards: [low, high],
  };
}

function describeTask({ index, leader, station, engine, crew, after, leave, forms, run }: Task): TaskInfo {
  return {
    index,
    leader,
    station,
    engine,
    crew,
    after,
    leave: unique(Object.values(leave)).map((track) => ({
      track: trackName(track) ?? '',
      cars: Object.keys(leave).filter((id) => leave[id] === track),
    })),
    forms: forms.map(({ train, direction }) => ({ train, direction })),
    ...(run && {
      run: {
        destination: run.destination,
        km: run.km,
        deliver: run.deliver,
        fetch: run.fetch,
        closed: run.closed,
        towards: otherEnd(run.line, station),
        track: run.track.track ?? '',
        minutes: Math.round(run.duration / MINUTE),
        collect: run.collect.map(({ id }) => id),
      },
    }),
  };
}

const stationsOf = ({ station, run }: Task) => [station, run?.destination ?? station];

/** A leader's own tasks, or those in the station of a dispatcher or a switchman. */
export function tasksFor({ layout, shunting }: Pick<Scenario, 'layout' | 'shunting'>, seat: string): Task[] {
  const station = layout.boxes.get(seat)?.station ?? seat;
  return shunting.tasks.filter((task) => task.leader === seat || stationsOf(task).includes(station));
}

export function shuntingInfoFor(scenario: Scenario, seat: string): ShuntingInfo | undefined {
  const { layout } = scenario;
  const tasks = tasksFor(scenario, seat);
  const own = [...layout.stations.values()].find(({ leader }) => leader === seat)?.id;
  const stations = own
    ? unique([own, ...tasks.flatMap(stationsOf)])
    : tasks.length > 0
      ? [layout.boxes.get(seat)?.station ?? seat]
      : [];
  return stations.length > 0
    ? { tasks: tasks.map(describeTask), yards: stations.map((id) => planOf(layout, stationOf(layout, id))) }
    : undefined;
}
