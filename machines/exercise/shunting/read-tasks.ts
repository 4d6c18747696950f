import type { Path } from '../../common/checked.ts';
import type { Seconds } from '../../common/time.ts';
import { trackName } from '../../railway/layout/graph.ts';
import type { Edge } from '../../railway/layout/model.ts';
import { lengthOf } from '../../railway/shunting/cars.ts';
import { PMD } from '../../railway/shunting/job.ts';
import { callAt } from '../../railway/timetable.ts';
import { roomOn } from '../../staff/shunting/plan.ts';
import { tracksOf } from '../../staff/shunting/planning.ts';
import type { Run as Train } from '../timetable-schema.ts';
import { lightEngine } from '../underway.ts';
import { readRun, type Setting } from './read-run.ts';
import { rehearse } from './rehearse.ts';
import type { StandingDocument, TaskDocument } from './schema.ts';
import type { ShuntingPlan, Task } from './tasks.ts';

interface Documents {
  trains: Train[];
  standing: StandingDocument[];
  shunting: TaskDocument[];
}

type Shift = Setting & { start: Seconds; inShift: (timeOfDay: Seconds) => Seconds };

const trackAt = (
  { layout, problems }: Setting,
  station: string,
  name: string,
  path: Path,
): Edge | undefined =>
  tracksOf(layout, station).find((edge) => trackName(edge) === name) ??
  problems.add(path, `"${station}" has no track ${name}.`, `Stanice „${station}“ nemá kolej ${name}.`);

function checkVehicles({ trains, standing, shunting }: Documents, { problems, timetable }: Setting): void {
  const listed = [
    ...trains.map(({ vehicles, index }) => ({ vehicles, path: ['trains', index, 'vehicles'] })),
    ...standing.map(({ vehicles }, index) => ({ vehicles, path: ['standing', index, 'vehicles'] })),
    ...shunting.map(({ pmd }, index) => ({
      vehicles: pmd?.collect,
      path: ['shunting', index, 'pmd', 'collect'],
    })),
  ];
  problems.requireUnique([
    ...[...new Set([PMD, ...timetable.services.keys()])].map((key) => ({ key, path: [] })),
    ...listed.flatMap(({ vehicles = [], path }) =>
      vehicles.map(({ id }, index) => ({ key: id, path: [...path, index] })),
    ),
  ]);
  for (const { vehicles, length, index, number } of trains)
    if (vehicles && (vehicles[0]?.kind !== 'engine' || lengthOf(vehicles) > length))
      problems.add(
        ['trains', index, 'vehicles'],
        `Train ${number} needs an engine first, and vehicles of no more than its ${length} m.`,
        `Vlak ${number} potřebuje jako první hnací vozidlo a vozidla nejvýše o své délce ${length} m.`,
      );
  problems.requireUnique(
    standing.map(({ station, track }, index) => ({ key: `${station} ${track}`, path: ['standing', index] })),
  );
}

/** Marks the calls at which trains are shunted. A train that is taken over short of its last station has to be formed again. */
function markCalls(
  { station, after }: TaskDocument,
  formed: string[],
  { timetable, problems }: Setting,
  path: Path,
): void {
  for (const train of new Set([...after, ...formed])) {
    const call = callAt(timetable.services.get(train), station);
    const fits =
      call &&
      !call.passes &&
      after.includes(train) === (call.arrival !== undefined) &&
      formed.includes(train) === (call.departure !== undefined);
    if (fits) call.shunts = true;
    else
      problems.add(
        path,
        `Train ${train} has to stop at "${station}", and be under "after" if it arrives there and under "forms" if it leaves.`,
        `Vlak ${train} musí ve stanici „${station}“ zastavovat a být v „after“, pokud přijíždí, a ve „forms“, pokud odjíždí.`,
      );
  }
}

function readTask(document: TaskDocument, plan: ShuntingPlan, shift: Shift, path: Path): Task | undefined {
  const { layout, timetable, problems } = shift;
  const { station, after, crew, pmd } = document;
  const { leader, shuntRoutes } = layout.stations.get(station) ?? {};
  const earlier = plan.tasks.flatMap(({ forms }) => forms).findLast(({ train }) => train === after[0]);
  const engine = document.engine ?? earlier?.engine ?? plan.consists.get(after[0] ?? '')?.[0]?.id;
  if (!leader)
    return problems.add(
      [...path, 'station'],
      `"${station}" is not a station with a shuntLeader.`,
      `„${station}“ není stanice s vedoucím posunu (shuntLeader).`,
    );
  if (!engine)
    return problems.add(
      path,
      'Name the "engine", or under "after" a train that has vehicles.',
      'Uveďte „engine“, nebo v „after“ vlak, který má vozidla (vehicles).',
    );
  if (
    pmd &&
    (document.forms.length > 0 || Object.keys(document.leave).length > 0 || !crew || document.pastFouling)
  )
    return problems.add(
      [...path, 'pmd'],
      'A PMD is a task of its own: put the shunting before it in another.',
      'PMD je samostatný úkol: posun před ním uveďte v jiném.',
    );
  if (document.pastFouling && (after.length !== 1 || !crew || !shuntRoutes?.length))
    return problems.add(
      [...path, 'pastFouling'],
      'Shunting past the fouling point needs one arriving train, a crew and shunting signals.',
      'Posun za námezník potřebuje jeden přijíždějící vlak, posunovou četu a seřaďovací návěstidla.',
    );
  const forms = document.forms
    .map((form) => (typeof form === 'string' ? { train: form, engine } : form))
    .map((form) => ({ ...form, direction: timetable.services.get(form.train)?.direction ?? 1 }));
  markCalls(
    document,
    forms.map(({ train }) => train),
    shift,
    path,
  );
  const leave = Object.entries(document.leave).flatMap(([name, ids]) => {
    const track = trackAt(shift, station, name, [...path, 'leave', name]);
    return track ? ids.map((id) => [id, track] as const) : [];
  });
  const run = pmd && readRun(pmd, station, shift, [...path, 'pmd']);
  const at = document.at === undefined ? shift.start : shift.inShift(document.at);
  return {
    index: plan.tasks.length,
    leader,
    station,
    engine,
    crew,
    forms,
    run,
    at,
    after,
    leave: Object.fromEntries(leave),
    pastFouling: document.pastFouling ? after[0] : undefined,
  };
}

/** Checks a scenario's vehicles and tasks, down to whether a leader could do each. */
export function readShunting(documents: Documents, shift: Shift): ShuntingPlan {
  const { problems, timetable } = shift;
  checkVehicles(documents, shift);
  const plan: ShuntingPlan = {
    consists: new Map(
      documents.trains.flatMap(({ number, vehicles }) => (vehicles ? [[number, vehicles]] : [])),
    ),
    standing: documents.standing.flatMap(({ station, track: name, vehicles: cars }, index) => {
      const track = trackAt(shift, station, name, ['standing', index, 'track']);
      if (track && roomOn(track, cars) < 0)
        problems.add(
          ['standing', index, 'vehicles'],
          `They do not fit on track ${name}.`,
          `Na kolej ${name} se nevejdou.`,
        );
      return track ? { track, cars } : [];
    }),
    tasks: [],
  };
  documents.shunting.forEach((document, index) => {
    const task = readTask(document, plan, shift, ['shunting', index]);
    if (task) plan.tasks.push(task);
  });
  if (plan.tasks.some(({ run }) => run) && !timetable.services.has(PMD))
    timetable.services.set(PMD, lightEngine(PMD, PMD, 1));
  if (!problems.any) rehearse(plan, shift);
  return plan;
}
