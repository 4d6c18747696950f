import { describe, expect, it } from 'vitest';
import { COLUMN } from '../../machines/procedures/register/book.ts';
import { Pages } from '../../machines/procedures/register/pages.ts';
import { train } from '../support/trains.ts';
import { block, crossing, plain } from './lines.ts';

const [D, SV] = ['dubna', 'svetlov'];
const manual = { register: 'manual' };
const registerOf = (shift) => shift.exercise.simulation.procedures.register;

/** Dubná before anything has happened; the tests say what its register is owed. */
const quiet = (more = {}) => plain.shift([D, SV], { also: [plain.following], ...more });
function owe(shift, column, text, number = '4500') {
  registerOf(shift).record({ post: D, train: number, column, half: 'lower', text });
  return shift;
}
function withdraw(shift, columns?, number = '4500') {
  registerOf(shift).withdraw({ post: D, train: number, half: 'lower', columns });
  return shift;
}
function turnOver(shift) {
  registerOf(shift).turnOver(D, '4500');
  return shift;
}
/** Novák keeps by hand what has been kept by machine. */
function byHand(shift) {
  registerOf(shift).keep(D, true);
  return shift;
}
const tasks = (shift) =>
  registerOf(shift)
    .tasksOf(D)
    .map(({ action }) => `${action.type} ${action.text ?? action.entry}`);

describe('a register kept by machine (art. 436, 437)', () => {
  it.each([
    ['the same entry is not made twice', '1', 'Os 4500 | 7v 1'],
    ['a changed one is struck and written anew', '2', 'Os 4500 | [7v 1] | 7v 2'],
  ])('%s', (_, track, row) => {
    expect(owe(owe(quiet(), COLUMN.track, '1'), COLUMN.track, track).book(D)).toEqual([row]);
  });

  it('gives a second run under the same name a row of its own, and leaves the first as it is', () => {
    const shift = turnOver(owe(quiet(), COLUMN.track, '1'));
    expect(owe(shift, COLUMN.track, '1').book(D)).toEqual(['Os 4500 | 7v 1', 'Os 4500 | 7v 1']);
  });

  it('has nothing to strike for a train that stops and goes on, and no book at a halt', () => {
    const calls = ['amalin 7:03 #1', 'bukovice 7:06-7:07 #2', 'olsinka 7:10', 'svetlov 7:16 #1'];
    const shift = crossing.shift([], { trains: [train(4501, 'Os', calls)] });
    shift.until({ type: 'train-departed', place: 'olsinka' });
    expect([shift.events('struck'), shift.book('olsinka')]).toEqual([[], []]);
  });
});

describe("a predecessor's entry", () => {
  const inherited = () => owe(quiet(), COLUMN.track, '1');

  it('that ceases to be true is no fault of the newcomer, who has to strike it and write anew', () => {
    const shift = owe(byHand(inherited()), COLUMN.track, '2').found();
    expect(tasks(shift)).toEqual(['strikeEntry 1', 'strikeEntry 1']);
    expect(tasks(shift.strike(D, 0, COLUMN.track))).toEqual(['writeCell 2']);
  });

  it('about a cancelled journey may be struck, and is not owed again', () => {
    expect(tasks(byHand(withdraw(inherited())).strike(D, 0, COLUMN.track))).toEqual([]);
  });
});

describe('a register kept by hand', () => {
  const written = (number = '4500') =>
    owe(quiet(manual), COLUMN.announced, '7.03', number)
      .open(D, `Os ${number}`)
      .write(D, 0, { '3v': '7.03' });

  it("an entry made beforehand counts in either of a train's rows", () => {
    const shift = written().open(D, 'Os 4500').write(D, 1, { '7v': '1' });
    expect(tasks(owe(shift, COLUMN.track, '1').found())).toEqual([]);
  });

  it('a note does not do for a cell', () => {
    const shift = written().write(D, 0, { 17: '1' });
    expect(tasks(owe(shift, COLUMN.track, '1'))).toEqual(['writeCell 1']);
  });

  it("a new row for one train does not excuse striking another's entry (art. 233)", () => {
    expect(tasks(withdraw(turnOver(written('4502')), undefined, '4502'))).toEqual(['strikeEntry 1']);
  });

  it('striking an entry in the new row does not do for the one in the old row (art. 248)', () => {
    const shift = owe(withdraw(written()), COLUMN.announced, '7.05').open(D, 'Os 4500');
    shift.write(D, 1, { '3v': '7.05' }).strike(D, 1, COLUMN.announced).write(D, 1, { '3v': '7.05' });
    expect(tasks(shift)).toEqual(['strikeEntry 1']);
  });

  it('a note that names a cancelled train does not cancel the row that it stands in', () => {
    const pages = new Pages();
    pages.write({ row: 0, column: COLUMN.train, text: 'Os 4502' }, 0);
    pages.write({ row: 0, column: COLUMN.notes, text: 'křižuje 4500' }, 0);
    pages.retire('4500', 'lower');
    expect(pages.rowFor('4502', 'lower')).toBe(0);
  });

  it('a shunting move between stations may be headed with more than "PMD" (art. 825)', () => {
    const underway = [{ kind: 'shunt', line: 'bukovice-svetlov', km: 5.2, to: 'bukovice', at: '7:00' }];
    block
      .shift([SV], { ...manual, underway })
      .open(SV, 'PMD 1')
      .found();
  });
});

describe('writing ahead (art. 436, 437)', () => {
  const [B, AHEAD] = ['bukovice', 'svetlov register-entry-ahead'];
  const underway = [
    { kind: 'banker', line: 'bukovice-svetlov', km: 5.2, at: '7:00', to: B, number: 78827, behind: 66329 },
  ];

  it.each([
    ['Lv 78827', []],
    ['Os 4503', [AHEAD]],
  ])('with a banker out on the line, a row for %s earns %j', (heading, findings) => {
    block
      .shift([B, SV], { ...manual, underway })
      .open(SV, heading)
      .found(...findings);
  });

  it('a clearance is a breach at once for the station that has sent the train', () => {
    const shift = plain
      .send(plain.shift([D], manual))
      .wait(20)
      .open(D, 'Os 4500');
    shift.found().write(D, 0, { '16^': '7.03' }).found('dubna register-entry-ahead');
  });
});

it('a handover may be dated by a clock that is a minute out (art. 438)', () => {
  const shift = plain.shift([D], { ...manual, handover: true });
  shift.across(D, 'V 7.01 odevzdala: Pokorná, převzal: Novák');
  expect(tasks(shift)).toEqual(['writeAcross Světlov: Kučera']);
});
