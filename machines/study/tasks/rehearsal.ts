import { between, seededRandom } from '../../common/random.ts';
import { formatMinute, MINUTE, parseTimeOfDay, type Seconds } from '../../common/time.ts';
import type { Work } from '../../common/work.ts';
import { Exercise } from '../../exercise/exercise.ts';
import { BOT_SETTINGS, playTo } from '../../exercise/play.ts';
import { readScenario, type Scenario } from '../../exercise/scenario.ts';
import type { Step } from '../../exercise/view.ts';
import type { Phrasebook } from '../../phrases/phrasebook.ts';
import type { RuleCard } from '../../procedures/rules.ts';
import type { Line, Scene } from './task.ts';

export interface Lesson {
  scenario: Scenario;
  documents: { scenario: unknown };
}

export interface Checkers {
  phrasebook: Phrasebook;
  rules: readonly RuleCard[];
}

/** A step that a bot took, and how many events had come before it. */
export interface Moment extends Step {
  post: string;
  at: Seconds;
  after: number;
}

/** A lesson as bots played it. Tasks are cut from it, so their situations are ones that really arise. */
export interface Rehearsal {
  exercise: Exercise;
  seed: number;
  moments: Moment[];
}

const TRAIN_KEYS = ['number', 'train', 'as', 'drivers', 'behind'];

/** The same lesson at another time of day and with other train numbers, where it allows of that. */
export function varied({ scenario, documents }: Lesson, seed: number): Scenario {
  const random = seededRandom(seed, 'variation');
  const [later, higher] = [between(random, 0, 90) * MINUTE, between(random, 0, 40) * 2];
  const vary = (value: unknown, key = ''): unknown => {
    if (Array.isArray(value)) return value.map((entry) => vary(entry, key));
    if (typeof value === 'object' && value !== null)
      return Object.fromEntries(Object.entries(value).map(([name, entry]) => [name, vary(entry, name)]));
    if (typeof value === 'number' && TRAIN_KEYS.includes(key)) return value + higher;
    const time = typeof value === 'string' ? parseTimeOfDay(value) : undefined;
    return time === undefined ? value : formatMinute(time + later);
  };
  const read = readScenario(vary(documents.scenario), scenario.layout);
  return read.ok
    ? { ...read.value, script: read.value.script.filter(({ type }) => type !== 'mistake') }
    : scenario;
}

export function* rehearse(lesson: Lesson, seed: number, checkers: Checkers): Work<Rehearsal> {
  const moments: Moment[] = [];
  const exercise: Exercise = new Exercise({
    ...checkers,
    seed,
    scenario: varied(lesson, seed),
    settings: BOT_SETTINGS,
    onStep: (post, step) => moments.push({ ...step, post, at: exercise.now, after: exercise.events.length }),
  });
  exercise.apply({ type: 'start' });
  yield* playTo(exercise, exercise.scenario.end);
  return { exercise, seed, moments };
}

export function nameOf({ exercise }: Rehearsal, post: string): string {
  const place = exercise.scenario.layout.places.get(post);
  return place?.kind === 'crossing' ? `Přejezd ${place.name}` : (place?.name ?? post);
}

export const sceneOf = (rehearsal: Rehearsal, { post, at }: Moment): Scene => ({
  at,
  post: nameOf(rehearsal, post),
  surname: rehearsal.exercise.viewFor(post).speaker?.surname ?? '',
});

/** What was said on a circuit, each line with its reading and its place in the record. */
export const talkOn = (rehearsal: Rehearsal, circuit: string) =>
  rehearsal.exercise.events.flatMap((event, index) => {
    if (event.type !== 'said' || event.circuit !== circuit || !event.reading) return [];
    const line: Line = { at: event.at, speaker: nameOf(rehearsal, event.post), text: event.text };
    return [{ index, line, reading: event.reading }];
  });
