import { required } from '../../common/collections.ts';
import { type Random, shuffled } from '../../common/random.ts';
import type { Text } from '../../common/text.ts';
import { MINUTE, type Seconds } from '../../common/time.ts';
import type { Work } from '../../common/work.ts';
import { Exercise } from '../../exercise/exercise.ts';
import { BOT_SETTINGS, playTo } from '../../exercise/play.ts';
import type { Step } from '../../exercise/view.ts';
import type { Finding } from '../../procedures/rules.ts';
import { legFrom } from '../../railway/timetable.ts';
import { type Checkers, type Lesson, nameOf, type Rehearsal, varied } from './rehearsal.ts';
import type { PlannedStep, TaskOf, Verdict } from './task.ts';

const OPENING = ['offer', 'announce'];
const SENDING = [
  ...OPENING,
  'request-consent',
  'pre-announce',
  'order-exit-route',
  'clear-exit-signal',
  'set-exit-route',
  'dispatch-by-signal',
  'call-to-readiness',
  'dispatch',
  'acknowledge-clearance',
];
const RECEIVING = ['accept', 'repeat-announcement', 'set-entry-route', 'give-clearance', 'release-block'];
export const STEP_CODES = [...SENDING, ...RECEIVING];
/** Other ways of taking the same steps, which the coach must not take for the learner. */
const STAND_INS = ['offer-with-clearance', 'announce-again', 'let-pass'];

const FEWEST = 5;
const LOOK_AGAIN: Seconds = 5;
/** Longer than any train takes from one station to the next. */
const PATIENCE: Seconds = 15 * MINUTE;

const isOwn = ({ post, code }: { post: string; code: string }, [from, to]: [string, string]) =>
  post === from ? [...SENDING, ...STAND_INS].includes(code) : post === to && RECEIVING.includes(code);

/** What two dispatchers did to get a train from one to the other. */
export function journeysIn({ exercise, moments }: Rehearsal) {
  const { timetable, layout, script } = exercise.scenario;
  if (script.length > 0) return [];
  return moments.flatMap(({ code, post, at, params: { train = '' } }, index) => {
    const leg = legFrom(timetable.services.get(train), post);
    if (!OPENING.includes(code) || !leg || leg.banked || leg.excursion) return [];
    const ends: [string, string] = [post, leg.to.place];
    const steps = moments
      .slice(index)
      .filter((moment) => moment.params.train === train && isOwn(moment, ends))
      .map((moment): PlannedStep => ({ post: moment.post, code: moment.code, command: moment.command }));
    const isPlain =
      new Set(steps.map((step) => step.code)).size === steps.length &&
      steps.every((step) => STEP_CODES.includes(step.code)) &&
      ends.every((end) => !layout.stations.get(end)?.workedFrom);
    return isPlain && steps.length >= FEWEST ? [{ train, at, ends, steps, block: leg.line.block }] : [];
  });
}

export function* stepsTask(
  rehearsal: Rehearsal,
  block: string,
  random: Random,
  lesson: Lesson,
  checkers: Checkers,
): Work<TaskOf<'steps'> | undefined> {
  const journeys = journeysIn(rehearsal).filter((journey) => journey.block === block);
  for (const { train, at, ends, steps: inOrder } of shuffled(random, journeys)) {
    // The opening is never shown first, or a list left as it came could be right.
    const mixed = shuffled(random, inOrder);
    const steps = mixed[0] === inOrder[0] ? mixed.toReversed() : mixed;
    const order = inOrder.map((step) => steps.indexOf(step));
    const task: TaskOf<'steps'> = {
      kind: 'steps',
      prompt: {
        kind: 'steps',
        train,
        block,
        from: nameOf(rehearsal, ends[0]),
        to: nameOf(rehearsal, ends[1]),
        steps: steps.map(({ post, code }) => ({ post: nameOf(rehearsal, post), code })),
      },
      solution: { order },
      key: { lesson: lesson.scenario.id, seed: rehearsal.seed, at, ends, steps },
    };
    if ((yield* markSteps(task, order, lesson, checkers)).right) return task;
  }
  return undefined;
}

function explain(position: number, findings: Finding[], { rules }: Checkers): Text[] {
  const reasons = findings.slice(0, 2).flatMap(({ rule, articles }) => {
    const needed = rules.find(({ id }) => id === rule)?.breach?.required;
    const cited = articles.join(', ');
    return needed ? [{ cs: `${needed.cs} (čl. ${cited})`, en: `${needed.en} (art. ${cited})` }] : [];
  });
  return [
    { cs: `Pořadí selže u kroku ${position}.`, en: `The order fails at step ${position}.` },
    ...(reasons.length > 0
      ? reasons
      : [{ cs: 'V tu chvíli jej ještě nelze provést.', en: 'It cannot be done yet at that point.' }]),
  ];
}

/** Works the train in the learner's order on the simulator, so that every order that D2 allows is right. */
export function* markSteps(
  { key, prompt: { train } }: TaskOf<'steps'>,
  order: number[],
  lesson: Lesson,
  checkers: Checkers,
): Work<Verdict> {
  const { seed, ends, steps } = key;
  if (order.length !== steps.length || steps.some((_, index) => !order.includes(index)))
    return { right: false, why: [] };
  const scenario = varied(lesson, seed);
  const exercise = new Exercise({
    ...checkers,
    scenario,
    seed,
    settings: { ...BOT_SETTINGS, mode: 'guided' },
  });
  exercise.apply({ type: 'start' });
  yield* playTo(exercise, key.at - 1);
  for (const post of ends) {
    const surname = required(scenario.layout.places.get(post)?.surname, `a dispatcher at ${post}`);
    exercise.apply({ type: 'staff', post, person: { surname } });
  }

  /** Does whatever else is due at both stations, and returns the learner's steps as the coach has them now. */
  function routine(): (Step & { post: string })[] {
    return ends.flatMap((post) => {
      const coached = exercise.viewFor(post).steps.map((step) => ({ ...step, post }));
      const own = coached.filter((step) => step.params.train === train && isOwn(step, ends));
      const other = coached.find((step) => !own.includes(step) && step.dueAt === undefined);
      if (other) exercise.apply({ type: 'command', post, command: other.command });
      return own;
    });
  }

  const findingsSince = (count: number) =>
    exercise.events
      .slice(count)
      .flatMap((event) => (event.type === 'finding' && event.finding.train === train ? [event.finding] : []));

  for (const [index, position] of order.entries()) {
    const { post, code, command } = required(steps[position], 'a step');
    const [since, recorded] = [exercise.now, exercise.events.length];
    let objections: Finding[] | undefined;
    for (;;) {
      const coached = routine().find((step) => step.post === post && step.code === code);
      const outcome =
        coached?.dueAt === undefined
          ? exercise.apply({ type: 'command', post, command: coached?.command ?? command })
          : undefined;
      exercise.advanceTo(exercise.now + LOOK_AGAIN);
      if (outcome?.ok) break;
      objections ??= outcome?.refusal.findings;
      if (exercise.phase !== 'running' || exercise.now > since + PATIENCE)
        return { right: false, why: explain(index + 1, objections ?? [], checkers) };
      yield;
    }
    const earned = findingsSince(recorded);
    if (earned.length > 0) return { right: false, why: explain(index + 1, objections ?? earned, checkers) };
  }
  return { right: true, why: [] };
}
