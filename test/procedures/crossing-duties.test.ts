import { describe, expect, it } from 'vitest';
import { liesWithin } from '../../machines/procedures/station-crossing/procedure.ts';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { crossing } from './lines.ts';
import { river } from './river.ts';
import { knownOf } from './seat-looks.ts';
import { yard } from './shunting-yard.ts';

const KEEPER = 'crossing-12';
const expected = (shift, keeper, line) => knownOf(shift, keeper, line).expected.map(({ train }) => train);

describe('the trains that a keeper expects (art. 222)', () => {
  it('are those announced on each line track', () => {
    const shift = river([], [train(4001, 'Os', ['nivice 7:03 #1', 'orlice 7:11 #1'])]).at('7:03');
    const on = (track) => expected(shift, 'crossing-31', `nivice-orlice/${track}`);
    expect([on(1), on(2)]).toEqual([['4001'], []]);
  });

  it.each(['post-cut-off', 'barriers-failed'])(
    'are none while the stations know of %s (art. 228, 883)',
    (type) => {
      const shift = crossing.shift([], {
        trains: [train(4501, 'Os', ['amalin 7:10 #1', 'bukovice 7:13 #1'])],
        script: [{ type, post: KEEPER, at: '7:00' }],
      });
      expect(expected(shift.until({ type: 'train-departed' }), KEEPER, 'amalin-bukovice')).toEqual([]);
    },
  );
});

it('a keeper has two minutes to report that his barriers have failed (art. 883)', () => {
  crossing
    .shift([KEEPER], {
      trains: [train(4501, 'Os', ['amalin 7:30 #1', 'bukovice 7:33 #1'])],
      script: [{ type: 'barriers-failed', post: KEEPER, at: '7:01' }],
    })
    .at('7:02:59')
    .found()
    .at('7:03:01')
    .found(`${KEEPER} crossing-fault-not-reported`);
});

describe('a road over the tracks of a station (art. 735, 736)', () => {
  const LEADER = 'lipova-leader';
  const CLOSE = { type: 'workCrossing', crossing: 'lipova/crossing-A', closed: true };

  it.each([
    [[6200, 6250], true],
    [[6250, 6300], true],
    [[6200, 6249], false],
    [[6251, 6300], false],
  ])('at km 6.250 is reached by a move over %j: %s', (stretch, reached) => {
    expect(liesWithin({ km: 6.25 }, stretch)).toBe(reached);
  });

  it('is waited on by a cut that stands across it', () => {
    const desk = yard('lipova').brief().permit('první, druhé a třetí').do(LEADER, CLOSE);
    desk.setRoute('L2>shunt-Se3-S').shunt(1).wait(90).setRoute('Se3>shunt-S3-L3');
    const [{ at }] = desk.view('lipova').yard.cuts[0].cars;
    desk.shunt(-1, { metres: Math.round(Math.min(at.from[0], at.to[0]) - 250) }).wait(120);
    expect(desk.states('station-crossing')).toEqual(['inUse']);
    desk.leaderSays('Žádám o posunovou cestu směrem k Tisové.');
    expect(desk.states('station-crossing')).toEqual(['waiting']);
  });

  it('opens behind a PMD, and is closed by the entry route when it comes back', () => {
    const desk = lesson('pmd-to-a-siding', { people: {} });
    const shown = () => desk.view(LEADER).charts.some(({ chart }) => chart === 'station-crossing');
    desk.until(shown).until(() => desk.talk.some((said) => said.startsWith('lipova: PMD odjel')));
    expect(shown()).toBe(false);
    desk.toEnd().found();
  });
});
