import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../machines/common/random.ts';
import { documentOf } from '../support/content.ts';
import { followCoach } from '../support/follow-coach.ts';
import { randomTrains } from '../support/random-timetable.ts';
import { Shift } from '../support/shift.ts';

const STATIONS = {
  'alder-valley': ['amalin', 'bukovice', 'svetlov', 'dubna'],
  'river-main': ['javorna', 'kozlov', 'mlynec', 'nivice', 'orlice', 'pasecna'],
};

describe.each(Object.entries(STATIONS))('on %s, with signals sticking at random', (layout, ids) => {
  const chain = ids.map((id) => [
    id,
    documentOf(`layouts/${layout}`).stations.find((station) => station.id === id).km,
  ]);

  function troubled(seed, count) {
    const document = {
      seed,
      layout,
      end: '23:00',
      trains: randomTrains(seed, chain, count),
      randomDelays: { chance: 0.4, upTo: 10 },
    };
    const routes = ids.flatMap((id) => new Shift(document).layout.stations.get(id).routes);
    const barred = routes.filter(({ kind, line }) => kind === 'exit' && line.block === 'semi-automatic');
    const random = seededRandom(seed, 'faults');
    const script = [...new Set(routes.map(({ signal }) => signal))]
      .filter((signal) => !barred.some((route) => route.signal === signal))
      .map(({ id }) => {
        const after = Math.floor(random() * 40);
        return {
          type: 'signal-stuck',
          signal: id,
          at: '7:00',
          after,
          chance: 0.6,
          until: { at: '7:20', after: after + Math.floor(random() * 90) },
        };
      });
    return { ...document, script };
  }

  function expectClean(shift) {
    expect([shift.findings, shift.view('instructor').endReason]).toEqual([[], 'all-trains-through']);
    expect(shift.seen({ type: 'head-passed-signal', aspect: 'call-on' })).not.toEqual([]);
  }

  it.each(Array.from({ length: 8 }, (_, index) => index + 1))(
    'bots call every train through with no finding (seed %i)',
    (seed) => {
      expectClean(new Shift(troubled(seed, 10)).toEnd());
    },
  );

  it.each([1, 2])('so do people who follow the coach and keep their registers (seed %i)', (seed) => {
    const { posts } = new Shift(troubled(seed, 5)).exercise.briefingFor('instructor');
    const people = Object.fromEntries(
      posts.filter(({ id }) => ids.includes(id)).map(({ id }) => [id, 'Novák']),
    );
    const shift = new Shift({
      ...troubled(seed, 5),
      people,
      handover: true,
      mode: 'guided',
      register: 'manual',
      patientClock: true,
    });
    followCoach(shift, Object.keys(people));
    expectClean(shift);
  });
});
