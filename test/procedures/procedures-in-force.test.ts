import { describe, expect, it } from 'vitest';
import { lesson } from './lesson.ts';
import { block, plain } from './lines.ts';
import { goods, river } from './river.ts';
import { diagrams, knownOf, noticeOn } from './seat-looks.ts';

const [D, J, K] = ['dubna', 'javorna', 'kozlov'];
const officeOf = (shift) => shift.exercise.simulation.procedures.office;

describe('a change of working (art. 402, 406)', () => {
  it('ends the announcement of a train that now has to be offered', () => {
    const TRACK = 'javorna-kozlov/1';
    const shift = river([J, K], [goods(60001, ['javorna 7:03 #1', 'kozlov 7:13'])]);
    shift.call(J, K, 'Vlak 60001 odjede z Javorné v 7.03.');
    officeOf(shift).changeWorking(shift.layout.lines.get(TRACK), { telephone: { bothWays: true } });
    expect(knownOf(shift, J, TRACK).announcements).toEqual([]);
  });
});

describe('what a station knows of a line', () => {
  it('is nothing to be reminded of while it is worked as usual', () => {
    expect(noticeOn(plain.shift([D]), D, 'svetlov-dubna')).toBeUndefined();
  });

  it('includes nothing of a procedure that is not in force (art. 318)', () => {
    const [O, TRACK] = ['orlice', 'orlice-pasecna/1'];
    const shift = river([O, 'pasecna'], [goods(60001, ['orlice 7:03 #1', 'pasecna 7:13'])]);
    shift.call(O, 'pasecna', 'Vlak 60001 odjede z Orlic v 7.03.');
    expect(knownOf(shift, O, TRACK).announcements).toHaveLength(1);
    officeOf(shift).changeWorking(shift.layout.lines.get(TRACK), { onSight: true });
    expect(knownOf(shift, O, TRACK)).toMatchObject({ announcements: [], offers: [] });
  });

  it('has an accepted train as no agreement besides, although it is also announced (art. 227)', () => {
    const shift = block.agree(block.shift(['bukovice']));
    expect(diagrams(shift, 'bukovice', 'agreement')).toEqual([]);
  });
});

it('an order counts from when the driver has signed it until it is cancelled (art. 590)', () => {
  const shift = lesson('failed-crossing').upTo('write-order').step();
  const held = () =>
    shift.exercise.simulation.procedures.office.clausesHeldBy('4531').map(({ kind }) => kind);
  expect(held()).toEqual([]);
  shift.wait(13);
  expect(held()).toEqual(['crossing']);
  shift.act({ type: 'cancelOrder', order: shift.lastOrder.id });
  expect(held()).toEqual([]);
});
