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

const { speed, speedAndShift, result } = under('mp1');
const EXISTING = { infrastructure: 'existing' };

describe('the protective length', () => {
  it.each([fouling, opposing, derailer, buffer, dynamic, crossing].map((make) => [make(0).type, make]))(
    'ends at a %s',
    (_, make) => {
      expect([74.9, 75, 99.9, 100].map((distance) => speed([make(distance)], FIXED))).toEqual([
        0, 15, 15, 20,
      ]);
      expect([74.9, 75].map((distance) => speed([make(distance)], FIXED, EXISTING))).toEqual([0, 20]);
    },
  );

  it.each([
    [facing(5), 20],
    [shunting(5), 20],
    [fouling(5, { routeSpeed: 60 }), 20],
    [fouling(5, { routeSpeed: 61 }), 0],
    [fouling(5, { protection: 'flank' }), 20],
    [fouling(5, { protection: 'exclusion' }), 20],
    [opposing(5, { protection: 'exclusion' }), 20],
  ])('with %j gives %i km/h', (hazard, expected) => {
    expect(speed([hazard])).toBe(expected);
  });

  it('has further steps only where they are set', () => {
    const terms = { ...EXISTING, lengths: { 15: 60, 10: 45, 5: 20 } };
    const speeds = [19.9, 20, 44.9, 45, 59.9, 60].map((distance) => speed([fouling(distance)], FIXED, terms));
    expect(speeds).toEqual([0, 5, 5, 10, 10, 15]);
  });

  it('grows on a fall', () => {
    const speeds = [164.7, 164.8, 219.6, 219.7].map((metres) =>
      speed([fouling(metres)], { ...FIXED, gradient: -15 }),
    );
    expect(speeds).toEqual([0, 15, 15, 20]);
  });

  it('is shortened at the one step that the designer names', () => {
    const signal = { ...FIXED, shortened: { from: 75, to: 70, reason: 'Track 7 must keep its length.' } };
    expect([69.9, 70, 99.9].map((distance) => speed([derailer(distance)], signal))).toEqual([0, 15, 15]);
    expect(speed([derailer(70)], signal, EXISTING)).toBe(20);
  });

  it.each([70, 75])('loses the step for 15 km/h when 100 m is shortened to %d m', (to) => {
    const signal = { ...FIXED, shortened: { from: 100, to, reason: 'No room.' } };
    expect(result([derailer(60)], signal).protectiveLength).toMatchObject({ needed: to, forSpeed: 20 });
  });

  it('is reported from the EoA to the tightest hazard', () => {
    expect(result([derailer(150), fouling(68)]).protectiveLength).toEqual({
      needed: 75,
      forSpeed: 15,
      neededFor20: 100,
      available: 78,
      endsAt: 'V1',
    });
    expect(result([facing(10)]).protectiveLength).toMatchObject({ needed: 100, available: null });
  });
});

it.each([
  [64.9, [0, 0]],
  [65, [15, 10]],
  [75, [15, 0]],
  [89.9, [15, 0]],
  [90, [20, 10]],
  [100, [20, 0]],
])('sets the EoA back only where that raises the speed: %d m gives %j', (distance, expected) => {
  expect(speedAndShift([fouling(distance)])).toEqual(expected);
});

it.each([
  [{ kind: 'entry' }, 0],
  [{ kind: 'entry', platformEnd: 100 }, 20],
  [{ kind: 'entry', platformEnd: 100.1 }, 0],
  [{ kind: 'block', platformEnd: 100 }, 20],
  [{ kind: 'block' }, 0],
  [{ kind: 'block', sighting: true }, 20],
  [{ kind: 'entry', toNonEtcsArea: true }, 0],
  [{ departureOnly: true }, 0],
  [{ departureOnly: true, sighting: true }, 0],
  [{ trackLength: 939, longestTrain: 740 }, 20],
  [{ trackLength: 940, longestTrain: 740 }, 0],
  [{ trackLength: 940, longestTrain: 740, platformEnd: 100 }, 20],
  [{ trackLength: 940, longestTrain: 740, sighting: true }, 20],
])('note d): %j gives %i km/h', (signal, expected) => {
  expect(speed([], signal)).toBe(expected);
});

it.each([
  [[], 200, null],
  [[derailer(200)], 200, 'Vk1'],
  [[derailer(200.1)], 200, null],
  [[fouling(90, { routeSpeed: 40 }), shunting(50)], 50, 'Se1'],
  [[shunting(50, { sameDirection: true }), buffer(120)], 120, 'Zar'],
  [[facing(17), crossing(130)], 17, 'V2'],
  [[facing(17, { held: 'any' }), crossing(130)], 130, 'PZS'],
])('the supervised location of %j is at %d m', (hazards, distance, name) => {
  expect(result(hazards).svl).toMatchObject({ distance, name });
});

it('marks the steps that are inferred, and not those that the table states', () => {
  const { reasons } = result([fouling(20, { protection: 'flank' }), derailer(70)]);
  const inferred = (words) => reasons.find(({ text }) => text.en.includes(words)).inferred;
  expect(['Derailer', 'set back', 'flank protection'].map(inferred)).toEqual([true, true, false]);
});
