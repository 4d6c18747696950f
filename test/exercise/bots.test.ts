import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../machines/common/random.ts';
import { buildDebrief } from '../../machines/exercise/debrief.ts';
import { documentOf } from '../support/content.ts';
import { followCoach } from '../support/follow-coach.ts';
import { randomTrains } from '../support/random-timetable.ts';
import { Shift } from '../support/shift.ts';

const scenarios = readdirSync('content/scenarios').map((file) => file.replace('.yaml', ''));
const seeds = (count) => Array.from({ length: count }, (_, index) => index + 1);
const digest = (shift) => createHash('sha256').update(JSON.stringify(shift.exercise.events)).digest('hex');

function outcomeOf(shift) {
  const { endReason, trains, accidents } = buildDebrief(
    shift.exercise.briefingFor('instructor'),
    shift.exercise.events,
  );
  return {
    endReason,
    stranded: trains.filter(({ finished }) => !finished).map(({ train }) => train),
    findings: shift.findings,
    accidents,
  };
}
const CLEAN = { endReason: 'all-trains-through', stranded: [], findings: [], accidents: [] };

describe.each(scenarios)('%s', (id) => {
  const document = documentOf(`scenarios/${id}`);

  it('is worked by bots over 20 seeds with every train through and no finding', () => {
    for (const seed of seeds(20))
      expect(outcomeOf(new Shift({ ...document, seed }).toEnd()), `seed ${seed}`).toEqual(CLEAN);
  });

  it('gives one record for one seed, however the clock is stepped, and another for another seed', () => {
    const stepped = new Shift({ ...document, seed: 7 });
    while (stepped.exercise.phase === 'running') stepped.wait(13.7);
    expect(digest(stepped)).toBe(digest(new Shift({ ...document, seed: 7 }).toEnd()));
    expect(digest(stepped)).not.toBe(digest(new Shift({ ...document, seed: 8 }).toEnd()));
  });

  it('has no finding for a person who follows the coach at the suggested post and keeps the register by hand', () => {
    const { post } = document.suggested;
    const shift = new Shift({
      ...document,
      people: { [post]: 'Nováková' },
      mode: 'guided',
      register: 'manual',
      patientClock: true,
    });
    expect(outcomeOf(followCoach(shift, [post]))).toEqual(CLEAN);
  });
});

describe('on the telephone-worked line', () => {
  const stations = documentOf('layouts/alder-valley').stations.map(({ id, km }) => [id, km]);
  const crowded = (seed) => ({
    seed,
    end: '23:00',
    trains: randomTrains(seed, stations, 12),
    randomDelays: { chance: 0.4, upTo: 10 },
  });

  it.each(seeds(25))('bots untangle a crowded timetable that ignores the single track (seed %i)', (seed) => {
    expect(outcomeOf(new Shift(crowded(seed)).toEnd())).toEqual(CLEAN);
  });

  it.each(seeds(4))(
    'people at every post, following the coach at their own pace, get no finding (seed %i)',
    (seed) => {
      const people = {
        amalin: 'Adam',
        'crossing-12': 'Bartoš',
        bukovice: 'Cibulková',
        kamenec: 'Doležal',
        svetlov: 'Eliáš',
        dubna: 'Fialová',
      };
      const shift = new Shift({
        ...crowded(seed),
        people,
        handover: true,
        mode: 'guided',
        register: 'manual',
        patientClock: true,
      });
      const random = seededRandom(seed, 'pace');
      expect(outcomeOf(followCoach(shift, Object.keys(people), () => 2 + random() * 8))).toEqual(CLEAN);
    },
  );

  it.each(seeds(6))('a seat can pass between a person and a bot at any moment (seed %i)', (seed) => {
    const shift = new Shift({ ...crowded(seed), register: 'manual' });
    const random = seededRandom(seed, 'seats');
    const posts = ['amalin', 'crossing-12', 'bukovice', 'kamenec', 'svetlov', 'dubna'];
    while (shift.wait(random() * 300).exercise.phase === 'running') {
      const post = posts[Math.floor(random() * posts.length)];
      shift.apply({ type: 'staff', post, person: { surname: 'Novák' } }).wait(random() * 10);
      shift.exercise.apply({ type: 'staff', post, person: null });
    }
    expect(outcomeOf(shift)).toEqual(CLEAN);
  });
});
