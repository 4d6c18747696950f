import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../machines/common/random.ts';
import { engine } from '../procedures/linden.ts';
import { documentOf, scenarioOf } from '../support/content.ts';
import { followCoach } from '../support/follow-coach.ts';
import { shuntingShift } from '../support/random-shunting.ts';
import { Shift } from '../support/shift.ts';
import { train } from '../support/trains.ts';

const seeds = (count) => Array.from({ length: count }, (_, index) => index + 1);
const outcome = (shift) => [shift.view('instructor').endReason, shift.unscriptedFindings];
const CLEAN = ['all-trains-through', []];

it.each(seeds(30))('bots fit a random task and a PMD in between trains (seed %i)', (seed) => {
  expect(outcome(new Shift(shuntingShift(seed)).toEnd())).toEqual(CLEAN);
});

it.each(seeds(3))('so do people at every post, who follow the coach at their own pace (seed %i)', (seed) => {
  const posts = new Shift(shuntingShift(seed)).exercise.briefingFor('instructor').posts.map(({ id }) => id);
  const people = Object.fromEntries(posts.map((id) => [id, 'Novák']));
  const shift = new Shift({
    ...shuntingShift(seed),
    people,
    handover: true,
    mode: 'guided',
    register: 'manual',
    patientClock: true,
  });
  const random = seededRandom(seed, 'pace');
  followCoach(shift, posts, () => 2 + random() * 6);
  expect(outcome(shift)).toEqual(CLEAN);
});

it.each(seeds(12))(
  'whatever a leader does between the bot’s steps, no vehicle is lost or doubled (seed %i)',
  (seed) => {
    const [id, post] = [
      ['pick-up-freight', 'lipova-leader'],
      ['shunting-between-trains', 'tisova-leader'],
    ][seed % 2];
    const shift = new Shift(documentOf(`scenarios/${id}`)).until({ change: 'job-begun' });
    const random = seededRandom(seed, 'leader');
    const pick = (items) => items[Math.floor(random() * items.length)];
    const ids = () =>
      shift
        .view(post)
        .yard.cuts.flatMap(({ cars }) => cars.map((car) => car.id))
        .sort();
    const before = ids();
    for (
      let turn = 0;
      turn < 40 && shift.exercise.phase === 'running' && shift.view(post).yard.jobs.length > 0;
      turn++
    ) {
      expect(ids()).toEqual(before);
      shift.apply({ type: 'staff', post, person: { surname: 'Novák' } });
      const car = pick(before);
      shift.try(
        post,
        pick([
          {
            type: 'shunt',
            direction: pick([1, -1]),
            metres: pick([undefined, 15, 150]),
            couple: random() < 0.5,
          },
          { type: 'haltShunting' },
          { type: 'uncouple', car },
          { type: 'secure', car, handBrake: random() < 0.5, chocked: random() < 0.5 },
        ]),
      );
      shift.wait(random() * 20).exercise.apply({ type: 'staff', post, person: null });
      shift.wait(random() * 30);
    }
    expect(shift.seen({ type: 'vehicles' }).length).toBeGreaterThan(5);
  },
);

describe('a scenario is refused, with the cause, for', () => {
  const freight = train(1, 'Mn', ['habrov 7:02 #1', 'lipova 7:10-7:40 #3', 'tisova 7:48 #3'], {
    length: 60,
    vehicles: [engine('E'), 'a'],
  });
  const task = { station: 'lipova', after: [1], forms: [1] };
  const run = { towards: 'tisova', km: 9, track: 3, minutes: 20 };
  const standing = [{ station: 'lipova', track: 2, vehicles: [engine('P')] }];

  it.each([
    [
      'a station with no leader',
      { shunting: [{ ...task, station: 'habrov' }] },
      'shunting.0.station: "habrov" is not a station with a shuntLeader.',
    ],
    [
      'a track that is not there',
      { shunting: [{ ...task, leave: { 9: ['a'] } }] },
      'shunting.0.leave.9: "lipova" has no track 9.',
    ],
    [
      'a wagon that is not there',
      { shunting: [{ ...task, leave: { 5: ['z'] } }] },
      'shunting.0: Vehicle z is not at "lipova" by then.',
    ],
    [
      'a train that is never made up again',
      { shunting: [{ ...task, forms: [] }] },
      'under "forms" if it leaves',
    ],
    [
      'a train that ends up on a siding',
      { shunting: [{ ...task, leave: { 5: ['E'] } }] },
      'Train 1 has to end up alone on a running track',
    ],
    [
      'wagons without a crew',
      { shunting: [{ ...task, crew: false, leave: { 5: ['a'] } }] },
      'without a crew a light engine',
    ],
    [
      'one id for two vehicles',
      { standing: [{ station: 'lipova', track: 5, vehicles: ['a'] }] },
      'standing.0.vehicles.0',
    ],
    [
      'vehicles longer than their train',
      { trains: [{ ...freight, length: 20 }] },
      'vehicles of no more than its 20 m',
    ],
    [
      'a kilometre off the line',
      { standing, shunting: [{ station: 'lipova', engine: 'P', pmd: { ...run, km: 3 } }] },
      'shunting.0.pmd.km',
    ],
    [
      'help for a train that does not fail',
      { standing, shunting: [{ station: 'lipova', engine: 'P', pmd: { ...run, fetch: 1 } }] },
      'the script has to make it fail',
    ],
  ])('%s', (_, changes, message) => {
    expect(() => scenarioOf({ layout: 'linden-branch', trains: [freight], ...changes })).toThrow(message);
  });
});
