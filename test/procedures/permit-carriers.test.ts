import { describe, expect, it } from 'vitest';
import { firstStep, nextStep } from '../../machines/procedures/charting/step.ts';
import { permitChart } from '../../machines/procedures/permit/chart.ts';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { knownOf, noticeOn } from './seat-looks.ts';

const [B, SV, LINE] = ['bukovice', 'svetlov', 'bukovice-svetlov'];
const PEOPLE = { [B]: 'Novák', [SV]: 'Novák', kamenec: 'Beneš' };
const onSight = (to) => ['on-sight', { to }];
const carrying = (to) => [onSight(to), ['permit', { station: to }]];

const first = train(4571, 'Os', ['bukovice 16:02 #1', 'svetlov 16:17 #1']);
const later = train(4573, 'Os', ['bukovice 16:14 #2', 'svetlov 16:28 #2']);
const opposing = train(4572, 'Os', ['svetlov 16:02 #2', 'bukovice 16:20 #2']);

const staged = (trains, fault, changes = {}) =>
  lesson('no-communication', {
    people: PEOPLE,
    script: [{ at: '16:00', until: '18:00', ...fault }],
    objectives: undefined,
    trains,
    ...changes,
  }).at('16:01');
/** From 16.00 nothing connects Bukovice, which has the permit, with Světlov. People hold the line. */
const cutOff = (trains, more = {}, changes = {}) =>
  staged(trains, { type: 'no-communication', line: LINE, ...more }, changes);
const permitAt = (shift, post = B) => knownOf(shift, post, LINE).permit;
const sendFirst = (shift) =>
  shift
    .order(B, 'Op', 4571, [onSight(SV)])
    .route(B, 'L1', SV)
    .at('16:02')
    .dispatch(B, 4571);

describe('an order to carry the permit (art. 327, 328)', () => {
  it('moves nothing if a messenger has taken it over before the driver signs', () => {
    const shift = cutOff([first], {}, { people: { ...PEOPLE, 'driver-4571': 'Beneš' }, drivers: [4571] })
      .issue(B, 'Op', 4571, carrying(SV))
      .do(B, { type: 'sendPermit', line: LINE })
      .until({ type: 'permit-brought' });
    shift.do('driver-4571', { type: 'acceptOrder', order: shift.lastOrder.id });
    expect([shift.lastOrder.state, permitAt(shift, SV).held]).toEqual(['in-force', true]);
  });

  it('moves nothing if the driver refuses it', () => {
    const shift = cutOff([first]).order(B, 'Op', 4571, carrying(SV), { signed: false });
    expect([shift.lastOrder.state, permitAt(shift).held]).toEqual(['refused', true]);
  });

  it('leaves it with the driver who was handed two at once', () => {
    const shift = cutOff([first])
      .issue(B, 'Op', 4571, carrying(SV))
      .issue(B, 'Op', 4571, carrying(SV))
      .wait(60);
    expect(shift.lastOrder).toMatchObject({ id: 'bukovice/Op/2', state: 'in-force' });
    expect(permitAt(shift)).toMatchObject({ held: false, carrier: '4571' });
  });

  it('does not call a messenger back by being cancelled', () => {
    const shift = cutOff([first])
      .issue(B, 'Op', 4571, carrying(SV))
      .do(B, { type: 'sendPermit', line: LINE });
    shift.do(B, { type: 'cancelOrder', order: shift.lastOrder.id });
    expect(permitAt(shift)).toMatchObject({ held: false, carrier: 'messenger' });
  });
});

describe('a train that is sent without it', () => {
  it('does not bring it, while a messenger is on the road', () => {
    const shift = sendFirst(cutOff([first, opposing]))
      .route(SV, 'L', 1)
      .at('16:10')
      .do(B, { type: 'sendPermit', line: LINE })
      .until({ type: 'train-arrived', place: SV });
    expect([B, SV].map((post) => permitAt(shift, post).held)).toEqual([false, false]);
  });

  it('is not awaited once it has been held back in its station', () => {
    const shift = sendFirst(cutOff([first]))
      .until({ type: 'train-departed' })
      .signal(B, 'L1', 'stop')
      .until({ type: 'train-held-back' })
      .do(B, { type: 'sendPermit', line: LINE })
      .until({ type: 'permit-brought' });
    expect(permitAt(shift, SV)).toMatchObject({ held: true, awaited: [] });
  });
});

describe('running on sight (art. 318)', () => {
  it('does not begin while only the line circuit is dead', () => {
    const shift = staged([first], { type: 'circuit-dead', circuit: `${LINE}/line` });
    expect(permitAt(shift)).toBeUndefined();
  });

  it('begins with the loss of contact, and lasts beyond its return', () => {
    const shift = cutOff([later], { until: '16:02' });
    const state = () => [noticeOn(shift, B, LINE).working, permitAt(shift).inContact];
    expect(state()).toEqual(['on-sight', false]);
    shift.at('16:03');
    expect(state()).toEqual(['on-sight', true]);
  });
});

describe('a train that is held back on sight (art. 318)', () => {
  it('is owed no clearance when the telephone returns, and leaves later', () => {
    const script = [{ type: 'no-communication', line: LINE, at: '16:00', until: '16:06' }];
    const shift = lesson('no-communication', { trains: [first], script, objectives: undefined })
      .upTo('dispatch')
      .step()
      .until({ type: 'train-departed' })
      .signal(B, 'L1', 'stop')
      .until({ type: 'train-held-back' })
      .at('16:07');
    expect(knownOf(shift, B, LINE).occupations).toEqual([]);
    shift.leaveToBots();
  });
});

it('a second loss of contact waits until running on sight has been ended', () => {
  const fault = { type: 'no-communication', line: LINE };
  const script = [
    { ...fault, at: '16:00', until: '16:02' },
    { ...fault, at: '16:03', until: '18:00' },
  ];
  const shift = cutOff([later], {}, { script }).at('16:05');
  expect(shift.view('instructor').troubles.map(({ state }) => state)).toEqual(['waiting']);
  expect(permitAt(shift).inContact).toBe(true);
});

it('the last train on sight stays the last when an earlier one is held back (art. 318)', () => {
  const events = [
    { type: 'LOSE_CONTACT', holder: B, entries: [] },
    { type: 'DEPART', train: '4571', from: B, at: 0 },
    { type: 'DEPART', train: '4573', from: B, at: 10 },
    { type: 'HOLD_BACK', train: '4571' },
  ];
  const { context } = events.reduce(
    (now, event) => nextStep(permitChart, now, event)[0],
    firstStep(permitChart)[0],
  );
  expect([context.last.train, context.out.map((run) => run.train)]).toEqual(['4573', ['4573']]);
});
