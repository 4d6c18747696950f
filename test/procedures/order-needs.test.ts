import { describe, expect, it } from 'vitest';
import { parseTimeOfDay } from '../../machines/common/time.ts';
import { Workings } from '../../machines/procedures/working/working.ts';
import { isOutOfDate, meets, ordersNeeded } from '../../machines/procedures/written-orders/needs.ts';
import { lastStationOf, signalsPassedBy } from '../../machines/procedures/written-orders/reach.ts';
import { scenarioOf } from '../support/content.ts';
import { train } from '../support/trains.ts';

const calls = (...places) =>
  places.map(
    (place, index) => `${place} 7:${index + 1}0${index % (places.length - 1) ? `-7:${index + 1}1` : ''}`,
  );
const MAIN = ['javorna', 'kozlov', 'mlynec', 'nivice', 'orlice'];
const VALLEY = ['amalin', 'bukovice', 'svetlov', 'dubna'];
const both = (layout, places) =>
  scenarioOf({
    layout,
    trains: [
      train(4501, 'Os', calls(...places), { electric: true }),
      train(4502, 'Os', calls(...places.toReversed())),
    ],
  });
const [main, valley] = [both('river-main', MAIN), both('alder-valley', VALLEY)];
const [UP, DOWN] = ['4501', '4502'];

/** The leg on which a train leaves a station. */
const legOf = (number, from) =>
  (MAIN.includes(from) ? main : valley).timetable.services
    .get(number)
    .legs.find((leg) => leg.from.place === from);

/** What a train needs, where its station knows this of the line. */
function needsOn(leg, { measures = {}, ...known } = {}) {
  const { line } = leg;
  const workings = new Workings();
  workings.change(line, measures);
  const nothing = { failedCrossings: [], unreached: [], restrictions: [], closures: [], closedPosts: [] };
  return ordersNeeded({ line, working: workings.of(line), unusual: true, ...nothing, ...known }, leg);
}
const need = (form, kind, values = {}) => ({ form, kind, values });
const TELEPHONE = { measures: { telephone: { bothWays: true } } };

describe('the order for a line whose block signals do not apply (art. 301, 395, 428)', () => {
  it.each([
    [UP, 'javorna', [need('Z', 'station-section', { to: 'kozlov', lineTrack: '1' })]],
    [UP, 'kozlov', [need('Z', 'station-section', { to: 'mlynec' })]],
    [UP, 'mlynec', [need('V', 'block-post-failed', { to: 'nivice', lineTrack: '1', km: '22,200' })]],
    [DOWN, 'nivice', [need('V', 'block-post-failed', { to: 'mlynec', lineTrack: '2', km: '22,200' })]],
    [UP, 'nivice', []],
    [UP, 'bukovice', []],
  ])('under telephone working, train %s from %s needs %j', (number, from, needs) => {
    expect(needsOn(legOf(number, from), TELEPHONE)).toEqual(needs);
  });

  it('is not needed in the direction that the equipment serves', () => {
    expect(needsOn(legOf(UP, 'javorna'), { measures: { telephone: { bothWays: true, only: -1 } } })).toEqual(
      [],
    );
  });

  it.each([
    ['Z', 'kozlov', 'mlynec'],
    ['V', 'nivice', 'orlice'],
  ])('for the wrong line is on form %s from %s', (form, from, to) => {
    const leg = { ...legOf(UP, from), line: main.layout.lines.get(`${from}-${to}/2`) };
    expect(needsOn(leg, TELEPHONE)).toEqual([need(form, 'wrong-line', { to })]);
  });
});

