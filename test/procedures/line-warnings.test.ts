import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { Desk } from './desk.ts';
import { knownOf, noticeOn } from './seat-looks.ts';

const [A, B, S] = ['amalin', 'bukovice', 'svetlov'];
const [NEAR, FAR] = ['amalin-bukovice', 'bukovice-svetlov'];
const late = [train(4501, 'Os', ['amalin 8:00 #1', 'bukovice 8:04 #1'])];
const staged = (script, people = {}, trains = late) => new Desk({ people, trains, script }).at('7:02');

describe('a speed restriction (art. 605)', () => {
  it('is shown for its own line only, until it ends', () => {
    const shift = staged([
      { type: 'speed-restriction', line: FAR, fromKm: 7.1, toKm: 7.4, speed: 30, at: '7:01', until: '7:05' },
    ]);
    expect(shift.view(B).notices).toMatchObject([
      { line: FAR, restrictions: [{ km: [7.1, 7.4], speed: 30 }] },
    ]);
    expect(shift.at('7:06').view(B).notices).toEqual([]);
  });
});

describe('failed barriers (art. 883)', () => {
  const C = 'crossing-12';
  const failed = { type: 'barriers-failed', post: C, at: '7:01', until: '7:05' };
  const says = (script, number = 12) =>
    staged(script, { [C]: 'Beneš' }).call(C, A, `Na přejezdu ${number} nelze uzavřít závory. Beneš.`);
  const stuck = (until) => ({ type: 'signal-stuck', signal: 'dubna/L', at: '7:01', until });

  it('are known to the stations from the report until their own repair', () => {
    const shift = says([failed, stuck('7:03'), { ...stuck('7:09'), signal: 'dubna/S1' }]).found();
    expect(noticeOn(shift.at('7:04'), B, NEAR).failedCrossings).toEqual([C]);
    expect(noticeOn(shift.at('7:06'), B, NEAR)).toBeUndefined();
  });

  it.each([
    ['barriers that work', [stuck('7:09')], 12],
    ['a post that has none', [failed], 'Kamenec'],
  ])('a report of %s is false', (_, script, number) => {
    const shift = says(script, number).found(`${C} false-statement`);
    expect(noticeOn(shift, B, NEAR)).toBeUndefined();
  });
});

describe('a block post that cannot be reached (art. 259)', () => {
  const cutOff = (until) => ({ type: 'post-cut-off', post: 'kamenec', at: '7:01', until });
  const changes = (shift, post) => shift.book(post).filter((row) => row.includes('jízda v'));

  it('makes one section of the line until it answers again, which the registers record', () => {
    const shift = staged([cutOff('7:10')]);
    expect(noticeOn(shift, B, FAR).working).toBe('station-section');
    expect(knownOf(shift, B, FAR)).toMatchObject({
      unreached: ['kamenec'],
      cutOff: { post: 'kamenec', told: false },
    });
    expect(noticeOn(shift, B, NEAR)).toBeUndefined();

    expect(noticeOn(shift.at('7:12'), B, FAR)).toBeUndefined();
    const [out, back] = [
      'Od 7.01 zavedena jízda v mezistaničním oddílu.',
      'Od 7.10 obnovena jízda v traťových oddílech.',
    ];
    expect([B, S, 'kamenec'].map((post) => changes(shift, post))).toEqual([[out, back], [out, back], [back]]);
  });

  it('has been told how trains run once a train has brought it the message', () => {
    const trains = [4503, 4505].map((number, index) =>
      train(number, 'Os', [`bukovice 7:${10 + 30 * index} #1`, `svetlov 7:${18 + 30 * index} #1`]),
    );
    const shift = staged([{ type: 'post-cut-off', post: 'kamenec', at: '7:01', repair: 90 }], {}, trains).at(
      '7:30',
    );
    expect(knownOf(shift, B, FAR).cutOff.told).toBe(false);
    expect(knownOf(shift.tail(4505, S), B, FAR).cutOff.told).toBe(true);
  });

  it('a crossing keeper who cannot be reached changes no sections', () => {
    const shift = staged([{ ...cutOff('7:10'), post: 'crossing-12' }]);
    expect(knownOf(shift, B, NEAR).unreached).toEqual(['crossing-12']);
    expect(knownOf(shift, B, NEAR).cutOff).toBeUndefined();
    expect(noticeOn(shift, B, NEAR)).toMatchObject({ working: undefined });
    expect(changes(shift, B)).toEqual([]);
  });
});
