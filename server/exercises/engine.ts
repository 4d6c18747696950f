import { isDeepStrictEqual } from 'node:util';
import type { Checked } from '../../machines/common/checked.ts';
import type { Seconds } from '../../machines/common/time.ts';
import type { Work } from '../../machines/common/work.ts';
import type { RecordedEvent } from '../../machines/exercise/events.ts';
import { Exercise } from '../../machines/exercise/exercise.ts';
import { readScenario, type Scenario } from '../../machines/exercise/scenario.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import type { Library } from '../content/library.ts';
import type { History, Setup, TimedInput } from '../store/records.ts';

/** A rewind plays at most this many events again. Fewer would cost a running exercise more time and memory. */
const EVENTS_BETWEEN_CHECKPOINTS = 200;

export function createEngine(
  scenario: Scenario,
  { seed, settings }: Setup,
  library: Library,
  rewindable = true,
): Exercise {
  const { phrases, rules } = library;
  return new Exercise({
    scenario,
    seed,
    settings,
    phrasebook: phrases.phrasebook,
    rules,
    checkpointEvery: rewindable ? EVENTS_BETWEEN_CHECKPOINTS : undefined,
  });
}

function valueOf<Value>(checked: Checked<Value>): Value {
  if (checked.ok) return checked.value;
  throw new Error(`a stored document is no longer valid: ${checked.problems[0]?.message.en}`);
}

export const scenarioIn = ({ documents }: Setup): Scenario =>
  valueOf(readScenario(documents.scenario, valueOf(readLayout(documents.layout))));

/** How often a replay pauses, and so how often a film has a frame. */
const STEP: Seconds = 4;

interface Replaying {
  until: Seconds;
  watch?: (engine: Exercise) => void;
}

/** Gives an engine those of the inputs that it has not had, and runs it on to `until`. */
export function* playOn(engine: Exercise, inputs: TimedInput[], { until, watch }: Replaying): Work<void> {
  function* runTo(time: Seconds) {
    do {
      watch?.(engine);
      engine.advanceTo(Math.min(time, engine.now + STEP));
      yield;
    } while (engine.phase === 'running' && engine.now < time);
  }
  for (const { at, input } of inputs.slice(engine.inputCount)) {
    yield* runTo(at);
    if (!engine.apply(input).ok) throw new Error(`input ${engine.inputCount} is now refused`);
  }
  yield* runTo(until);
  watch?.(engine);
}

/** Throws unless the engine's events, from this position on, are exactly the stored ones. */
export function* insistOnSameEvents(engine: Exercise, stored: RecordedEvent[], from = 0): Work<void> {
  for (let index = from; index < Math.max(engine.events.length, from + stored.length); index++) {
    // Through JSON, as the record went; the order of keys is no difference.
    const replayed: unknown = JSON.parse(JSON.stringify(engine.events[index] ?? null));
    if (!isDeepStrictEqual(replayed, stored[index - from])) throw new Error(`event ${index} differs`);
    yield;
  }
}

/** Plays a stored exercise again, showing it to `watch` as it goes. Throws unless that gives the stored events. */
export function* replay(
  setup: Setup,
  history: History,
  library: Library,
  { rewindable, ...replaying }: Replaying & { rewindable?: boolean },
): Work<Exercise> {
  const engine = createEngine(scenarioIn(setup), setup, library, rewindable);
  yield* playOn(engine, history.inputs, replaying);
  yield* insistOnSameEvents(engine, history.events);
  return engine;
}
