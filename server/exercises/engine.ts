import { isDeepStrictEqual } from 'node:util';
import type { Checked } from '../../machines/common/checked.ts';
import type { Seconds } from '../../machines/common/time.ts';
import type { Work } from '../../machines/common/work.ts';
import { Exercise } from '../../machines/exercise/exercise.ts';
import { readScenario, type Scenario } from '../../machines/exercise/scenario.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import type { Library } from '../content/library.ts';
import type { History, Setup } from '../store/records.ts';

export function createEngine(scenario: Scenario, { seed, settings }: Setup, library: Library): Exercise {
  const { phrases, rules } = library;
  return new Exercise({ scenario, seed, settings, phrasebook: phrases.phrasebook, rules });
}

function valueOf<Value>(checked: Checked<Value>): Value {
  if (checked.ok) return checked.value;
  throw new Error(`a stored document is no longer valid: ${checked.problems[0]?.message.en}`);
}

export const scenarioIn = ({ documents }: Setup): Scenario =>
  valueOf(readScenario(documents.scenario, valueOf(readLayout(documents.layout))));

/** How often a replay pauses, and so how often a film has a frame. */
const STEP: Seconds = 4;

/**
 * Plays a stored exercise again up to `until`, showing it to `watch` as it goes. Throws unless that gives
 * exactly the stored events. With `inPart`, the record may go on beyond them.
 */
export function* replay(
  setup: Setup,
  { inputs, events }: History,
  library: Library,
  { until, inPart, watch }: { until: Seconds; inPart?: boolean; watch?: (engine: Exercise) => void },
): Work<Exercise> {
  const engine = createEngine(scenarioIn(setup), setup, library);
  function* runTo(time: Seconds) {
    do {
      watch?.(engine);
      engine.advanceTo(Math.min(time, engine.now + STEP));
      yield;
    } while (engine.phase === 'running' && engine.now < time);
  }
  for (const [index, { at, input }] of inputs.entries()) {
    yield* runTo(at);
    if (!engine.apply(input).ok) throw new Error(`input ${index} is now refused`);
  }
  yield* runTo(until);
  watch?.(engine);
  for (let index = 0; index < Math.max(engine.events.length, inPart ? 0 : events.length); index++) {
    // Through JSON, as the record went; the order of keys is no difference.
    const replayed: unknown = JSON.parse(JSON.stringify(engine.events[index] ?? null));
    if (!isDeepStrictEqual(replayed, events[index])) throw new Error(`event ${index} differs`);
    yield;
  }
  return engine;
}
