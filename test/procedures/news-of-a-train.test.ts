import { describe, expect, it } from 'vitest';
import { trainHolding } from '../../machines/procedures/working/line-notices.ts';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { block, crossing, plain } from './lines.ts';
import { goods, river } from './river.ts';
import { knownOf } from './seat-looks.ts';

// What each post knows of a train as it runs, and when it may forget it.

const [A, B, K, S, D] = ['amalin', 'bukovice', 'kamenec', 'svetlov', 'dubna'];
const numbers = (entries) => entries.map((entry) => entry.train);
const holding = (shift, line) =>
  trainHolding(shift.exercise.simulation.procedures.office, shift.layout.lines.get(line));

describe('a train that passes a block post (art. 243, 252-254, 579)', () => {
  const LINE = 'bukovice-svetlov';
  const news = (shift, post) => {
    const { offers, announcements, occupations } = knownOf(shift, post, LINE);
    return [
      numbers(offers),
      numbers(announcements),
      occupations.map(({ rear, state }) => `${rear} ${state}`),
    ];
  };
  const sent = () => block.sendBetweenPeople(block.shift([B, K, S])).at('7:04');
  const passed = () =>
    sent().ring(K, S).signal(K, 'Lo', 'proceed').route(S, 'L', 1).tail(4503, K).signal(K, 'Lo', 'stop');
  const cleared = () =>
    passed().say(K, B, 'Vlak 4503 v Kamenci. Beneš.').say(B, K, 'Vlak 4503 v Kamenci. Rozuměl Novák.');

  it('is in the first section for its sender, and only accepted for the posts ahead', () => {
    const shift = sent();
    expect([B, K, S].map((post) => news(shift, post))).toEqual([
      [[], ['4503'], ['bukovice occupied']],
      [['4503'], ['4503'], []],
      [['4503'], ['4503'], []],
    ]);
  });

  it('is no longer awaited by the keeper who has seen its tail', () => {
    expect(news(passed(), K)[0]).toEqual([]);
  });

  it("is awaited by the station past the keeper's clearance, until its own", () => {
    const shift = cleared();
    expect(news(shift, S)).toEqual([['4503'], ['4503'], []]);
    expect(news(shift.tail(4503, S), S)).toEqual([['4503'], ['4503'], ['kamenec whole']]);
    expect(news(shift, B)[2]).toEqual([]);
    expect(news(shift.say(S, K, 'Vlak 4503 ve Světlově. Dvořák.'), S)).toEqual([[], [], ['kamenec given']]);
    shift.found();
  });

  it('holds the line while only the far end still owes its clearance', () => {
    expect(holding(cleared().tail(4503, S), LINE)).toBe('4503');
  });
});

it('a crossing keeper who has seen a train does not end it for the station ahead', () => {
  const shift = crossing
    .agree(crossing.shift([A]))
    .route(A, 'L1')
    .at('7:03')
    .dispatch(A, 4501)
    .tail(4501, 'crossing-12');
  expect(numbers(knownOf(shift, B, 'amalin-bukovice').offers)).toEqual(['4501']);
});

it('nor does a keeper on semi-automatic block', () => {
  const shift = river([], [goods(60001, ['kozlov 7:03 #3', 'rybna 7:13 #1'])]).tail(60001, 'hajenka');
  const heard = () => numbers(knownOf(shift, 'rybna', 'kozlov-rybna').announcements);
  expect(heard()).toEqual(['60001']);
  shift.tail(60001, 'rybna');
  expect(heard()).toEqual([]);
});

