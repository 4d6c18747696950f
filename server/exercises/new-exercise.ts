import { randomInt } from 'node:crypto';
import type { Settings } from '../../machines/exercise/commands.ts';
import type { CreateExercise, SeatGrant } from '../../machines/exercise/protocol.ts';
import { INSTRUCTOR } from '../../machines/exercise/view.ts';
import type { Library } from '../content/library.ts';
import { MAX_SEED } from '../limits.ts';
import type { ExerciseRecord, Setup } from '../store/records.ts';
import { hashToken, newCode, newToken } from './credentials.ts';
import { createEngine } from './engine.ts';
import { insistOn, refused } from './refused.ts';
import { Sitting } from './sitting.ts';

function settingsFrom(suggested: Settings, chosen: CreateExercise['settings']): Settings {
  const settings = { ...suggested, ...chosen };
  return { ...settings, patientClock: settings.patientClock && settings.mode === 'guided' };
}

/** Sets up an exercise with its creator seated. Nothing is stored yet. */
export function newExercise(
  request: CreateExercise,
  library: Library,
): { sitting: Sitting; grant: SeatGrant } {
  const loaded = library.scenarios.find(({ scenario }) => scenario.id === request.scenario);
  if (!loaded) throw refused('unknown-scenario');
  const { scenario, documents } = loaded;
  const setup: Setup = {
    documents,
    seed: request.seed ?? randomInt(MAX_SEED),
    settings: settingsFrom(scenario.suggested.settings, request.settings),
    solo: request.solo !== undefined,
  };
  const engine = createEngine(scenario, setup, library);
  const record: ExerciseRecord = {
    code: newCode(),
    setup,
    briefing: engine.briefingFor(INSTRUCTOR),
    progress: { phase: engine.phase, clock: engine.now, speed: 1 },
    seats: [],
  };
  const sitting = new Sitting(engine, record, { inputs: [], events: [] });
  const token = newToken();

  if (!request.solo) {
    sitting.seatInstructor(hashToken(token));
    return { sitting, grant: { code: record.code, seat: INSTRUCTOR, token } };
  }
  const { post = scenario.suggested.post, ...person } = request.solo;
  insistOn(sitting.seatPerson(post, person, hashToken(token)));
  insistOn(sitting.start());
  return { sitting, grant: { code: record.code, seat: post, token } };
}
