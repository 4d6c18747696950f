import { planTrain } from '../../dist/machines/editor/plan-train.js';
import { Exercise } from '../../dist/machines/exercise/exercise.js';
import { BOT_SETTINGS } from '../../dist/machines/exercise/play.js';
import { readScenario } from '../../dist/machines/exercise/scenario.js';
import { readLayout } from '../../dist/machines/railway/layout/read-layout.js';
import { loadLibrary } from '../../dist/server/content/library.js';
import { lineOf, ms, percentile, scenarioOn, times } from './support.js';

const { scenarios, phrases, rules } = await loadLibrary();

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** One that was collected during the next run would be taken off that run's memory. */
const played = [];

function play(scenario) {
  const [heap, started] = [heapUsed(), performance.now()];
  const exercise = new Exercise({
    scenario,
    seed: 1,
    settings: BOT_SETTINGS,
    phrasebook: phrases.phrasebook,
    rules,
  });
  exercise.apply({ type: 'start' });
  exercise.advanceTo(scenario.end);
  const time = performance.now() - started;
  played.push(exercise);
  const memory = heapUsed() - heap;
  if (exercise.events.at(-1).reason !== 'all-trains-through')
    throw new Error(`${scenario.id} did not get through`);
  return { time, memory, simulated: exercise.now - scenario.start, events: exercise.events.length };
}

/** The best time, and the median memory, since compiled code comes and goes in the same heap. */
function bestOf(runs, scenario) {
  const results = Array.from({ length: runs }, () => play(scenario));
  const memory = percentile(
    results.map((result) => result.memory),
    0.5,
  );
  return { ...results.sort((a, b) => a.time - b.time)[0], memory };
}

/** Stopping trains from end to end of a double line, every half hour each way. */
function generated(stations, trains) {
  const layout = lineOf(stations, { block: 'automatic', tracks: 2 });
  const ids = layout.stations.map(({ id }) => id);
  const network = {
    places: layout.stations,
    lines: ids.slice(1).map((id, index) => ({ ends: [ids[index], id] })),
  };
  const run = (index) => {
    const [from, to] = index % 2 ? [ids.at(-1), ids[0]] : [ids[0], ids.at(-1)];
    return planTrain(network, {
      number: String(4501 + index),
      category: 'Os',
      from,
      to,
      departure: 600 + 900 * index,
    });
  };
  const document = scenarioOn(layout, {
    start: '0:00',
    end: '23:59',
    trains: Array.from({ length: trains }, (_, index) => run(index)),
  });
  return readScenario(document, readLayout(layout).value).value;
}

export default function simulation(report) {
  const long = bestOf(2, scenarios.find(({ scenario }) => scenario.id === 'long-shift').scenario);
  report(
    `long-shift: ${ms(long.time)} for ${long.events} events, ${Math.round((1000 * long.simulated) / long.time)}× real time`,
  );
  const base = bestOf(9, generated(5, 8));
  for (const [what, scenario] of [
    ['ten times the trains', generated(5, 80)],
    ['ten times the line', generated(41, 8)],
  ]) {
    const { time, memory } = bestOf(3, scenario);
    report(`${what}: ${times(time, base.time)} the time, ${times(memory, base.memory)} the memory`);
  }
}
