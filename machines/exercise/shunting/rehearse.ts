import { inRunningOrder } from '../../railway/layout/graph.ts';
import { hasEngine, lengthOf, type Car } from '../../railway/shunting/cars.ts';
import { callAt } from '../../railway/timetable.ts';
import { after, roomOn, type Arrangement } from '../../staff/shunting/plan.ts';
import { planFor, tracksOf } from '../../staff/shunting/planning.ts';
import type { Setting } from './read-run.ts';
import { afterWork, openJob, type ShuntingPlan, type Task } from './tasks.ts';

/** In English and in Czech. */
type Objection = [string, string] | undefined;

/** Goes through the tasks on paper, with every train on its booked track, as far as the first that cannot be done. */
export function rehearse(
  { standing, consists: given, tasks }: ShuntingPlan,
  { layout, timetable, problems }: Setting,
): void {
  const tracks: Arrangement = new Map(standing.map(({ track, cars }) => [track, cars]));
  const consists = new Map(given);
  const holding = (id: string) => [...tracks].find(([, cars]) => cars.some((car) => car.id === id));

  function takeOver({ station }: Task, train: string): Objection {
    const service = timetable.services.get(train);
    const [cars, track] = [consists.get(train), callAt(service, station)?.track];
    if (!service || !cars || !track)
      return [`Train ${train} needs "vehicles".`, `Vlak ${train} potřebuje vozidla (vehicles).`];
    tracks.set(
      track,
      inRunningOrder(
        [inRunningOrder(cars.toReversed(), service.direction), tracks.get(track) ?? []],
        service.direction,
      ).flat(),
    );
    return undefined;
  }

  function form({ train, engine, direction }: Task['forms'][number]): Objection {
    const [track, cars = []] = holding(engine) ?? [];
    const front: Car[] = inRunningOrder(cars, direction).toReversed();
    const { vehicle } = timetable.services.get(train) ?? {};
    if (!track?.track || front[0]?.kind !== 'engine' || lengthOf(cars) > (vehicle?.length ?? 0))
      return [
        `Train ${train} has to end up alone on a running track, with an engine in front and within its length.`,
        `Vlak ${train} musí zůstat sám na dopravní koleji, s hnacím vozidlem v čele a v mezích své délky.`,
      ];
    consists.set(train, front);
    tracks.delete(track);
    return undefined;
  }

  function runOut({ engine, run }: Task): Objection {
    const [track, cars = []] = holding(engine) ?? [];
    if (!track || !run) return undefined;
    const absent = run.deliver.find((id) => id === engine || !cars.some((car) => car.id === id));
    if (absent)
      return [
        `Wagon ${absent} is not with engine ${engine}.`,
        `Vůz ${absent} není u hnacího vozidla ${engine}.`,
      ];
    tracks.delete(track);
    if (run.fetch) return undefined;
    const back = afterWork(cars, run);
    if (tracks.get(run.track)?.length || roomOn(run.track, back) < 0)
      return [
        `It needs track ${run.track.track} free and long enough.`,
        `Potřebuje kolej ${run.track.track} volnou a dost dlouhou.`,
      ];
    tracks.set(run.track, back);
    return undefined;
  }

  function work(task: Task): Objection {
    const start: Arrangement = new Map(
      tracksOf(layout, task.station).map((track) => [track, tracks.get(track) ?? []]),
    );
    const present = [...start.values()].flat();
    const absent = [task.engine, ...Object.keys(task.leave)].find(
      (id) => !present.some((car) => car.id === id),
    );
    if (absent)
      return [
        `Vehicle ${absent} is not at "${task.station}" by then.`,
        `Vozidlo ${absent} tou dobou není ve stanici „${task.station}“.`,
      ];
    if (!hasEngine(present.filter(({ id }) => id === task.engine)))
      return [`${task.engine} is not an engine.`, `${task.engine} není hnací vozidlo.`];
    if (task.run) return runOut(task);
    const plan = planFor(layout, openJob(task, [...start]), start);
    if (!plan || (!task.crew && plan.some(({ cars }) => cars.length > 1)))
      return [
        'No way was found to do this: it needs room to reverse beyond the points, at a panel a shunting signal there, and without a crew a light engine.',
        'Úkol nelze provést: potřebuje místo k úvrati za výhybkami, u panelu tam seřaďovací návěstidlo a bez posunové čety samotné hnací vozidlo.',
      ];
    const real = (cars: Car[]) => cars.flatMap(({ id }) => present.filter((car) => car.id === id));
    for (const [track, cars] of plan.reduce(
      (state, transfer) => after(state, { ...transfer, cars: real(transfer.cars) }),
      start,
    ))
      tracks.set(track, cars);
    return task.forms.map(form).find(Boolean);
  }

  for (const [index, task] of tasks.entries()) {
    const objection = task.after.map((train) => takeOver(task, train)).find(Boolean) ?? work(task);
    if (objection) return void problems.add(['shunting', index], ...objection);
  }
}
