import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { adviceFor } from '../../machines/etcs/advice.ts';
import { judge, judgeAt } from '../../machines/etcs/judge.ts';
import { RULE_SETS } from '../../machines/etcs/list/schema.ts';

const RUNS = { seed: 6, numRuns: 1500 };
const maybe = (...values) => fc.constantFrom(undefined, undefined, ...values);
const metres = fc.oneof(
  fc.constantFrom(10, 20, 40, 50, 65, 75, 90, 100, 130),
  fc.integer({ min: 0, max: 1800 }).map((tenths) => tenths / 10),
);
const of = (type, more = {}) => fc.record({ type: fc.constant(type), distance: metres, ...more });

const hazard = fc.oneof(
  of('fouling-point', { routeSpeed: fc.constantFrom(60, 61, 160), protection: maybe('flank', 'exclusion') }),
  of('opposing-signal', { protection: maybe('exclusion') }),
  of('opposing-signal', { middleSection: fc.constantFrom(20, 24) }),
  of('buffer-stop', { approved: maybe(true) }),
  of('dynamic-buffer', { absorbs: fc.integer({ min: 1, max: 25 }) }),
  ...['facing-points', 'shunting-signal', 'derailer', 'level-crossing'].map((type) => of(type)),
);

const signal = fc.record({
  name: fc.constant('S1'),
  kind: fc.constantFrom('exit', 'exit', 'route', 'route', 'entry', 'block'),
  gradient: fc.integer({ min: -16, max: 16 }),
  allowShift: maybe(false),
  platformEnd: maybe(20, 80, 150),
  trackLength: maybe(700, 700, 1000),
  longestTrain: fc.constant(600),
  shortened: maybe(
    { from: 100, to: 80, reason: '-' },
    { from: 100, to: 60, reason: '-' },
    { from: 75, to: 70, reason: '-' },
  ),
  hazards: fc.array(hazard, { minLength: 1, maxLength: 3 }),
});

describe.each(RULE_SETS)('under %s', (rules) => {
  const terms = fc.record({
    rules: fc.constant(rules),
    infrastructure: maybe('existing'),
    lengths: maybe({ 10: 50, 5: 25 }),
  });

  /** Holds `worse` to no more than the speed of `better`, and makes sure that it is sometimes less. */
  function neverRaises(change, compare) {
    let lowered = 0;
    fc.assert(
      fc.property(signal, terms, fc.constantFrom(0, 10), change, (one, chosen, shift, by) => {
        const [better, worse] = compare(one, by).map((variant) => judgeAt(variant, shift, chosen).speed);
        expect(worse).toBeLessThanOrEqual(better);
        if (worse < better) lowered++;
      }),
      RUNS,
    );
    return lowered;
  }

  it('more room never lowers the speed, for a fixed EoA', () => {
    const moved = ({ hazards: [first, ...rest], ...one }, more) => ({
      ...one,
      hazards: [{ ...first, distance: first.distance + more }, ...rest],
    });
    expect(neverRaises(metres, (one, more) => [moved(one, more), one])).toBeGreaterThan(20);
  });

  it('a steeper fall never raises it', () => {
    const steeper = (one, fall) => [one, { ...one, gradient: one.gradient - fall }];
    expect(neverRaises(fc.integer({ min: 1, max: 20 }), steeper) > 0).toBe(rules !== 'interim');
  });

  it('another hazard never raises it', () => {
    expect(
      neverRaises(hazard, (one, added) => [one, { ...one, hazards: [added, ...one.hazards] }]),
    ).toBeGreaterThan(20);
  });

  it('the EoA is set back only where that is allowed and raises the speed', () => {
    fc.assert(
      fc.property(signal, terms, (one, chosen) => {
        const { speed, shift } = judge(one, chosen);
        expect(speed > judgeAt(one, 0, chosen).speed).toBe(shift === 10);
        expect(shift === 10 && one.allowShift === false).toBe(false);
      }),
      RUNS,
    );
  });

  it('every speed under 20 km/h has advice that leads to 20', () => {
    fc.assert(
      fc.property(signal, terms, (one, chosen) => {
        const advised = adviceFor(one, chosen).map((advice) => judge(advice.signal, chosen).speed);
        expect(Math.max(judge(one, chosen).speed, ...advised)).toBe(20);
      }),
      { ...RUNS, numRuns: 500 },
    );
  });
});
