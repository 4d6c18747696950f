import { describe, expect, it } from 'vitest';
import { fulfils, trainNamedIn } from '../../machines/procedures/register/matching.ts';
import { clockTime } from '../../machines/procedures/register/duty.ts';
import { parseTimeOfDay } from '../../machines/common/time.ts';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { crossing, plain } from './lines.ts';
import { goods, river } from './river.ts';

const [A, D, SV] = ['amalin', 'dubna', 'svetlov'];
const manual = { register: 'manual' };
const accepted = (more = {}) =>
  plain
    .shift([D], { ...manual, ...more })
    .call(D, SV, plain.offer)
    .hears('svetlov: Ano');
const opened = (more?) => accepted(more).open(D, 'Os 4500');
const inRed = (shift, post) =>
  shift
    .entries(post)
    .filter(({ red }) => red)
    .map(({ text }) => text);

describe('reading an entry (art. 437)', () => {
  it.each([
    ['7:23', '23', true],
    ['7:23', '37', false],
    ['7:00', '23', false],
    ['8:00', '59', true],
    ['7:59', '0', true],
    ['7:23', '7.83', false],
    ['7:23', '99.99 7.23', true],
  ])('the time %s written as "%s": %s', (time, text, right) => {
    expect(fulfils(text, clockTime({ post: D }, parseTimeOfDay(time)))).toBe(right);
  });

  it.each([
    ['—', '-', true],
    ['pr', 'Pr.', true],
    ['—', 'pr', false],
    ['1', '2', false],
  ])('"%s" written as "%s": %s', (model, text, right) => {
    expect(fulfils(text, { post: D, text: model })).toBe(right);
  });

  it('finds the train in a heading', () => {
    expect(['Os 4 500', 'PMD', 'PMD 2'].map(trainNamedIn)).toEqual(['4500', 'PMD', 'PMD']);
  });
});

describe('what the book will not take', () => {
  const cell = (row, column, half?) => ({ type: 'writeCell', row, column, half, text: '7.00' });
  const strike = (entry) => ({ type: 'strikeEntry', entry });
  /** Entries 0 to 4: the heading, a struck time, a standing one, a note, and a line across as row 1. */
  const kept = () =>
    opened()
      .write(D, 0, { '3v': '7.03' })
      .strike(D, 0, 3)
      .write(D, 0, { '2v': '7.00', 17: 'mlha' })
      .across(D, 'Kontrola');

  it.each([
    ['a row that is not begun', cell(2, 2, 'lower'), 'no-such-row'],
    ['a cell in a line across', cell(1, 2, 'lower'), 'no-such-row'],
    ['a column that it lacks', cell(0, 9, 'lower'), 'no-such-column'],
    ['a divided column without its half', cell(0, 3), 'half-needed'],
    ['a cell that is filled', cell(0, 2, 'lower'), 'cell-taken'],
    ['striking an entry twice', strike(1), 'no-such-entry'],
    ['striking an entry that is not there', strike(5), 'no-such-entry'],
  ])('%s', (_, command, code) => {
    expect(kept().try(D, command)).toMatchObject({ code });
  });

  it('takes a second note, and a cell whose entry is struck', () => {
    const shift = kept().write(D, 0, { 17: 'déšť', '3v': '7.03' }).found();
    expect(shift.book(D)[0]).toBe('Os 4500 | [3v 7.03] | 17 mlha | 2v 7.00 | 17 déšť | 3v 7.03');
  });

  it('takes nothing by hand while it is kept automatically', () => {
    const refusal = plain.shift([D]).try(D, { type: 'openRow', text: 'Os 4500' });
    expect(refusal).toMatchObject({ code: 'register-automatic' });
  });
});

