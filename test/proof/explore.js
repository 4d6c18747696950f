import { obtain } from '../../dist/machines/common/collections.js';
import { Exercise } from '../../dist/machines/exercise/exercise.js';
import { loadPhrases } from '../../dist/server/content/phrases.js';
import { loadRules } from '../../dist/server/content/rules.js';
import { scenarioOn } from './line.js';
import { coachedAt, isIdle, menuOf, troublesIn } from './moves.js';
import { dangerIn, stateOf } from './state.js';

const rules = await loadRules();
const { phrasebook: book } = await loadPhrases();
const readings = new Map();
const phrasebook = {
  ...book,
  parse: (text, context) => obtain(readings, text, () => book.parse(text, context)),
};

const SETTINGS = { mode: 'practice', register: 'automatic', patientClock: false };
/** If nothing has changed after this many seconds, nothing will until somebody acts. */
const LONGEST_WAIT = 300;
const MOST_ROUTINE = 10;
const WAIT = { type: 'wait' };

/** One way through the exercise. An exercise cannot be copied, so a way is taken up again by playing its inputs. */
class Run {
  constructor(scenario, inputs) {
    this.exercise = new Exercise({ scenario, seed: 1, settings: SETTINGS, phrasebook, rules });
    this.inputs = [];
    const { posts } = this.exercise.simulation.roster;
    for (const post of posts)
      this.exercise.apply({
        type: 'staff',
        post,
        person: { surname: scenario.layout.places.get(post).surname },
      });
    this.exercise.apply({ type: 'start' });
    // The search asks the posts itself; this would only work out their steps a second time.
    this.exercise.simulation.roster.alert = () => undefined;
    for (const input of inputs) this.take(input);
  }

  take(input) {
    this.inputs.push(input);
    if (input.type === 'wait') this.exercise.advanceTo(input.until);
    else this.exercise.apply(input);
  }

  /** Takes the routine steps, and waits while the points move. */
  settle() {
    const { exercise } = this;
    const { simulation, scenario } = exercise;
    for (let taken = 0; taken < MOST_ROUTINE && exercise.phase === 'running'; taken++) {
      const [input] = simulation.roster.posts.flatMap((post) =>
        coachedAt(post, simulation).routine.map(({ command }) => ({ type: 'command', post, command })),
      );
      if (this.inputs.at(-1).command?.type === 'setRoute')
        this.take({ type: 'wait', until: exercise.now + scenario.layout.localRules.pointsSeconds });
      else if (input) this.take(input);
      else return;
    }
  }

  /** Lets the trains, the drivers and the equipment go on until the state is another. */
  wait(state) {
    const { exercise } = this;
    const { clock } = exercise.simulation;
    const limit = clock.now + LONGEST_WAIT;
    while (exercise.phase === 'running' && clock.next <= limit) {
      exercise.advanceTo(clock.next);
      if (stateOf(exercise) !== state) break;
    }
    this.inputs.push({ type: 'wait', until: clock.now });
  }
}

function describe(input) {
  if (input.type !== 'command') return input.intervention?.type ?? 'wait';
  return `${input.post}: ${input.command.text ?? JSON.stringify(input.command)}`;
}

/** The states from which no way leads to one of `ends`. */
function stranded(states, ends) {
  const reached = new Set(ends);
  for (const state of reached) for (const earlier of states.get(state).from) reached.add(earlier);
  return [...states.keys()].filter((state) => !reached.has(state));
}

/**
 * Visits every state that can be reached with no finding, and returns how many there are, or the first that is unsafe
 * or from which the trains cannot all get through. With `failure` the block fails under way, and is mended.
 * Findings that cite `without` do not count, as if that article's guard were not there.
 */
export function explore({ block, trains, failure = false, without, onProgress }) {
  const scenario = scenarioOn(block, trains);
  const counts = ({ articles }) => !articles.includes(without);
  let run = new Run(scenario, []);
  const menus = run.exercise.simulation.roster.posts.map((post) => [
    post,
    menuOf(post, scenario, phrasebook, !failure),
  ]);

  function movesIn(exercise) {
    const { simulation } = exercise;
    const commands = menus.flatMap(([post, menu]) => {
      const moves = [...menu, ...coachedAt(post, simulation).free].filter(
        (move) => !isIdle(move, post, simulation),
      );
      return [...new Map(moves.map(({ command }) => [JSON.stringify(command), command])).values()]
        .filter((command) => {
          const { refusal, missing } = exercise.advise(post, command).advice;
          return !refusal && !missing.some(counts);
        })
        .map((command) => ({ type: 'command', post, command }));
    });
    const troubles = failure ? troublesIn(simulation) : [];
    return [...commands, ...troubles.map((intervention) => ({ type: 'intervene', intervention })), WAIT];
  }

  const first = stateOf(run.exercise);
  const states = new Map([[first, { inputs: [], from: [], moves: movesIn(run.exercise) }]]);
  const ends = [];
  let transitions = 0;
  const result = (problem, inputs = []) => ({
    states: states.size,
    transitions,
    problem,
    steps: inputs.map(describe),
  });

  // A Map's loop reaches what is added during it, so this goes breadth first and finds the shortest bad run.
  for (const [state, { inputs, moves }] of states) {
    run = undefined;
    for (const move of moves.splice(0)) {
      run ??= new Run(scenario, inputs);
      const { exercise } = run;
      const recorded = exercise.events.length;
      if (move === WAIT) run.wait(state);
      else run.take(move);
      run.settle();
      const breached = exercise.events.slice(recorded).some(({ finding }) => finding && counts(finding));
      const reached = breached ? undefined : stateOf(exercise);
      if (reached === state && move !== WAIT) {
        run.inputs = [...inputs];
        continue;
      }
      const taken = run.inputs;
      run = undefined;
      if (!reached || reached === state) continue;
      transitions++;
      if (!states.has(reached)) {
        const { allThrough } = exercise.simulation.fleet;
        const goesOn = exercise.phase === 'running' && !allThrough;
        states.set(reached, { inputs: taken, from: [], moves: goesOn ? movesIn(exercise) : [] });
        if (dangerIn(exercise)) return result(dangerIn(exercise), taken);
        if (states.size % 1000 === 0) onProgress?.(states.size);
        if (allThrough) ends.push(reached);
      }
      states.get(reached).from.push(state);
    }
  }
  const [stuck] = stranded(states, ends);
  return stuck ? result('the line is stuck', states.get(stuck).inputs) : result();
}
