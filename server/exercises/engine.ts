import { isDeepStrictEqual } from 'node:util';
import type { Checked } from '../../machines/common/checked.ts';
import { Exercise } from '../../machines/exercise/exercise.ts';
import { readScenario, type Scenario } from '../../machines/exercise/scenario.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import type { Library } from '../content/library.ts';
import type { ExerciseRecord, History, Setup } from '../store/records.ts';

export function createEngine(scenario: Scenario, { seed, settings }: Setup, library: Library): Exercise {
  const { phrases, rules } = library;
  return new Exercise({ scenario, seed, settings, phrasebook: phrases.phrasebook, rules });
}

function valueOf<Value>(checked: Checked<Value>): Value {
  if (checked.ok) return checked.value;
  throw new Error(`a stored document is no longer valid: ${checked.problems[0]?.message.en}`);
}

/** Plays a stored exercise again up to its clock. Throws unless that gives exactly the stored events. */
export function replay({ setup, progress }: ExerciseRecord, history: History, library: Library): Exercise {
  const layout = valueOf(readLayout(setup.documents.layout));
  const engine = createEngine(valueOf(readScenario(setup.documents.scenario, layout)), setup, library);
  for (const [index, { at, input }] of history.inputs.entries()) {
    engine.advanceTo(at);
    if (!engine.apply(input).ok) throw new Error(`input ${index} is now refused`);
  }
  engine.advanceTo(progress.clock);
  // Through JSON, as the record went; the order of keys is no difference.
  const replayed = JSON.parse(JSON.stringify(engine.events)) as unknown[];
  for (let index = 0; index < Math.max(replayed.length, history.events.length); index++) {
    if (!isDeepStrictEqual(replayed[index], history.events[index])) throw new Error(`event ${index} differs`);
  }
  return engine;
}
