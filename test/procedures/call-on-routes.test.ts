import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { Desk } from './desk.ts';
import { calling, river, wagons } from './river.ts';
import { diagrams, knownAt } from './seat-looks.ts';
import { accepted, reports, S, stopping } from './strizov.ts';

const [B, J, K, M] = ['bukovice', 'javorna', 'kozlov', 'mlynec'];
const callOn = (signal, more = {}) => ({ type: 'callOn', signal, confirmed: true, ...more });
const EMERGENCY = { emergency: true, confirmed: true };

describe('a route that the panel cannot vouch for (art. 459-464)', () => {
  const L = 'bukovice/L';
  const coming = (event) =>
    new Desk({
      people: { [B]: 'Novák' },
      trains: [train(4501, 'Os', ['amalin 7:03 #1', 'bukovice 7:07 #1'])],
      script: [{ ...event, at: '7:00' }],
    })
      .hears('amalin: Přijmete')
      .call(B, 'amalin', 'Ano, přijímám vlak 4501 s odjezdem z Amalína v 7.03. Novák.');
  const lay = (shift) => shift.do(B, { ...shift.routeCommand(B, 'L', 1), ...EMERGENCY }).wait(10);
  const occupied = { type: 'false-occupancy', section: 'bukovice/V1' };

  it('has to be inspected anew each time that it is locked', () => {
    const shift = lay(coming(occupied)).do(B, { type: 'inspectRoute', signal: L }).wait(121);
    expect(knownAt(shift, B).inspections).toEqual({ L: 'clear' });
    lay(shift.do(B, { type: 'cancelRoute', signal: L }).wait(200));
    expect(Object.keys(knownAt(shift, B).inspections)).toEqual([]);
    shift.do(B, callOn(L)).found('bukovice route-not-inspected');
  });

  it('is not one that only the train itself occupies, having slid past the signal', () => {
    const shift = coming({ type: 'signal-overrun', train: 4501 }).until({
      type: 'train-stopped-at-signal',
      place: B,
    });
    lay(shift).do(B, callOn(L)).found();
  });
});

describe('at a terminus with wagons on track 2', () => {
  const SIGNAL = 'javorna/2S';
  const coming = (fault) =>
    river([J], [calling(train(4002, 'Os', ['kozlov 7:03 #2', 'javorna 7:11 #2']), J, { occupied: true })], {
      script: [wagons(J, 2, 'low'), { ...fault, at: '7:00' }],
    })
      .hears('kozlov: Vlak 4002')
      .call(J, K, 'Vlak 4002 odjede z Kozlova v 7.03. Rozumí Javorná.')
      .at('7:05');

  it('one set of undetected points among several needs the inspection (art. 463)', () => {
    coming({ type: 'points-undetected', points: 'javorna/points-7' })
      .set(J, '2S', 4, EMERGENCY)
      .wait(10)
      .do(J, callOn(SIGNAL))
      .found('javorna route-not-inspected');
  });

  it('the wagons that a train is let onto need none', () => {
    coming({ type: 'signal-dark', signal: SIGNAL })
      .set(J, '2S', 2, { onSight: true, ...EMERGENCY })
      .do(J, callOn(SIGNAL, { byHand: true }))
      .found();
  });

  it('wagons in the way are no fault of the signal, though its own has been reported (art. 563)', () => {
    const fault = { fault: 'signal-stuck', subject: SIGNAL };
    coming({ type: fault.fault, signal: SIGNAL })
      .set(J, '2S', 4)
      .wait(10)
      .do(J, { type: 'cancelRoute', signal: SIGNAL })
      .wait(200)
      .set(J, '2S', 2, EMERGENCY)
      .wait(10)
      .do(J, { type: 'reportFault', ...fault })
      .do(J, callOn(SIGNAL))
      .found('javorna call-on-without-fault');
  });
});

it('a station without a panel has only the hand call-on signal to give (art. 563)', () => {
  const script = [{ type: 'signal-stuck', signal: 'strizov/L', at: '7:00' }];
  const shift = reports(accepted([S], [stopping], { script }).boxes(S, 'Vlak 15001 na první kolej.'))
    .signal(S, 'L', 'proceed')
    .do(S, callOn('strizov/L', { byHand: true }))
    .arrival(15001, S)
    .found();
  expect(shift.entries(S).flatMap(({ column, text }) => (column === 17 ? text : []))).toEqual([
    'Vjezd RPN, návěstidlo L',
  ]);
});

it('a train that passes clear signals is owed no note (art. 565)', () => {
  const shift = new Desk({ trains: [train(4501, 'Os', ['amalin 7:03 #1', 'bukovice 7:07 #1'])] }).toEnd();
  expect(shift.events('written').filter(({ entry }) => entry.column === 17)).toEqual([]);
});

describe('the signals of the line', () => {
  const later = [train(4001, 'Os', ['mlynec 8:03 #1', 'nivice 8:11 #1'])];
  const dark = (signal, more = {}) => ({ type: 'signal-dark', signal, at: '7:00', ...more });
  const { signals } = river([], later).layout;

  it('a permissive one is never called on, and so never counts as failed (art. 312)', () => {
    const { id, place } = [...signals.values()].find(({ permissive }) => permissive);
    const shift = river([J, K], later, { script: [dark(id)] }).wait(1);
    expect(shift.seen({ type: 'fault', place })).toHaveLength(1);
    expect(diagrams(shift, place, 'call-on')).toEqual([]);
  });

  it("a block post's works again on its repair, though it stays at stop against the line's direction", () => {
    const script = [dark('mlynec-nivice/1/22200/1So', { until: '7:02' }), dark('mlynec/1L')];
    const shift = river([M], later, { script });
    const failed = (time) => knownAt(shift.at(time), M).failedSignals.sort();
    expect([failed('7:01'), failed('7:03')]).toEqual([['1L', '1So'], ['1L']]);
  });
});