describe('the order for a crossing (art. 332, 882)', () => {
  const CROSSING = need('Op', 'crossing', { km: '2,650', from: 'amalin', to: 'bukovice' });
  const FAILED = { failedCrossings: ['crossing-12'] };

  it.each([
    [FAILED, [CROSSING]],
    [{ unreached: ['crossing-12'] }, [CROSSING]],
    [{ measures: { onSight: true } }, [CROSSING, need('Op', 'on-sight', { to: 'bukovice' })]],
    [{}, []],
  ])('with %j is %j', (known, needs) => {
    expect(needsOn(legOf(UP, 'amalin'), known)).toEqual(needs);
  });
  it('is not for a train that turns back on the line', () => {
    expect(needsOn({ ...legOf(UP, 'amalin'), turnBack: { km: 2 } }, FAILED)).toEqual([]);
  });
});

describe('the order for a block post that cannot be reached (art. 259)', () => {
  const cutOff = (told, previous, postsOut = ['kamenec']) =>
    needsOn(legOf(UP, 'bukovice'), { measures: { postsOut }, cutOff: { post: 'kamenec', told }, previous });
  const PLAIN = need('V', 'station-section', { to: 'svetlov' });
  const message = (station) => ({
    kind: 'block-post-message',
    values: { blockPost: 'kamenec', previousTrain: '4400', station, lasting: 'yes' },
  });
  const ARRIVAL = { kind: 'arrival', train: '4400' };

  it.each([
    ['arrival', 'bukovice'],
    ['departure', 'svetlov'],
  ])('after the %s of a train says that it is in %s', (kind, station) => {
    expect(cutOff(false, { kind, train: '4400' })).toEqual([{ form: 'V', ...message(station) }]);
  });
  it.each([undefined, { kind: 'shunt' }])('names no train after %j', (previous) => {
    expect(cutOff(false, previous)).toEqual([PLAIN]);
  });
  it('is not needed while trains still run in block sections', () => {
    expect(cutOff(false, ARRIVAL, [])).toEqual([]);
  });

  it('may be in either form once the post has been told', () => {
    const [either] = cutOff(true, ARRIVAL);
    const brief = { ...message('bukovice'), values: { ...message('bukovice').values, lasting: undefined } };
    const withSignal = { ...PLAIN, values: { ...PLAIN.values, signal: 'L1' } };
    const clauses = [PLAIN, withSignal, message('bukovice'), brief, message('svetlov')];
    expect(clauses.map((clause) => meets(clause, either))).toEqual([true, true, true, true, false]);
  });
});

describe('other orders', () => {
  it.each([
    [UP, 'amalin', '2,000', '3,500'],
    [DOWN, 'bukovice', '3,500', '2,000'],
  ])('train %s from %s is told of a speed restriction from km %s to %s', (number, from, fromKm, toKm) => {
    expect(needsOn(legOf(number, from), { restrictions: [{ km: [2, 3.5], speed: 30 }] })).toEqual([
      need('V', 'speed', { fromKm, toKm, speed: '30' }),
    ]);
  });

  const coasting = need('V', 'pantographs', {
    from: 'mlynec',
    to: 'nivice',
    fromKm: '20,400',
    toKm: '20,800',
  });
  it.each([
    [UP, 'mlynec', 'power', 'closed', [coasting]],
    [UP, 'mlynec', 'power', 'ready', []],
    [UP, 'mlynec', 'track', 'closed', []],
    [DOWN, 'nivice', 'power', 'closed', []],
  ])('only an electric train coasts: %s from %s, %s closure %s', (number, from, closure, state, needs) => {
    expect(needsOn(legOf(number, from), { closures: [{ closure, state, km: [20.4, 20.8] }] })).toEqual(needs);
  });

  it.each([
    [true, 'banker', [need('V', 'no-key')]],
    [false, 'banker', []],
    [true, 'returning', []],
    [true, undefined, []],
  ])('with the key stuck: %s, a %s needs %j', (keyStuck, kind, needs) => {
    expect(needsOn({ ...legOf(UP, 'nivice'), excursion: kind && { kind } }, { keyStuck })).toEqual(needs);
  });

  it.each([
    ['kamenec', '7:22', '8:00', true],
    ['kamenec', '7:21', '8:00', false],
    ['kamenec', '7:00', '7:22', false],
    ['kamenec', '7:00', '7:21', true],
    ['svetlov', '7:22', '8:00', false],
  ])(
    'a train booked at 7.21 is told that %s is closed from %s to %s: %s (art. 580)',
    (post, from, to, told) => {
      const closedPosts = [{ post, hours: [from, to].map((time) => parseTimeOfDay(time)) }];
      expect(needsOn(legOf(UP, 'bukovice'), { closedPosts })).toEqual(
        told ? [need('V', 'post-closed', { blockPost: post })] : [],
      );
    },
  );

  it.each(['station-section', 'wrong-line', 'block-post-failed', 'on-sight'])(
    'a clause for %s is out of date once nothing calls for it (art. 618)',
    (kind) => {
      const other = need('V', 'speed');
      const needs = [[], [other], [other, need('V', kind)], [{ ...other, or: { kind } }]];
      expect(needs.map((each) => isOutOfDate({ kind }, each))).toEqual([true, true, false, false]);
    },
  );
});