describe('a train between two stations (art. 234, 243, 579)', () => {
  const LINE = 'svetlov-dubna';

  it('that was never announced is known to its sender, and to the neighbour once it is reported', () => {
    const shift = plain.shift([D, S]).route(D, 'S1').at('7:03').dispatch(D, 4500).wait(20);
    const heard = () => [D, S].map((post) => numbers(knownOf(shift, post, LINE).announcements));
    expect(heard()).toEqual([['4500'], []]);
    shift.call(D, S, plain.report);
    expect(heard()).toEqual([['4500'], ['4500']]);
  });

  it('has arrived when it stopped, however late its clearance is', () => {
    const shift = plain.sendBetweenPeople(plain.shift([D, S])).until({ type: 'train-arrived', place: S });
    const [{ at }] = shift.seen({ type: 'train-arrived', place: S });
    const { previous, run } = knownOf(shift.wait(90).call(S, D, 'Vlak 4500 ve Světlově. Dvořák.'), S, LINE);
    expect(previous).toMatchObject({ kind: 'arrival', train: '4500' });
    expect(previous.at).toBeCloseTo(at);
    expect([...run]).toEqual(['4500']);
  });

  it('holds the line though it has been cleared too soon', () => {
    const shift = plain
      .sendBetweenPeople(plain.shift([D, S]))
      .at('7:05')
      .call(S, D, 'Vlak 4500 ve Světlově. Dvořák.')
      .call(D, S, 'Vlak 4500 ve Světlově. Rozuměl Novák.');
    expect(holding(shift, LINE)).toBe('4500');
  });
});

it('runaway wagons are not named as a train that holds the line', () => {
  const shift = lesson('runaway').at('5:02:30');
  expect(shift.seen({ type: 'runaway' })).toHaveLength(1);
  expect(holding(shift, 'amalin-bukovice')).toBeUndefined();
});

describe('the last movement on a line track (art. 243)', () => {
  it('is on the track that the train really came by', () => {
    const [J, KOZLOV, OTHER] = ['javorna', 'kozlov', 'javorna-kozlov/2'];
    const text = 'Vlak 60001 odjede z Javorné v 7.03 po druhé traťové koleji.';
    const shift = river([J, KOZLOV], [goods(60001, ['javorna 7:03 #1', 'kozlov 7:13 #4'])])
      .call(J, KOZLOV, text)
      .call(KOZLOV, J, `${text} Rozumí Kozlov.`)
      .do(J, { type: 'consent', line: OTHER, action: 'request' })
      .do(KOZLOV, { type: 'consent', line: OTHER, action: 'grant' })
      .at('7:03')
      .set(J, 'L1', OTHER)
      .set(KOZLOV, '2L', 4)
      .tail(60001, KOZLOV);
    expect(['javorna-kozlov/1', OTHER].map((line) => knownOf(shift, KOZLOV, line).previous?.train)).toEqual([
      undefined,
      '60001',
    ]);
  });

  it('is the train that has left, though one that was in before it stops only afterwards', () => {
    const trains = [
      train(4500, 'Os', ['dubna 7:03 #1', 'svetlov 7:08 #1']),
      goods(60001, ['svetlov 7:05 #2', 'dubna 7:15 #2']),
    ];
    const shift = plain
      .sendBetweenPeople(plain.shift([D, S], { trains }))
      .tail(4500, S)
      .route(S, 'L2')
      .until({ type: 'train-departed', train: '60001' });
    expect(shift.seen({ type: 'train-arrived' })).toEqual([]);
    expect(knownOf(shift.until({ type: 'train-arrived' }), S, 'svetlov-dubna').previous).toMatchObject({
      kind: 'departure',
      train: '60001',
    });
  });
});

it('a train that telephone working finds on the line keeps its announced time (art. 402)', () => {
  const [J, KOZLOV, LINE] = ['javorna', 'kozlov', 'javorna-kozlov/1'];
  const entry = goods(60001, ['javorna 7:03 #1', 'kozlov 7:13 #4']);
  const text = 'Vlak 60001 odjede z Javorné v 7.03.';
  const shift = river([J, KOZLOV], [entry])
    .call(J, KOZLOV, text)
    .call(KOZLOV, J, `${text} Rozumí Kozlov.`)
    .at('7:03')
    .set(J, 'L1', LINE)
    .at('7:05')
    .call(
      J,
      KOZLOV,
      'V 7.05 zavádím mezi stanicemi Javorná – Kozlov po první traťové koleji telefonické dorozumívání. Novák.',
    );
  expect(knownOf(shift, KOZLOV, LINE).offers).toMatchObject([
    { train: '60001', state: 'accepted', time: 7 * 3600 + 180 },
  ]);
});
