import type { Seconds } from '../../machines/common/time.ts';
import type { Exercise } from '../../machines/exercise/exercise.ts';
import type { Branch } from '../../machines/exercise/protocol.ts';
import { INSTRUCTOR } from '../../machines/exercise/view.ts';
import { inSlices } from '../slices.ts';
import type { ExerciseRecord } from '../store/records.ts';
import { mayRewind, type Reader } from './archive.ts';
import { createEngine, insistOnSameEvents, playOn, scenarioIn } from './engine.ts';
import type { Hall, HallOptions } from './hall.ts';
import { sittingOf } from './new-exercise.ts';
import { refused } from './refused.ts';

/** Continues an exercise from a moment as a new one, paused. The original is ended there and kept, with its marks. */
export async function rewind(reader: Reader, at: Seconds, hall: Hall, options: HallOptions): Promise<Branch> {
  const { record, seat } = reader;
  const { code, briefing, progress } = record;
  if (!seat || !mayRewind(reader)) throw refused('instructor-only');
  // Or a candidate could look at the findings of his exam in a branch, and go on.
  if (seat.seat !== INSTRUCTOR) await hall.insistOnOver(record);
  if (at < briefing.scenario.start || at > progress.clock || progress.phase === 'lobby')
    throw refused('moment-outside-exercise');

  const original = await hall.roomUnlessOver(record);
  const branchFrom = (engine?: Exercise) => addBranch(record, at, engine, hall, options);
  const here = hall.rooms.here(code);
  if (here) return here.branchOff(seat, branchFrom);
  const branch = await branchFrom(hall.rooms.retired.take(record));
  await original?.control(seat, { type: 'finish' });
  await original?.leadTo(branch);
  return branch;
}

async function addBranch(
  record: ExerciseRecord,
  at: Seconds,
  ended: Exercise | undefined,
  hall: Hall,
  options: HallOptions,
): Promise<Branch> {
  const { code, setup, seats } = record;
  const { engine, inputs } = await engineAt(record, at, ended, options);
  if (engine.phase !== 'running') throw refused('moment-outside-exercise');
  const branch = await hall.rooms.add(
    () => {
      const sitting = sittingOf(engine, setup);
      sitting.reseat(seats, inputs);
      return sitting;
    },
    { parent: code, kind: 'branch', at },
  );
  return { code: branch.code, at };
}

/** The original's own engine goes back to a checkpoint. Without it, a new one plays from the start. */
async function engineAt(
  { code, setup }: ExerciseRecord,
  at: Seconds,
  ended: Exercise | undefined,
  { store, library, log }: HallOptions,
) {
  const inputs = (await store.inputs(code)).filter(
    (timed) => timed.at <= at && timed.input.type !== 'finish',
  );
  for (const start of [() => ended?.stepBack(at), () => createEngine(scenarioIn(setup), setup, library)]) {
    try {
      const engine = start();
      if (!engine) continue;
      const from = engine.events.length;
      await inSlices(playOn(engine, inputs, { until: at }));
      await inSlices(insistOnSameEvents(engine, await store.events(code, from, engine.events.length), from));
      log.info({ exercise: code, at, replayed: engine.events.length - from }, 'exercise rewound');
      return { engine, inputs };
    } catch (error) {
      log.warn({ exercise: code, err: error }, 'a rewind did not give what was recorded');
    }
  }
  throw refused('replay-differs');
}
