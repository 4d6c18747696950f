import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../machines/common/random.ts';
import { buildDebrief } from '../../machines/exercise/debrief.ts';
import { documentOf } from '../support/content.ts';
import { followCoach } from '../support/follow-coach.ts';
import { randomTrains } from '../support/random-timetable.ts';
import { Shift } from '../support/shift.ts';
import { train } from '../support/trains.ts';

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
    findings: shift.unscriptedFindings,
    accidents,
  };
}
const CLEAN = { endReason: 'all-trains-through', stranded: [], findings: [], accidents: [] };

describe.each(scenarios)('%s', (id) => {
  const document = documentOf(`scenarios/${id}`);

  it.each(seeds(20))(
    'is worked by bots with every train through and no finding outside its script (seed %i)',
    (seed) => {
      const randomDelays = { chance: 0.4, upTo: 6 };
      expect(outcomeOf(new Shift({ randomDelays, ...document, seed }).toEnd())).toEqual(CLEAN);
    },
  );

  it('gives one record for one seed, however the clock is stepped, and another for another seed', () => {
    const stepped = new Shift({ ...document, seed: 7 });
    while (stepped.exercise.phase === 'running') stepped.wait(13.7);
    expect(digest(stepped)).toBe(digest(new Shift({ ...document, seed: 7 }).toEnd()));
    expect(digest(stepped)).not.toBe(digest(new Shift({ ...document, seed: 8 }).toEnd()));
  });
});

describe('on the double line and its branch', () => {
  const { stations } = documentOf('layouts/river-main');
  const chain = (...ids) => ids.map((id) => [id, stations.find((station) => station.id === id).km]);
  const main = chain('javorna', 'kozlov', 'mlynec', 'nivice', 'orlice', 'pasecna');
  const branch = chain('javorna', 'kozlov', 'rybna', 'strizov', 'trebel', 'ulehle');
  const crowded = (seed) => ({
    seed,
    layout: 'river-main',
    end: '23:00',
    randomDelays: { chance: 0.4, upTo: 10 },
    trains: [
      ...randomTrains(seed, main, 16),
      ...randomTrains(seed + 1000, branch, 12).map((train) => ({ ...train, number: train.number + 100 })),
    ],
  });

  it.each(seeds(10))('bots untangle a crowded timetable that ignores the tracks (seed %i)', (seed) => {
    expect(outcomeOf(new Shift(crowded(seed)).toEnd())).toEqual(CLEAN);
  });

  it.each(seeds(2))(
    'people at every post, following the coach at their own pace, get no finding (seed %i)',
    (seed) => {
      const { posts } = new Shift(crowded(seed)).exercise.briefingFor('instructor');
      const people = Object.fromEntries(posts.map(({ id }) => [id, 'Novák']));
      const trains = crowded(seed).trains.filter((_, index) => index % 3 === 0);
      const shift = new Shift({
        ...crowded(seed),
        trains,
        people,
        handover: true,
        mode: 'guided',
        register: 'manual',
        patientClock: true,
      });
      const random = seededRandom(seed, 'pace');
      followCoach(shift, Object.keys(people), () => 2 + random() * 8);
      expect(outcomeOf(shift)).toEqual(CLEAN);
    },
  );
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
      followCoach(shift, Object.keys(people), () => 2 + random() * 8);
      expect(outcomeOf(shift)).toEqual(CLEAN);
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

describe('a bot in the hand-worked station', () => {
  const trains = [train(15001, 'Os', ['rybna 7:02 #1', 'strizov 7:07-7:20 #1', 'trebel 7:26'])];
  const worked = () => {
    const shift = new Shift({ layout: 'river-main', people: { strizov: 'Novák' }, trains }).wait(10);
    return shift
      .say('strizov', 'rybna', 'Ano, přijímám vlak 15001 s odjezdem z Rybné v 7.02. Novák.')
      .at('7:03');
  };
  const leftToBots = (shift) => shift.apply({ type: 'staff', post: 'strizov', person: null }).toEnd();

  it('reports a route with the supplement that it was ordered with (art. 478)', () => {
    const shift = worked().say('strizov', 'strizov-1', 'Vlak 15001 z Rybné na první kolej.').wait(90);
    expect(shift.talk).toContain(
      'strizov-1: První stanoviště. Pro vlak 15 001 z Rybné na první kolej postaveno a volno. Krejčí.',
    );
    expect(outcomeOf(leftToBots(shift))).toEqual(CLEAN);
  });

  it('leaves an exit ordered too soon alone while its train is being let in', () => {
    const shift = worked().say('strizov', 'strizov-1', 'Vlak 15001 na první kolej.').wait(60);
    shift
      .do('strizov', { type: 'setSignal', signal: 'strizov/L', aspect: 'proceed' })
      .say('strizov', 'strizov-1', 'Vlak 15001 z první koleje.');
    expect(outcomeOf(leftToBots(shift))).toEqual(CLEAN);
    expect(shift.seen({ type: 'train-stopped-at-signal' })).toEqual([]);
  });
});

describe('a bot that is asked about a train', () => {
  it('gives its clearance again if the first was missed (art. 256)', () => {
    const shift = new Shift({ trains: [train(4501, 'Os', ['amalin 7:02', 'bukovice 7:05'])] }).until({
      type: 'train-on-crossing',
    });
    shift
      .apply({ type: 'staff', post: 'amalin', person: { surname: 'Hrubý' } })
      .say('amalin', 'bukovice', 'Službu převzal Hrubý.');
    shift.until({ type: 'train-arrived' }).say('amalin', 'bukovice', 'Dojel vlak 4501 do Bukovic?').wait(20);
    expect(shift.talk.filter((line) => line === 'bukovice: Vlak 4501 v Bukovicích. Jelínková.')).toHaveLength(
      2,
    );
  });

  it('answers three rings with five and the words while it is not in (art. 277)', () => {
    const trains = [train(85001, 'Mn', ['kozlov 7:02 #5', 'rybna 7:12'], { length: 100 })];
    const shift = new Shift({ layout: 'river-main', trains }).until({ type: 'train-entered-section' });
    shift
      .apply({ type: 'staff', post: 'kozlov', person: { surname: 'Novák' } })
      .ring('kozlov', 'hajenka', 'three')
      .wait(20);
    expect(shift.events('rang').at(-1)).toMatchObject({ post: 'hajenka', pattern: 'five' });
    expect(shift.talk.at(-1)).toBe('hajenka: Trať obsazena. Strnad.');
  });
});
