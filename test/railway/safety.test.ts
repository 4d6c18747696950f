import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../machines/common/random.ts';
import { stepsFor } from '../../machines/exercise/coach.ts';
import { documentOf } from '../support/content.ts';
import { Shift } from '../support/shift.ts';
import { riverMain } from './bare-railway.ts';

const PANELS = ['javorna', 'kozlov', 'mlynec'];

function randomCommand(briefing, view, advice, pick) {
  const { routes, drawing, lines } = briefing;
  // Routes that trains are waiting for come up more often, so that the station is never still.
  const wanted = routes.filter(
    ({ kind, track }) =>
      kind === 'entry' || (kind === 'exit' && view.trains.some((train) => train.track === track)),
  );
  const shunting = Object.keys(view.panel.signals).filter((id) => view.panel.signals[id].aspect === 'shunt');
  const signal = pick(drawing.signals).id;
  const points = pick([...drawing.points, ...drawing.derailers]).id;
  const train = pick(view.trains)?.train ?? 'none';
  return pick([
    ...Array.from({ length: 4 }, () => ({ type: 'setRoute', route: pick(wanted).id })),
    { type: 'setRoute', route: pick(routes).id, onSight: pick([false, false, true]), confirmed: true },
    { type: 'setThroughRoute', entry: pick(wanted).id, exit: pick(routes).id },
    { type: 'cancelRoute', signal: pick(routes).signal },
    { type: 'cancelRoute', signal: pick(shunting) ?? signal },
    ...Array.from({ length: 5 }, () => advice),
    { type: 'releaseRoute', signal, confirmed: true },
    { type: 'setSignal', signal, aspect: pick(['stop', 'proceed']) },
    { type: 'throwPoints', points, position: pick(['normal', 'reverse']) },
    { type: 'throwPoints', points, position: pick(['normal', 'reverse']) },
    { type: 'lockPoints', points, locked: pick([true, false, false, false]) },
    { type: 'consent', line: pick(lines).id, action: pick(['request', 'grant']) },
    { type: 'dispatch', train },
    { type: 'dispatch', train },
  ]);
}

/** What must never be so, judged from the true panel and the layout alone. */
function violations({ sections, signals, points, blocks }) {
  const found = [];
  const locked = Object.values(signals).flatMap(({ route, aspect }) =>
    route ? [{ ...route, aspect, route: riverMain.routes.get(route.id) }] : [],
  );
  const whole = locked
    .filter(({ state }) => state === 'setting' || state === 'set' || state === 'cancelling')
    .map(({ route }) => route);
  for (const [index, route] of whole.entries()) {
    for (const other of whole.slice(index + 1)) {
      if (route.sections.some((section) => other.sections.includes(section)))
        found.push(`${route.id} shares a section with ${other.id}`);
      if (route.kind === 'exit' && other.kind === 'exit' && route.line === other.line)
        found.push(`${route.id} and ${other.id} lead onto one line`);
    }
  }
  for (const { route, aspect } of locked.filter((entry) => entry.aspect !== 'stop')) {
    const detected = aspect === 'proceed' ? route.sections : route.sections.slice(0, -1);
    if (detected.some((section) => sections[section].occupied))
      found.push(`${route.id} is clear into an occupied section`);
    if (route.holds.some(({ element, position }) => points[element.id].position !== position))
      found.push(`${route.id} is clear over wrong points`);
    const block = route.kind === 'exit' && blocks[route.line.id];
    if (
      block &&
      (block.direction !== route.signal.facing || block.sections.at(route.signal.facing === 1 ? 0 : -1))
    )
      found.push(`${route.id} is clear onto a closed line`);
  }
  for (const [id, { aspect, route }] of Object.entries(signals)) {
    const { kind, node, facing, place } = riverMain.signals.get(id);
    if (aspect === 'proceed' && kind === 'automatic' && sections[node.edges[facing][0].section].occupied)
      found.push(`${id} is clear into an occupied section`);
    if (aspect !== 'stop' && kind !== 'automatic' && PANELS.includes(place) && !route)
      found.push(`${id} is clear without a route`);
  }
  return found;
}

/** Replays the record: points never start or go on moving while their section is occupied. */
function pointsMovedUnderTrains(shift) {
  const occupied = new Set();
  const moving = new Map();
  return shift.seen({}).flatMap((event) => {
    if (!PANELS.includes(event.place)) return [];
    if (event.type === 'section') occupied[event.occupied ? 'add' : 'delete'](event.section);
    if (event.type === 'points' && event.position === 'moving')
      moving.set(event.points, riverMain.movables.get(event.points).section);
    else if (event.type === 'points') moving.delete(event.points);
    return [...moving].filter(([, section]) => occupied.has(section)).map(([id]) => `${id} at ${event.at}`);
  });
}

describe('whatever is tried at the panels', () => {
  it.each([1, 2, 3, 4, 5, 6, 7, 8])(
    'no conflicting routes, no points moved under a train, no proceed into an occupied section (seed %i)',
    (seed) => {
      const random = seededRandom(seed, 'panel');
      const pick = (items) => items[Math.floor(random() * items.length)];
      const people = Object.fromEntries(PANELS.map((post) => [post, 'Novák']));
      const shift = new Shift({ ...documentOf('scenarios/long-shift'), people, seed, mode: 'exam' });
      const briefings = Object.fromEntries(PANELS.map((post) => [post, shift.exercise.briefingFor(post)]));
      const { simulation } = shift.exercise;
      // What a bot would do keeps trains coming, whatever else is tried.
      const adviceAt = (post) =>
        stepsFor([simulation.situationOf(post)], (intent) => simulation.commandOf(post, intent))[0]
          ?.command ?? { type: 'stopShunting' };
      let carriedOut = 0;
      for (let count = 0; count < 1500 && shift.wait(random() * 6).exercise.phase === 'running'; count++) {
        const post = pick(PANELS);
        if (shift.try(post, randomCommand(briefings[post], shift.view(post), adviceAt(post), pick))) continue;
        carriedOut++;
        expect(violations(shift.view('instructor').panel)).toEqual([]);
      }
      expect(pointsMovedUnderTrains(shift)).toEqual([]);
      expect(shift.events('accident')).toEqual([]);
      expect(carriedOut).toBeGreaterThan(150);
      expect(
        shift.seen({ type: 'head-passed-signal' }).filter(({ place }) => PANELS.includes(place)).length,
      ).toBeGreaterThan(10);
    },
  );
});