describe('the signals that an order takes a train past (art. 566, 590)', () => {
  it.each([
    [UP, 'kozlov', 'entry-permitted', { station: 'kozlov' }, ['kozlov 1L', 'kozlov 2L']],
    [UP, 'kozlov', 'entry-permitted', { station: 'javorna' }, []],
    [UP, 'kozlov', 'exit-permitted', { signal: 'l3' }, ['kozlov L3']],
    [UP, 'kozlov', 'exit-permitted', { signal: '1L' }, []],
    [UP, 'kozlov', 'station-section', {}, []],
    [UP, 'nivice', 'second-section', {}, ['nivice 1Lo', 'nivice 2Lo']],
    [UP, 'kozlov', 'second-section', {}, []],
    [UP, 'javorna', 'second-section', {}, []],
  ])('train %s, from %s, %s %j', (number, post, kind, values, signals) => {
    const passed = signalsPassedBy(main.layout, post, main.timetable.services.get(number), { kind, values });
    expect(passed.map(({ place, name }) => `${place} ${name}`)).toEqual(signals);
  });
});

describe('the station at which an order has been carried out (art. 618)', () => {
  const lastOf = (number, post, clauses, more = {}) =>
    lastStationOf(
      valley.layout,
      { post, clauses: clauses.map(([kind, values = {}]) => ({ kind, values })), ...more },
      valley.timetable.services.get(number),
    );

  it.each([
    [UP, 'amalin', [['crossing', { km: '2,65' }]], 'bukovice'],
    [UP, 'amalin', [['speed', { fromKm: '3', toKm: '6' }]], 'svetlov'],
    [UP, 'amalin', [['speed', { fromKm: '3', toKm: '4,3' }]], 'svetlov'],
    [DOWN, 'dubna', [['speed', { fromKm: '14', toKm: '13' }]], 'svetlov'],
    [UP, 'amalin', [['speed', { fromKm: '30', toKm: '31' }]], 'dubna'],
    [UP, 'amalin', [['unscheduled-stop', { station: 'svetlov' }], ['no-key']], 'svetlov'],
    [UP, 'amalin', [['on-sight', { to: 'svetlov' }]], 'svetlov'],
    [UP, 'amalin', [['exit-permitted', { signal: 'L1' }]], 'bukovice'],
    [UP, 'bukovice', [['cancellation', { station: 'amalin' }]], 'svetlov'],
    [UP, 'bukovice', [['second-section']], 'bukovice'],
  ])('train %s, from %s, %j: %s', (number, post, clauses, station) => {
    expect(lastOf(number, post, clauses)).toBe(station);
  });

  it('is the last of the run if it has free text', () => {
    expect(lastOf(UP, 'amalin', [['no-key']], { freeText: 'Čekejte.' })).toBe('dubna');
  });
});
