import { z } from 'zod';
import { checkShape, Problems, type Checked } from '../common/checked.ts';
import { idSchema, minutesSchema, timeOfDaySchema } from '../common/schemas.ts';
import { textSchema, type Text } from '../common/text.ts';
import { formatMinute, HOUR, momentFrom, type Seconds } from '../common/time.ts';
import { cabOf } from '../procedures/drivers.ts';
import type { Layout } from '../railway/layout/model.ts';
import type { Timetable, Underway } from '../railway/timetable.ts';
import { settingsSchema, type Settings } from './commands.ts';
import { checkTrain, readScript } from './script/read-script.ts';
import {
  MAX_SCRIPT,
  objectiveSchema,
  scriptSchema,
  type Objective,
  type ScriptedEvent,
} from './script/schema.ts';
import { readShunting } from './shunting/read-tasks.ts';
import { standingSchema, taskSchema } from './shunting/schema.ts';
import type { ShuntingPlan } from './shunting/tasks.ts';
import { trainNumberSchema, trainsSchema } from './timetable-schema.ts';
import { buildTimetable, runsOf } from './timetable.ts';
import { buildUnderway, underwaySchema } from './underway.ts';

/** A crew is ready this long before its train is due out. */
export const READY_BEFORE: Seconds = 90;

export const scenarioSchema = z.strictObject({
  kind: z.literal('scenario'),
  version: z.literal(1),
  id: idSchema,
  title: textSchema,
  summary: textSchema,
  order: z.number().default(1000),
  layout: z.string().min(1),
  start: timeOfDaySchema,
  end: timeOfDaySchema,
  suggested: z.strictObject({ post: idSchema, ...settingsSchema.partial().shape }),
  handover: z.boolean().default(true),
  randomDelays: z.strictObject({ chance: z.number().min(0).max(1), upTo: minutesSchema }).optional(),
  trains: trainsSchema,
  drivers: z.array(trainNumberSchema).max(50).default([]),
  underway: z.array(underwaySchema).max(200).default([]),
  standing: z.array(standingSchema).max(200).default([]),
  shunting: z.array(taskSchema).max(50).default([]),
  script: z.array(scriptSchema).max(MAX_SCRIPT).default([]),
  objectives: z.array(objectiveSchema).max(50).default([]),
});

export interface Scenario {
  id: string;
  title: Text;
  summary: Text;
  /** Its place in the course. */
  order: number;
  layout: Layout;
  start: Seconds;
  /** It ends then at the latest. */
  end: Seconds;
  suggested: { post: string; settings: Settings };
  /** Whether those who are seated at the start begin with the handover (art. 438, 439). */
  handover: boolean;
  randomDelays?: { chance: number; upTo: Seconds };
  timetable: Timetable;
  /** Each train with the time its crew is ready at its first station. */
  trains: { number: string; readyAt: Seconds }[];
  /** The trains whose driver's seat a person may take. */
  drivers: string[];
  underway: Underway[];
  shunting: ShuntingPlan;
  script: ScriptedEvent[];
  objectives: Objective[];
}

export function readScenario(data: unknown, layout: Layout): Checked<Scenario> {
  const shape = checkShape(scenarioSchema, data);
  if (!shape.ok) return shape;
  const { id, title, summary, order, start, handover, randomDelays, objectives, ...document } = shape.value;
  const problems = new Problems();
  const end = momentFrom(document.end, start + 1, 0);
  const inShift = (timeOfDay: Seconds) => momentFrom(timeOfDay, start, HOUR);
  const runs = runsOf(document.trains, problems);
  const timetable = buildTimetable(runs, layout, start, problems);
  if (problems.any) return problems.failure;

  const trains = runs.map(({ number, ready, index }) => {
    const legs = timetable.services.get(number)?.legs ?? [];
    const [departure = start, arrival = start] = [legs[0]?.departure, legs.at(-1)?.arrival];
    if (departure < start || arrival > end) {
      const shift = `${formatMinute(start)}–${formatMinute(end)}`;
      problems.add(
        ['trains', index],
        `Train ${number} must run within the shift, ${shift}.`,
        `Vlak ${number} musí jet během směny, ${shift}.`,
      );
    }
    return { number, readyAt: ready === undefined ? departure - READY_BEFORE : inShift(ready) };
  });
  const script = readScript(document.script, { layout, timetable, inShift, problems });
  objectives.forEach((objective, index) => {
    if ('train' in objective)
      checkTrain({ timetable, problems }, objective.train, ['objectives', index, 'train']);
  });
  const drivers = [...new Set(document.drivers)];
  document.drivers.forEach((train, index) => checkTrain({ timetable, problems }, train, ['drivers', index]));
  const underway = buildUnderway(document.underway, { layout, timetable, inShift }, problems);
  const shunting = readShunting(
    { ...document, trains: runs },
    { layout, timetable, script, problems, start, inShift },
  );
  const {
    post,
    mode = 'practice',
    register = 'automatic',
    patientClock = mode === 'guided',
  } = document.suggested;
  if (!layout.places.get(post)?.surname && !drivers.map(cabOf).includes(post)) {
    problems.add(
      ['suggested', 'post'],
      `"${post}" is not a post of this layout.`,
      `„${post}“ není stanoviště této trati.`,
    );
  }
  if (problems.any) return problems.failure;
  const suggested = { post, settings: { mode, register, patientClock } };
  return {
    ok: true,
    value: {
      id,
      title,
      summary,
      order,
      layout,
      start,
      end,
      suggested,
      handover,
      randomDelays,
      timetable,
      trains,
      drivers,
      underway,
      shunting,
      script,
      objectives,
    },
  };
}

/** The same scenario, in which the first bot to have the chance makes this mistake. */
export const withMistake = (scenario: Scenario, mistake: string): Scenario => ({
  ...scenario,
  script: [...scenario.script, { type: 'mistake', mistake, at: scenario.start }],
});

/** Many exercises share a scenario, and an instructor may add trains to his. */
export const withOwnTimetable = ({ timetable, trains, ...scenario }: Scenario): Scenario => ({
  ...scenario,
  trains: [...trains],
  timetable: {
    services: new Map(timetable.services),
    legsOn: new Map([...timetable.legsOn].map(([line, legs]) => [line, [...legs]])),
  },
});
