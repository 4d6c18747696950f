import type { Seconds } from '../../machines/common/time.ts';
import type { Branch } from '../../machines/exercise/protocol.ts';
import { INSTRUCTOR } from '../../machines/exercise/view.ts';
import { inSlices } from '../slices.ts';
import { mayRewind, type Reader } from './archive.ts';
import { replay } from './engine.ts';
import type { Hall, HallOptions } from './hall.ts';
import { sittingOf } from './new-exercise.ts';
import { refused } from './refused.ts';

/** Continues an exercise from a moment as a new one, paused. The original is ended there and kept, with its marks. */
export async function rewind(
  reader: Reader,
  at: Seconds,
  hall: Hall,
  { store, library }: HallOptions,
): Promise<Branch> {
  const { record, seat } = reader;
  const { code, setup, briefing, progress, seats } = record;
  if (!mayRewind(reader)) throw refused('instructor-only');
  // Or a candidate could look at the findings of his exam in a branch, and go on.
  if (seat?.seat !== INSTRUCTOR) await hall.insistOnOver(record);
  if (at < briefing.scenario.start || at > progress.clock) throw refused('moment-outside-exercise');

  const { events, inputs: all } = await store.history(code);
  const inputs = all.filter((timed) => timed.at <= at && timed.input.type !== 'finish');
  const engine = await inSlices(
    replay(setup, { inputs, events }, library, { until: at, inPart: true }),
  ).catch(() => {
    throw refused('replay-differs');
  });
  if (engine.phase !== 'running') throw refused('moment-outside-exercise');

  const branch = await hall.rooms.add(
    () => {
      const sitting = sittingOf(engine, setup, inputs);
      sitting.reseat(seats);
      return sitting;
    },
    { parent: code, kind: 'branch', at },
  );
  const original = await (progress.phase === 'ended' ? hall.roomIfOpen(code) : hall.room(code));
  if (seat) await original?.control(seat, { type: 'finish' });
  await original?.leadTo({ code: branch.code, at });
  return { code: branch.code, at };
}
