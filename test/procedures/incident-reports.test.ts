import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { Desk } from './desk.ts';
import { lesson } from './lesson.ts';
import { diagrams, knownAt } from './seat-looks.ts';

const [A, B, DRIVER] = ['amalin', 'bukovice', 'driver-4501'];
const ALL = ['head', 'controller', 'fire-brigade'];
const PASSED = 'Vlak 4501 nezastavil před vjezdovým návěstidlem.';
const trains = [train(4501, 'Os', ['amalin 7:03 #1', 'bukovice 7:07 #1'])];

/** Novák at Bukovice has accepted 4501 and leaves his entry signal at stop. */
const accepted = (script = []) =>
  new Desk({ people: { [B]: 'Novák' }, trains, script, drivers: [4501] })
    .hears('amalin: Přijmete')
    .call(B, A, 'Ano, přijímám vlak 4501 s odjezdem z Amalína v 7.03. Novák.');
const sliding = () =>
  accepted([{ type: 'signal-overrun', train: 4501, at: '7:00' }]).until({
    type: 'head-passed-signal',
    place: B,
  });
const overrun = () => sliding().hears(`${DRIVER}: ${PASSED}`);
const report = (shift, changes = {}) =>
  shift.do(B, {
    type: 'reportIncident',
    kind: 'signal-passed',
    where: B,
    train: '4501',
    to: ALL,
    ...changes,
  });
const radio = (shift, post, text, station = B) =>
  shift.do(post, { type: 'say', circuit: `${station}/radio`, text });

describe("the dispatcher's report of an incident (art. 1413, 1416)", () => {
  it('is owed from the call of the driver until it is made', () => {
    const shift = overrun();
    expect(diagrams(shift, B, 'incident')).toEqual(['4501 unreported']);
    expect(diagrams(report(shift), B, 'incident')).toEqual([]);
    shift.found();
  });

  it.each([
    ['another train', { train: '4503' }],
    ['no train', { train: undefined }],
    ['no word to the fire brigade', { to: ['head', 'controller'] }],
  ])('is incomplete with %s', (_, changes) => {
    report(overrun(), changes).found('bukovice incident-report-incomplete').detailed({ train: '4501' });
  });

  it('is false if it names another kind of incident, and the true one is still owed', () => {
    const shift = report(overrun(), { kind: 'train-divided' }).found('bukovice false-statement');
    expect(knownAt(shift, B).incidents).toEqual([{ kind: 'signal-passed', where: B, train: '4501' }]);
  });

  it('is false for a train that has stopped before the signal', () => {
    report(accepted().until({ type: 'train-stopped-at-signal' })).found('bukovice false-statement');
  });

  it('may come before the driver has called, and is then not owed again', () => {
    const shift = report(sliding()).hears(`${DRIVER}: ${PASSED}`).found();
    expect(knownAt(shift, B).incidents).toEqual([]);
  });

  it('is owed for a train that was tripped at the exit signal', () => {
    const shift = lesson('overrunning-the-eoa').upTo('incident-signal-passed');
    expect(knownAt(shift, 'osikov').incidents).toEqual([
      { kind: 'signal-passed', where: 'osikov', train: '5606' },
    ]);
  });
});

describe('what a driver says by radio (art. 302, 506, 1413)', () => {
  const FAILED = 'Vlak 4501 uvázl pro závadu v km 3,5.';
  const standing = () => accepted().until({ type: 'train-stopped-at-signal' }).seat(DRIVER, 'Beneš');

  it('a failure is no incident, and no call from a block signal', () => {
    expect(knownAt(radio(standing(), DRIVER, FAILED).found(), B)).toMatchObject({
      incidents: [],
      atBlockSignal: [],
    });
  });

  it.each([
    ['the number of another train', FAILED.replace('4501', '4503')],
    ['an entry signal that he has not passed', PASSED],
    ['an exit signal that he has not passed', PASSED.replace('vjezdovým', 'odjezdovým')],
  ])('is false with %s', (_, text) => {
    const shift = radio(standing(), DRIVER, text).found(`${DRIVER} false-statement`);
    expect(knownAt(shift, B).incidents).toEqual([]);
  });

  it('a train that is moving has not failed', () => {
    radio(accepted().approach(4501, B).seat(DRIVER, 'Beneš'), DRIVER, FAILED).found(
      `${DRIVER} false-statement`,
    );
  });

  const READ_BACK = 'Vlak 4501, v Bukovicích mimořádně zastavím. Rozumím.';
  it('he reads back his own number', () => {
    radio(radio(standing(), DRIVER, READ_BACK).found(), DRIVER, READ_BACK.replace('4501', '4503'))
      .found(`${DRIVER} read-back-wrong`)
      .detailed({ expected: '4501', actual: '4503' });
  });

  it.each([PASSED, READ_BACK])('"%s" is not for the dispatcher to say', (text) => {
    radio(accepted(), B, text).found('bukovice wrong-speaker');
  });
});
