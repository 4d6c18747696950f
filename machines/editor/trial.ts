import type { Work } from '../common/work.ts';
import { buildDebrief } from '../exercise/debrief.ts';
import { Exercise } from '../exercise/exercise.ts';
import { BOT_SETTINGS, playTo } from '../exercise/play.ts';
import type { Ingredients } from '../exercise/simulation.ts';
import { INSTRUCTOR } from '../exercise/view.ts';
import type { Trial } from './protocol.ts';

/** Has bots work a scenario from start to end. */
export function* tryWithBots(ingredients: Ingredients): Work<Trial> {
  const exercise = new Exercise({ ...ingredients, settings: BOT_SETTINGS });
  exercise.apply({ type: 'start' });
  yield* playTo(exercise, exercise.scenario.end);
  const { endReason, endedAt, trains, ...debrief } = buildDebrief(
    exercise.briefingFor(INSTRUCTOR),
    exercise.events,
  );
  const findings = debrief.findings.filter(({ scripted }) => !scripted);
  const stuck = trains.filter(({ finished }) => !finished).map(({ train }) => train);
  return {
    endReason,
    endedAt,
    stuck,
    findings,
    workable: stuck.length === 0 && findings.length === 0 && debrief.accidents.length === 0,
    trains: trains.length,
    worstDelay: trains.reduce((worst, { delay = 0 }) => Math.max(worst, delay), 0),
    unplayed: exercise.unplayed,
  };
}
