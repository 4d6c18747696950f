import { describe, expect, it } from 'vitest';
import {
  buffer,
  crossing,
  derailer,
  dynamic,
  facing,
  FIXED,
  fouling,
  opposing,
  shunting,
  under,
} from './support.ts';

const { speed, speedAndShift, limitedBy, result } = under('ztp8');
const flank = fouling(60, { protection: 'flank' });
const shortened = { from: 100, to: 75, reason: 'The track would be too short.' };

describe('with the EoA at the signal', () => {
  it.each([
    ['1', [facing(1), shunting(2)], 20],
    ['3', [fouling(10, { routeSpeed: 60 })], 20],
    ['4a', [fouling(10, { routeSpeed: 61 })], 0],
    ['4a', [fouling(99.9)], 0],
    ['4a', [fouling(100)], 20],
    ['4a', [opposing(99.9)], 0],
    ['4a', [opposing(100)], 20],
    ['3', [opposing(30, { routeSpeed: 60 })], 20],
    ['4b', [fouling(10, { protection: 'exclusion' })], 20],
    ['4b', [opposing(10, { protection: 'exclusion' })], 20],
    ['4a', [fouling(10, { protection: 'exclusion' }), fouling(90)], 0],
    ['4c', [flank], 20],
    ['5', [flank, facing(19.9)], 0],
    ['5', [flank, facing(20)], 20],
    ['5', [flank, facing(20), buffer(74.9)], 0],
    ['9', [flank, facing(20), buffer(75)], 5],
    ['5', [flank, facing(20), buffer(75.1)], 20],
    ['4a', [fouling(100, { protection: 'flank' }), facing(5)], 20],
    ['6', [derailer(99.9)], 0],
    ['6', [derailer(100)], 20],
    ['7', [crossing(50)], 10],
    ['7', [crossing(50.1)], 20],
    ['8', [dynamic(50)], 15],
    ['8', [dynamic(50.1)], 20],
    ['8', [dynamic(10, { absorbs: 25 })], 20],
    ['9', [buffer(75)], 5],
    ['9', [buffer(75.1)], 20],
    ['9', [crossing(10), buffer(60), dynamic(20)], 5],
  ])('point %s: %j gives %i km/h', (point, hazards, expected) => {
    const { releaseSpeed, reasons } = result(hazards, FIXED);
    expect(releaseSpeed).toBe(expected);
    expect(reasons).toContainEqual(
      expect.objectContaining({ clause: `ZTP 8, ${point}`, limits: expected < 20 }),
    );
  });

  it('shortens point 4a, and no other length', () => {
    const signal = { ...FIXED, shortened };
    expect([fouling(74.9), fouling(75), derailer(99)].map((hazard) => speed([hazard], signal))).toEqual([
      0, 20, 0,
    ]);
  });

  it('says that point 5 is unchecked where the list has no facing points', () => {
    expect(result([flank]).reasons.map(({ text }) => text.en)).toContainEqual(
      expect.stringContaining('not checked'),
    );
    expect(result([flank, facing(20)]).reasons.map(({ text }) => text.en)).not.toContainEqual(
      expect.stringContaining('not checked'),
    );
  });
});

describe('point 2', () => {
  it.each(['entry', 'block'])('gives an %s signal a release speed only with a reason', (kind) => {
    expect(limitedBy([], { kind })).toEqual(['ZTP 8, 2']);
    expect(speed([], { kind, platformEnd: 100 })).toBe(20);
    expect(speed([], { kind, platformEnd: 100.1, gradient: -10 })).toBe(0);
    expect(speed([], { kind, justification: 'A steep climb.' })).toBe(20);
    expect(speed([crossing(20)], { kind, platformEnd: 10 })).toBe(10);
  });

  it('does not borrow the other rule sets’ reasons for no release speed', () => {
    expect(speed([], { departureOnly: true, trackLength: 1000, longestTrain: 500 })).toBe(20);
  });
});

describe('point 10', () => {
  it.each([
    [10, 100],
    [-4.9, 100],
    [-5, 130],
    [-9.9, 130],
    [-10, 169],
    [-15, 219.7],
    [-20, 285.61],
  ])('at %d ‰ needs %d m', (gradient, length) => {
    const signal = { ...FIXED, gradient };
    expect(result([fouling(length)], signal)).toMatchObject({
      releaseSpeed: 20,
      protectiveLength: { needed: length },
    });
    expect(speed([fouling(length - 0.01)], signal)).toBe(0);
  });

  it.each([
    [[derailer(129.9)], 0],
    [[derailer(130)], 20],
    [[crossing(65)], 10],
    [[crossing(65.1)], 20],
    [[dynamic(65)], 15],
    [[dynamic(65.1)], 20],
    [[buffer(97.5)], 5],
    [[buffer(97.6)], 20],
    [[flank, buffer(97.4)], 0],
    [[flank, facing(20)], 20],
  ])('lengthens points 5 to 9, but not the 20 m: %j gives %i km/h at -5 ‰', (hazards, expected) => {
    expect(speed(hazards, { ...FIXED, gradient: -5 })).toBe(expected);
  });

  it('lengthens a shortened length', () => {
    const signal = { ...FIXED, gradient: -5, shortened };
    expect([speed([fouling(97.4)], signal), speed([fouling(97.5)], signal)]).toEqual([0, 20]);
  });

  it('takes the steeper of the falls before and beyond the signal', () => {
    const needed = (gradient, approachGradient) =>
      result([], { gradient, approachGradient }).protectiveLength.needed;
    expect([needed(0, -5), needed(-5, 0)]).toEqual([130, 130]);
  });
});

describe('point 11', () => {
  it.each([
    [[fouling(89.9)], [0, 0]],
    [[fouling(90)], [20, 10]],
    [[fouling(100)], [20, 0]],
    [
      [flank, facing(10)],
      [20, 10],
    ],
    [[crossing(40)], [10, 0]],
    [[crossing(40.1)], [20, 10]],
  ])('%j gives speed and set-back %j', (hazards, expected) => {
    expect(speedAndShift(hazards)).toEqual(expected);
  });
});

describe('point 12', () => {
  const divided = (middleSection) => [opposing(30, { middleSection })];

  it('gives a divided track 10 km/h and a set-back, from a middle section of 24 m', () => {
    expect(speedAndShift(divided(24))).toEqual([10, 10]);
    expect(speedAndShift(divided(24), { gradient: -10 })).toEqual([10, 10]);
    expect(speedAndShift(divided(23.9))).toEqual([0, 0]);
  });

  it('gives nothing without the set-back', () => {
    expect(speed(divided(24), FIXED)).toBe(0);
    expect(limitedBy(divided(24), FIXED)).toContain('ZTP 8, 12c');
  });

  it('leaves the other hazards their say', () => {
    expect(speed([...divided(24), fouling(50)])).toBe(0);
  });
});

it('cites point 13 only where there is no release speed', () => {
  const cites = (hazard) => result([hazard]).reasons.some(({ clause }) => clause === 'ZTP 8, 13');
  expect([cites(fouling(50)), cites(crossing(10))]).toEqual([true, false]);
});
