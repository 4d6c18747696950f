import { describe, expect, it } from 'vitest';
import {
  brakeSteps,
  brakingDistance,
  buildUpTime,
  deceleration,
  NO_CORRECTION,
  speedToStopWithin,
  stoppingDistance,
  tripCurve,
} from '../../machines/etcs/braking.ts';

const train = { percentage: 100, position: 'P', length: 400 };

describe('the conversion model', () => {
  it('matches the check values of ERTMSFormalSpecs for λ = 147', () => {
    const steps = brakeSteps(147).map(({ from, deceleration }) => [
      +from.toFixed(3),
      +deceleration.toFixed(5),
    ]);
    expect(steps).toEqual([
      [0, 1.1785],
      [142.63, 0.93314],
      [150, 0.87154],
      [180, 0.84585],
    ]);
  });

  it.each([
    [89, 0.451],
    [91, 0.37605],
    [100, 0.37605],
    [100.1, 0.409775],
    [120.1, 0.328475],
  ])('gives λ = 50, whose V_lim is 89.9 km/h, at %d km/h %d m/s²', (speed, expected) => {
    expect(deceleration(50, speed)).toBeCloseTo(expected, 6);
  });

  it('caps the service brake at λ = 135', () => {
    expect([134, 135, 200].map((lambda) => +deceleration(lambda, 50, 'service').toFixed(4))).toEqual([
      1.081, 1.0885, 1.0885,
    ]);
  });

  it.each([
    ['P', 200, 5.02],
    ['P', 400, 5.02],
    ['P', 600, 8.42],
    ['G', 200, 12.2],
    ['G', 900, 16.05],
  ])('builds up in position %s and %d m within %d s', (position, length, expected) => {
    expect(buildUpTime({ ...train, position, length })).toBeCloseTo(expected, 6);
  });

  it('refuses what it does not cover', () => {
    expect(() => buildUpTime({ ...train, length: 901 })).toThrow(/900 m/);
    expect(() => buildUpTime({ ...train, length: 0 })).toThrow(/not 0 m/);
    expect(() => brakeSteps(0)).toThrow(/positive/);
  });
});

describe('a tripped train', () => {
  it('runs on while the brake builds up, and then slows', () => {
    // 36 km/h is 10 m/s; λ = 100 gives 0.826 m/s².
    expect(stoppingDistance(train, 36, { factors: NO_CORRECTION })).toBeCloseTo(50.2 + 50 / 0.826, 6);
    expect(stoppingDistance(train, 36)).toBeCloseTo(50.2 * 1.1 + 50 / (0.826 * 0.63), 6);
    expect(stoppingDistance(train, 36, { gradient: -10 })).toBeCloseTo(55.22 + 50 / (0.52038 - 0.0981), 6);
  });

  it('brakes through each step of the model in turn', () => {
    const [limit, top] = [142.63 / 3.6, 150 / 3.6];
    const expected = limit ** 2 / (2 * 1.1785) + (top ** 2 - limit ** 2) / (2 * 0.93314);
    expect(brakingDistance(147, 150, { factors: NO_CORRECTION })).toBeCloseTo(expected, 1);
  });

  it('never stops on a fall that outweighs its brakes', () => {
    const weak = { ...train, percentage: 30 };
    expect(stoppingDistance(weak, 20, { gradient: -30 })).toBe(Infinity);
    expect(tripCurve(weak, 20, { gradient: -30 })).toEqual([]);
    expect(speedToStopWithin(weak, 100, { gradient: -30 })).toBe(0);
  });

  it('stops from 120 km/h on a fall that outweighs only its braking above that speed', () => {
    // 22 ‰ takes 0.216 m/s². Corrected, λ = 50 gives at least 0.237 m/s² up to 120 km/h, and 0.207 above.
    const stops = (speed) => Number.isFinite(brakingDistance(50, speed, { gradient: -22 }));
    expect([stops(120), stops(121)]).toEqual([true, false]);
  });

  it.each([5, 20, 130, 200])('from %d km/h stops where the curves say', (speed) => {
    const distance = stoppingDistance(train, speed);
    expect(speedToStopWithin(train, distance)).toBeCloseTo(speed, 4);
    expect(tripCurve(train, speed).at(-1)).toEqual({ distance, speed: 0 });
    expect(tripCurve(train, speed)[1].distance).toBeCloseTo((speed / 3.6) * 5.522, 6);
  });
});

it('a train that stops exactly at the end of the distance stops within it', () => {
  expect(speedToStopWithin(train, stoppingDistance(train, 125))).toBe(125);
});
