import type { Seconds } from '../common/time.ts';
import type { Work } from '../common/work.ts';
import type { Settings } from './commands.ts';
import type { Exercise } from './exercise.ts';

/** Practice mode lets a breach happen, so that it shows as a finding. */
export const BOT_SETTINGS: Settings = { mode: 'practice', register: 'automatic', patientClock: false };

const SLICE: Seconds = 30;

/** `advanceTo`, a little at a time. */
export function* playTo(exercise: Exercise, time: Seconds): Work<void> {
  do {
    exercise.advanceTo(Math.min(time, exercise.now + SLICE));
    yield;
  } while (exercise.phase === 'running' && exercise.now < time);
}
