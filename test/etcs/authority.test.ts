import { describe, expect, it } from 'vitest';
import { drawingUp, supervisedBraking } from '../../machines/etcs/authority.ts';

const train = { percentage: 100, position: 'P', length: 400 };
const endOf = (releaseSpeed, eoaShift, gradient = 0) => ({ releaseSpeed, eoaShift, gradient });

describe('a train with a release speed', () => {
  // 18 km/h is 5 m/s, held for 5.522 s and then braked at 0.826 × 0.63 m/s²; 20 m is for odometry.
  const curve = 5 * 5.522 + 25 / (2 * 0.52038) + 20;

  it.each([
    [0, -5],
    [10, -12],
  ])('slows where the curve would stop it, and with the EoA %d m back stands at %d m', (shift, stopsAt) => {
    expect(drawingUp(train, endOf(18, shift), 5)).toEqual({
      slowFrom: expect.closeTo(-shift - curve, 6),
      speed: 18,
      stopsAt,
    });
  });

  it('slows 300 m before the EoA on a fall where its brakes would not hold it', () => {
    expect(drawingUp({ ...train, percentage: 30 }, endOf(20, 10, -30), 5).slowFrom).toBe(-310);
  });
});

it('the weaker braking above 120 km/h does not count for a train that runs no faster', () => {
  expect(supervisedBraking(50, 120)).toBeCloseTo(0.37605 * 0.63, 6);
  expect(supervisedBraking(50, 121)).toBeCloseTo(0.328475 * 0.63, 6);
});
