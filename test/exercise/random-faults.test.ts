import { expect, it } from 'vitest';
import { followCoach } from '../support/follow-coach.ts';
import { troubledShift } from '../support/random-faults.ts';
import { Shift } from '../support/shift.ts';

const seedsUpTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const outcomeOf = (shift) => [shift.unscriptedFindings, shift.view('instructor').endReason];

it.each(seedsUpTo(200))('bots get through four random troubles (seed %i)', (seed) => {
  expect(outcomeOf(new Shift(troubledShift(seed)).toEnd())).toEqual([[], 'all-trains-through']);
});

it('a station owes no release for a train that joined another in a semi-automatic section', () => {
  const shift = new Shift(troubledShift(269)).toEnd();
  expect(shift.seen({ type: 'head-passed-signal', signal: 'vrbka/1Lo', aspect: 'stop' })).not.toEqual([]);
  expect(outcomeOf(shift)).toEqual([[], 'all-trains-through']);
});

it('those shifts draw on every kind of trouble', () => {
  const types = new Set(seedsUpTo(200).flatMap((seed) => troubledShift(seed).script.map(({ type }) => type)));
  expect(types.size).toBe(20);
});

it.each(seedsUpTo(4))('so do people who follow the coach and keep their registers (seed %i)', (seed) => {
  const document = troubledShift(seed, { trains: 4 });
  const posts = new Shift(document).exercise.briefingFor('instructor').posts.map(({ id }) => id);
  const people = Object.fromEntries(posts.map((id) => [id, 'Novák']));
  const shift = new Shift({ ...document, people, mode: 'guided', register: 'manual', patientClock: true });
  followCoach(shift, posts);
  expect(outcomeOf(shift)).toEqual([[], 'all-trains-through']);
});
