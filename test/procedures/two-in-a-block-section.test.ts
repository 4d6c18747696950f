import { describe, expect, it } from 'vitest';
import { goods, river } from './river.ts';
import { knownOf } from './seat-looks.ts';

describe('a second train passes a cut-off post at stop and joins the first (art. 277)', () => {
  const [H, R] = ['hajenka', 'rybna'];
  const RELEASE = { type: 'releaseBlock', line: 'kozlov-rybna' };
  const trains = [
    goods(60001, ['kozlov 7:03 #3', 'rybna 7:13 #1']),
    goods(60003, ['kozlov 7:12 #5', 'rybna 7:22 #2']),
  ];
  const script = [{ type: 'post-cut-off', at: '7:00', post: H, repair: 120 }];
  const joins = { type: 'head-passed-signal', train: '60003', place: H, aspect: 'stop' };
  const judged = (shift) => shift.wait(200).findings.filter((found) => found.startsWith('rybna clearance'));

  /** Rybná answers the telephone, but lets nobody in until the second train is held at the post. */
  function secondHeld() {
    const shift = river([R], trains, { script, mode: 'guided', end: '8:30' });
    return shift.until(() => {
      const word = shift.view(R).steps.find(({ command, dueAt }) => command.type === 'say' && !dueAt);
      if (word) shift.do(R, word.command);
      return shift.wait(9).seen({ type: 'train-stopped-at-signal', train: '60003', place: H }).length > 0;
    });
  }
  const firstIn = (shift) => shift.set(R, 'L', 1).tail(60001, R);
  const secondIn = (shift) => shift.arrival(60001, R).wait(10).set(R, 'L', 2).tail(60003, R);

  it('after a release behind the first, none is owed for the second', () => {
    const shift = secondIn(firstIn(secondHeld().until(joins)).do(R, RELEASE));
    expect(shift.try(R, RELEASE)).toMatchObject({ code: 'nothing-to-release' });
    expect(judged(shift)).toEqual([]);
  });

  it('none is owed for the first once the second has taken the block', () => {
    const shift = firstIn(secondHeld().wait(440)).until(joins).wait(5);
    expect(shift.try(R, RELEASE)).toMatchObject({ code: 'train-has-not-passed' });
    expect(judged(secondIn(shift).do(R, RELEASE))).toEqual([]);
  });

  it('one release serves both, though it is late for the first', () => {
    const shift = secondIn(firstIn(secondHeld().until(joins)));

    expect(judged(shift.do(R, RELEASE))).toEqual(['rybna clearance-late']);
  });
});

it('a release at the station ahead does not stand in for the keeper’s own (art. 277)', () => {
  const shift = river([], [goods(60001, ['kozlov 7:03 #3', 'rybna 7:13 #1'])]);
  shift.tail(60001, 'hajenka').seat('hajenka', 'Beneš').tail(60001, 'rybna').wait(20);
  const open = (post) =>
    knownOf(shift, post, 'kozlov-rybna').occupations.map(({ forward, state }) => `${forward} ${state}`);
  expect([open('hajenka'), open('rybna')]).toEqual([['hajenka whole'], []]);
});
