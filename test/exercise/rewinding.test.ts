import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Checkpoints, reachableFrom } from '../../machines/common/checkpoints.ts';
import { parseTimeOfDay } from '../../machines/common/time.ts';
import { Exercise } from '../../machines/exercise/exercise.ts';
import { BOT_SETTINGS } from '../../machines/exercise/play.ts';
import { documentOf, phrasebook, rules, scenarioOf } from '../support/content.ts';
import { followCoach } from '../support/follow-coach.ts';
import { troubledShift } from '../support/random-faults.ts';
import { Shift } from '../support/shift.ts';
import { local } from '../support/trains.ts';
import { wholeStateOf } from '../support/whole-state.ts';

const START = { at: 0, input: { type: 'start' } };
const lessons = readdirSync('content/scenarios')
  .map((file) => file.replace('.yaml', ''))
  .filter((id) => id !== 'long-shift');

function playOn(exercise, inputs, until) {
  for (const { at, input } of inputs.slice(exercise.inputCount).filter(({ at }) => at <= until)) {
    exercise.advanceTo(at);
    expect(exercise.apply(input)).toEqual({ ok: true });
  }
  exercise.advanceTo(until);
  return exercise;
}

/** Plays to the end, then goes back to ever earlier moments. Each must be as it was, down to the closures' variables. */
function expectToRewind({ seed = 1, ...document }, inputs = [START], settings = BOT_SETTINGS) {
  const scenario = scenarioOf(document);
  const options = { scenario, seed, settings, phrasebook, rules };
  const plain = playOn(new Exercise(options), inputs, scenario.end);
  const moments = [0.25, 0.5, 0.75].map((share) => plain.events[Math.floor(plain.events.length * share)].at);
  const exercise = new Exercise({ ...options, checkpointEvery: 5 });
  const ignored = new Set([...reachableFrom([scenario, rules]), phrasebook, exercise.events]);
  const states = moments.map((moment) => wholeStateOf(playOn(exercise, inputs, moment), ignored));
  playOn(exercise, inputs, scenario.end);

  for (const moment of moments.toReversed()) {
    expect(exercise.stepBack(moment)).toBe(exercise);
    const [before, after] = [states.pop(), wholeStateOf(playOn(exercise, inputs, moment), ignored)];
    const changed = after.findIndex((line, index) => line !== before[index]);
    expect([after[changed], after.length]).toEqual([before[changed], before.length]);
  }
  expect(JSON.stringify(playOn(exercise, inputs, scenario.end).events)).toBe(JSON.stringify(plain.events));
}

describe('an exercise that is set back is as it was, and goes on as it did', () => {
  it.each(lessons)('in %s', (id) => expectToRewind(documentOf(`scenarios/${id}`)));

  it.each([1, 2, 3, 4, 5, 6, 7, 8])('among random troubles (seed %i)', (seed) =>
    expectToRewind(troubledShift(seed, { trains: 4, troubles: 6 })),
  );

  it('with a person who keeps his own register', () => {
    const document = documentOf('scenarios/busy-afternoon');
    const shift = new Shift({ ...document, mode: 'guided', register: 'manual' });
    const inputs = [START];
    const apply = shift.apply.bind(shift);
    shift.apply = (input) => inputs.push({ at: shift.exercise.now, input }) && apply(input);
    shift.wait(60).apply({ type: 'staff', post: 'bukovice', person: { surname: 'Beneš' } });
    followCoach(shift, ['bukovice']);
    expect(inputs.length).toBeGreaterThan(100);
    expectToRewind(document, inputs, shift.exercise.settings);
  });

  it('with a train and a fault that the instructor has added', () => {
    const at = parseTimeOfDay('15:10');
    const interventions = [
      { type: 'add-train', train: local(4599, '16:20', '16:24') },
      { type: 'stage', event: { type: 'signal-dark', signal: 'svetlov/L', repair: 20 } },
    ].map((intervention) => ({ at, input: { type: 'intervene', intervention } }));
    expectToRewind(documentOf('scenarios/busy-afternoon'), [START, ...interventions]);
  });
});

it('before its first checkpoint an exercise is begun anew, and is itself left alone', () => {
  const scenario = scenarioOf(documentOf('scenarios/busy-afternoon'));
  const options = { scenario, seed: 1, settings: BOT_SETTINGS, phrasebook, rules, checkpointEvery: 100 };
  const exercise = playOn(new Exercise(options), [START], scenario.start + 1800);
  expect(exercise.stepBack(scenario.start)).toMatchObject({ phase: 'lobby', inputCount: 0, events: [] });
  expect(exercise).toMatchObject({ phase: 'running', now: scenario.start + 1800, hasCheckpoints: true });
});

describe('checkpoints', () => {
  it('restore fields, items and their order in place, and can be gone back to again', () => {
    const train = { number: 1, track: 2, late: false };
    const state = { train, queue: [1, 2], sets: new Map([['a', new Set([train])]]) };
    const checkpoints = new Checkpoints(state, () => false);
    const first = checkpoints.take();
    for (const round of [1, 2]) {
      delete train.track;
      Object.assign(train, { halted: round, track: 3 });
      state.queue.shift();
      state.sets.get('a').clear();
      state.sets.delete('a');
      state.train = undefined;
      expect(checkpoints.take()).toBe(first + 1);
      checkpoints.restore(first);
      expect(state.train).toBe(train);
      expect(JSON.stringify(train)).toBe('{"number":1,"track":2,"late":false}');
      expect(state).toEqual({ train, queue: [1, 2], sets: new Map([['a', new Set([train])]]) });
    }
  });

  it("miss a closure's own variable, which the comparison above notices", () => {
    const counter = ((calls) => ({ call: () => calls++ }))(0);
    const checkpoints = new Checkpoints(counter, () => false);
    const first = checkpoints.take();
    expect(wholeStateOf(counter, new Set())).toContain('.call.calls = 0');
    counter.call();
    checkpoints.restore(first);
    expect(wholeStateOf(counter, new Set())).toContain('.call.calls = 1');
  });
});