describe('a bot that takes over a register kept by hand', () => {
  const left = (shift, post = D) =>
    shift
      .seat(post, null)
      .book(post)
      .filter((row) => row.includes('Os 4'));

  it('opens the row and writes what is owed', () => {
    expect(left(accepted())).toEqual(['Os 4500 | 2v 7.00 | 3v 7.03']);
  });

  it('strikes a wrong entry and writes it again', () => {
    const shift = opened().write(D, 0, { '2v': '7.00', '3v': '7.04' });
    expect(left(shift)).toEqual(['Os 4500 | 2v 7.00 | [3v 7.04] | 3v 7.03']);
  });

  it.each([
    ['is struck', (shift) => shift.strike(D, 0, 1), '[Os 4500]'],
    [
      'now names another train',
      (shift) => shift.strike(D, 0, 1).write(D, 0, { 1: 'Os 4502' }),
      '[Os 4500] | Os 4502',
    ],
  ])('begins a new row when the heading %s', (_, change, old) => {
    expect(left(change(opened({ also: [plain.following] })))).toEqual([old, 'Os 4500 | 2v 7.00 | 3v 7.03']);
  });

  it("strikes a cancelled journey, and leaves his predecessor's own note beside the red one", () => {
    const shift = crossing.agree(crossing.shift([A], manual)).open(A, 'Os 4501');
    shift.write(A, 0, { '2v': '7.00', '3v': '7.03', 17: 'mlha' }).call(A, 'bukovice', crossing.cancellation);
    const note = 'V 7 h 0 min přijetí zrušeno. Novák. (má poruchu lokomotivy)';
    expect(left(shift, A)).toEqual([`Os 4501 | 17 mlha | [2v 7.00] | [3v 7.03] | 17 ${note}`]);
    expect(inRed(shift, A)).toEqual([note]);
  });

  it('writes a line across that is owed', () => {
    const shift = lesson('no-communication', manual).wait(5);
    expect(shift.seat('bukovice', null).book('bukovice')[0]).toBe(
      'V 16.00 zahájena jízda podle rozhledových poměrů mezi stanicemi Bukovice a Světlov.',
    );
  });
});

describe('which duty an entry settles (art. 436, 437)', () => {
  const NOTE = 'V 7 h 0 min přijetí zrušeno. Novák.';
  const written = (more = {}) =>
    crossing
      .agree(crossing.shift([A], { ...manual, ...more }))
      .open(A, 'Os 4501')
      .write(A, 0, { '2v': '7.00', '3v': '7.03' });
  const cancel = (shift) => shift.call(A, 'bukovice', crossing.cancellation).strike(A, 0, 2, 3);

  it('only the note of a cancellation comes out in red (art. 248)', () => {
    const shift = cancel(written()).write(A, 0, { 17: 'mlha' }).write(A, 0, { 17: NOTE });
    expect(inRed(shift, A)).toEqual([NOTE]);
  });

  it('a note may be written just before the message', () => {
    cancel(written().write(A, 0, { 17: NOTE }))
      .wait(301)
      .found();
  });

  it.each([
    ['says something else', (shift) => shift.write(A, 0, { 17: 'mlha' })],
    ['is struck', (shift) => shift.write(A, 0, { 17: NOTE }).strike(A, 0, 17)],
    ['is in another column', (shift) => shift.write(A, 0, { 4: NOTE })],
  ])('but not one that %s', (_, note) => {
    cancel(note(written())).wait(301).found('amalin register-entry-missing');
  });

  const second = { also: [train(4503, 'Os', ['amalin 7:40 #2', 'bukovice 7:43 #2'])] };
  it.each(['before', 'after'])("nor one in another train's row, %s the message", (when) => {
    const shift = written(second).open(A, 'Os 4503');
    if (when === 'before') cancel(shift.write(A, 1, { 17: NOTE }));
    else cancel(shift).write(A, 1, { 17: NOTE });
    shift.wait(301).found('amalin register-entry-ahead', 'amalin register-entry-missing');
  });

  it('one note does not do for two cancellations', () => {
    const shift = cancel(written()).write(A, 0, { 17: NOTE });
    crossing.agree(shift).open(A, 'Os 4501').write(A, 1, { '2v': '7.00', '3v': '7.03' });
    shift.call(A, 'bukovice', crossing.cancellation).strike(A, 1, 2, 3);
    shift.wait(301).found('amalin register-entry-missing');
  });

  it("a predecessor's entry that is struck for no reason is owed again", () => {
    const shift = crossing.shift([], manual).hears('crossing-12: Rozumí').seat(A, 'Novák').strike(A, 0, 2);
    shift.wait(301);
    const missing = shift
      .events('finding')
      .filter(({ finding }) => finding.rule === 'register-entry-missing');
    expect(missing.map(({ finding }) => finding.expected)).toContain('(2) 7.00');
  });
});

