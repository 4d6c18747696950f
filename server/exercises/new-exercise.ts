import { randomInt } from 'node:crypto';
import type { Settings } from '../../machines/exercise/commands.ts';
import type { Exercise } from '../../machines/exercise/exercise.ts';
import type { CreateExercise, TakeSeat } from '../../machines/exercise/protocol.ts';
import { INSTRUCTOR } from '../../machines/exercise/view.ts';
import type { Library } from '../content/library.ts';
import type { LoadedScenario } from '../content/scenarios.ts';
import { insistOnScenario } from '../editor/read-texts.ts';
import { MAX_SEED } from '../limits.ts';
import type { ExerciseRecord, Setup } from '../store/records.ts';
import { newCode } from './credentials.ts';
import { createEngine, scenarioIn } from './engine.ts';
import { insistOn, refused } from './refused.ts';
import { Sitting } from './sitting.ts';

function settingsFrom(suggested: Settings, chosen: CreateExercise['settings']): Settings {
  const settings = { ...suggested, ...chosen };
  return { ...settings, patientClock: settings.patientClock && settings.mode === 'guided' };
}

/** An exercise that is yet to be stored, under a code that may turn out to be taken. */
export function sittingOf(engine: Exercise, setup: Setup): Sitting {
  const record: ExerciseRecord = {
    code: newCode(),
    setup,
    briefing: engine.briefingFor(INSTRUCTOR),
    progress: { phase: engine.phase, clock: engine.now, speed: 1 },
    seats: [],
  };
  return new Sitting(engine, record);
}

function scenarioFor({ scenario: wanted }: CreateExercise, library: Library): LoadedScenario {
  if (typeof wanted !== 'string') return insistOnScenario(wanted, library);
  const loaded = library.scenarios.find(({ scenario }) => scenario.id === wanted);
  if (!loaded) throw refused('unknown-scenario');
  return loaded;
}

/** Sets up an exercise with its creator seated. */
export function newExercise(request: CreateExercise, tokenHash: string, library: Library): Sitting {
  const { scenario, documents } = scenarioFor(request, library);
  const setup: Setup = {
    documents,
    seed: request.seed ?? randomInt(MAX_SEED),
    settings: settingsFrom(scenario.suggested.settings, request.settings),
    solo: request.solo !== undefined,
    ...(request.copies && !request.solo && { copying: 'original' }),
  };
  const sitting = sittingOf(createEngine(scenario, setup, library), setup);
  if (!request.solo) {
    sitting.grant(INSTRUCTOR, tokenHash);
    return sitting;
  }
  const { post = scenario.suggested.post, ...person } = request.solo;
  insistOn(sitting.seatPerson(post, person, tokenHash));
  insistOn(sitting.start());
  return sitting;
}

/** One trainee's own copy, with the same seed and the same instructor. A latecomer's starts at once. */
export function newCopy(
  original: ExerciseRecord,
  { post, ...person }: TakeSeat,
  tokenHash: string,
  library: Library,
): Sitting {
  const setup: Setup = { ...original.setup, copying: 'copy' };
  const sitting = sittingOf(createEngine(scenarioIn(setup), setup, library), setup);
  for (const seat of original.seats) if (seat.seat === INSTRUCTOR) sitting.grant(INSTRUCTOR, seat.tokenHash);
  insistOn(sitting.seatPerson(post, person, tokenHash));
  if (original.progress.phase === 'running') insistOn(sitting.start());
  return sitting;
}
