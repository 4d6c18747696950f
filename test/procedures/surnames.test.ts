import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { Desk } from './desk.ts';
import { goods, river } from './river.ts';
import { diagrams } from './seat-looks.ts';

const [B, K, S] = ['bukovice', 'kamenec', 'svetlov'];
const INTRODUCTION = 'Službu převzal Novák.';
const relieving = (post, more = {}) =>
  new Desk({
    people: { [post]: 'Novák' },
    handover: true,
    trains: [train(4501, 'Os', ['amalin 7:30', 'bukovice 7:34'])],
    ...more,
  });
const untold = (shift) =>
  shift
    .wait(301)
    .events('finding')
    .flatMap(({ finding }) => (finding.rule === 'surname-not-announced' ? [finding.actual] : []));
const noted = (shift, post) =>
  shift.book(post).filter((row) => row.endsWith(': Novák') && !/^V \d/.test(row));

describe('who has to be told a new surname (art. 439)', () => {
  it.each([
    ['crossing-31', ['Nivice, Orlice']],
    ['vrbka', ['Nivice, Orlice']],
    ['strizov-1', ['Střížov']],
  ])('%s tells %j', (post, names) => {
    const trains = [goods(60001, ['javorna 7:30 #1', 'kozlov 7:40 #1'])];
    expect(untold(river([post], trains, { handover: true }))).toEqual(names);
  });

  it.each([
    [{ type: 'post-cut-off', post: K }, ['Amalín, Závorář 12', 'Světlov']],
    [{ type: 'circuit-dead', circuit: 'amalin-bukovice/line' }, ['Amalín', 'Kamenec, Světlov']],
    [{ type: 'circuit-dead', circuit: 'bukovice-svetlov/line' }, ['Amalín, Závorář 12', 'Světlov']],
    [{ type: 'no-communication', line: 'amalin-bukovice' }, ['Kamenec, Světlov']],
  ])('with %j Bukovice still owes it to %j', (fault, names) => {
    expect(untold(relieving(B, { script: [{ ...fault, at: '7:01' }] }))).toEqual(names);
  });

  it('a block keeper may sign to the neighbour whom he has told, but not to the other', () => {
    const shift = relieving(K).say(K, B, INTRODUCTION);
    const report = 'Trať obsazena. Novák.';
    expect(shift.say(K, B, report).findings).not.toContain('kamenec surname-not-announced');
    expect(shift.say(K, S, report).findings).toContain('kamenec surname-not-announced');
  });

  it('the diagram is shown to the newcomer, for each line that he has yet to tell', () => {
    const shift = relieving(B);
    const shown = () => [B, S].map((post) => diagrams(shift, post, 'handover').length);
    expect(shown()).toEqual([2, 0]);
    shift.call(B, S, INTRODUCTION);
    expect(shown()).toEqual([1, 0]);
  });
});

describe('the surnames in the register (art. 438, 439)', () => {
  it('a newcomer writes down the handover and everybody on his lines', () => {
    const shift = relieving(B);
    expect(shift.book(B)).toEqual([
      'V 7.00 odevzdala: Jelínková, převzal: Novák',
      'Amalín: Hrubý',
      'Závorář 12: Šimek',
      'Světlov: Kučera',
      'Kamenec: Vávra',
    ]);
    expect(Object.keys(shift.view(B).surnames).sort()).toEqual(['amalin', 'crossing-12', K, S]);
  });

  it('only the dispatchers who hear a surname write it down, and once', () => {
    const shift = relieving(B).call(B, S, INTRODUCTION).call(B, S, INTRODUCTION);
    expect(['amalin', B, K, S].map((post) => noted(shift, post))).toEqual([[], [], [], ['Bukovice: Novák']]);
  });

  it('a dispatcher who has had it by block telephone does not write it again', () => {
    const shift = relieving(K).say(K, B, INTRODUCTION).call(K, S, INTRODUCTION);
    expect([B, S].map((post) => noted(shift, post))).toEqual([['Kamenec: Novák'], ['Kamenec: Novák']]);
  });

  it.each([
    ['Službu převzal Urban.', 'surname-mismatch'],
    ['Službu v Dubné převzal Novák.', 'false-statement'],
  ])('nobody takes note of "%s"', (text, rule) => {
    const shift = relieving(B).call(B, S, text).found(`bukovice ${rule}`);
    expect(noted(shift, S)).toEqual([]);
    expect(shift.view(S).surnames.bukovice).toBe('Jelínková');
  });
});