describe('a time written before its message (art. 436)', () => {
  const AHEAD = 'svetlov register-entry-ahead';
  const offered = () => plain.shift([SV], { ...manual, also: [plain.following] }).hears('dubna: Přijmete');
  const received = () =>
    offered()
      .call(SV, D, plain.acceptance)
      .route(SV, 'S', 1)
      .open(SV, 'Os 4500')
      .write(SV, 0, { '2^': '7.00', '3^': '7.03' });
  const whole = () => received().tail(4500, SV).write(SV, 0, { 6: '7.03' });

  it('is forgiven if it is struck within the minute', () => {
    offered().open(SV, 'Os 4500').write(SV, 0, { '2^': '7.00' }).strike(SV, 0, 2).wait(70).found();
  });

  it('is a breach at once in the half of the departure', () => {
    offered().open(SV, 'Os 4500').write(SV, 0, { '2v': '7.00' }).found(AHEAD);
  });

  it('is a breach at once, as is its row, for a train other than the one offered', () => {
    offered().open(SV, 'Os 4502').found(AHEAD).write(SV, 0, { '2^': '7.00' }).found(AHEAD, AHEAD);
  });

  it('is a breach at once for the station that made the offer', () => {
    const shift = plain.shift([D, SV], manual).call(D, SV, plain.offer).open(D, 'Os 4500');
    shift.write(D, 0, { '2^': '7.00' }).found('dubna register-entry-ahead');
  });

  it('is a breach at once when the offer has been refused', () => {
    const shift = offered().call(SV, D, 'Nikoliv, čekejte. Dvořák. Nemám volnou kolej, asi deset minut.');
    shift.open(SV, 'Os 4500').found().write(SV, 0, { '2^': '7.00' }).found(AHEAD);
  });

  it('is a breach at once for a clearance while the train is on the line', () => {
    received().at('7:05').write(SV, 0, { '16^': '7.05' }).found(AHEAD);
  });

  it('is a breach at once for an arrival while the train still moves', () => {
    whole().write(SV, 0, { '13^': '7.07' }).found(AHEAD);
  });

  it('is a breach at once for the clearance of a train other than the one that is whole', () => {
    whole().open(SV, 'Os 4502').found(AHEAD).write(SV, 1, { '16^': '7.07' }).found(AHEAD, AHEAD);
  });

  it('a row may be begun for a train that is seen coming unannounced (art. 437)', () => {
    const shift = plain.shift([D, SV], manual).route(D, 'S1').at('7:03').dispatch(D, 4500);
    shift.approach(4500, SV).open(SV, 'Os 4500');
    expect(shift.findings.filter((finding) => finding.startsWith(SV))).toEqual([]);
  });
});

describe('tracks and times (art. 352, 437)', () => {
  const cells = (shift, post) =>
    shift
      .book(post)
      .flatMap((row) => row.split(' | '))
      .filter((cell) => /^(7|13)[v^]/.test(cell))
      .map((cell) => cell.replace(/\d+\.\d\d/, 'time'));

  it('strokes out the half that a starting or an ending train has no use for', () => {
    const trains = [train(4501, 'Os', ['amalin 7:03 #1', 'bukovice 7:06-7:07 #2', 'svetlov 7:14 #1'])];
    const shift = crossing.shift([], { trains }).toEnd();
    expect([A, 'bukovice', SV].map((post) => cells(shift, post))).toEqual([
      ['7v 1', '13^ —', '13v time'],
      ['7^ 2', '13^ time', '7v 2', '13v time'],
      ['7^ 1', '13^ time', '13v —'],
    ]);
  });

  it('writes the line track only for a run against the right direction', () => {
    const trains = [goods(60001, ['javorna 7:03 #3', 'kozlov 7:13 #3'])];
    const shift = river([], trains).toEnd();
    expect([cells(shift, 'javorna')[0], cells(shift, 'kozlov')[0]]).toEqual(['7v 3', '7^ 3']);
  });
});
