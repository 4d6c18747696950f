import { describe, expect, it } from 'vitest';
import { releaseSpeedNow } from '../../machines/etcs/run-time.ts';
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

const { speed, speedAndShift, limitedBy, result } = under('interim');

describe('2.1.1, with the EoA at the signal', () => {
  it.each([
    [1, fouling(10, { routeSpeed: 0 }), 20],
    [1, fouling(10, { routeSpeed: 60 }), 20],
    [2, fouling(10, { routeSpeed: 61 }), 0],
    [2, fouling(49.9), 0],
    [2, fouling(50), 10],
    [2, fouling(74.9), 10],
    [2, fouling(75), 20],
    [2, fouling(30, { protection: 'flank' }), 0],
    [2, fouling(30, { protection: 'exclusion' }), 0],
    [3, crossing(50), 10],
    [3, crossing(50.1), 20],
    [5, derailer(50), 10],
    [5, derailer(50.1), 20],
    [6, shunting(1), 20],
    [7, facing(1), 20],
    [8, buffer(49.9), 0],
    [8, buffer(49.9, { approved: true }), 5],
    [8, buffer(50, { approved: true }), 10],
    [8, buffer(50), 10],
    [8, buffer(74.9), 10],
    [8, buffer(75), 20],
    [9, dynamic(75), 15],
    [9, dynamic(75.1), 20],
    [9, dynamic(5, { absorbs: 30 }), 20],
  ])('bullet %i: %j gives %i km/h', (bullet, hazard, expected) => {
    const { releaseSpeed, reasons } = result([hazard], FIXED);
    expect(releaseSpeed).toBe(expected);
    expect(reasons).toContainEqual(
      expect.objectContaining({ clause: `2.1.1 (${bullet})`, limits: expected < 20 }),
    );
  });

  it('takes no account of a fall', () => {
    expect(speed([fouling(75)], { ...FIXED, gradient: -20 })).toBe(20);
  });
});

describe('an opposing main signal', () => {
  it.each([
    [45, [10, 10]],
    [50, [10, 10]],
    [50.1, [20, 10]],
    [75, [20, 10]],
    [75.1, [20, 0]],
  ])('%d m beyond the signal gives speed and set-back %j', (distance, expected) => {
    expect(speedAndShift([opposing(distance)])).toEqual(expected);
  });

  it('allows nothing where it needs a set-back that is not allowed', () => {
    expect(limitedBy([opposing(60)], FIXED)).toEqual(['2.1.1 (4)']);
    expect(speed([opposing(60)], FIXED)).toBe(0);
  });

  it('gives the other hazards the whole 10 m of the set-back that it demands', () => {
    expect(speedAndShift([opposing(30), fouling(40)])).toEqual([10, 10]);
  });
});

describe('the EoA is set back where less than 10 m is missing', () => {
  it.each([
    [fouling(40), [0, 0]],
    [fouling(40.1), [10, 10]],
    [fouling(50), [10, 0]],
    [fouling(65), [10, 0]],
    [fouling(65.1), [20, 10]],
    [fouling(75), [20, 0]],
    [buffer(70), [20, 10]],
    [crossing(40), [10, 0]],
    [crossing(41), [20, 10]],
  ])('%j gives %j', (hazard, expected) => {
    expect(speedAndShift([hazard])).toEqual(expected);
  });

  it('but not where another hazard keeps the speed down', () => {
    expect(speedAndShift([fouling(70), derailer(20)])).toEqual([10, 0]);
  });
});

describe('a signal that needs no release speed', () => {
  it.each([
    [{ trackLength: 799, longestTrain: 600 }, 20],
    [{ trackLength: 800, longestTrain: 600 }, 0],
    [{ trackLength: 800, longestTrain: 600, platformEnd: 100 }, 20],
    [{ trackLength: 800, longestTrain: 600, platformEnd: 100.1 }, 0],
    [{ trackLength: 939, longestTrain: 600, tenT: true }, 20],
    [{ trackLength: 940, tenT: true }, 0],
    [{ trackLength: 940, longestTrain: 750, tenT: true }, 20],
    [{ departureOnly: false }, 20],
    [{ departureOnly: true }, 0],
    [{ kind: 'entry' }, 0],
    [{ kind: 'entry', platformEnd: 49.9 }, 20],
    [{ kind: 'entry', platformEnd: 50 }, 0],
    [{ kind: 'entry', toNonEtcsArea: true }, 20],
    [{ kind: 'entry', sighting: true, justification: 'steep climb' }, 0],
    [{ kind: 'block', platformEnd: 10 }, 0],
  ])('%j gives %i km/h', (signal, expected) => {
    expect(speed([], signal)).toBe(expected);
  });

  it('limits an entry signal by its hazards too', () => {
    expect(speed([crossing(20)], { kind: 'entry', platformEnd: 10 })).toBe(10);
  });
});

describe('2.2, while the train runs', () => {
  const running = {
    mode: 'FS',
    endangeredByVehicle: false,
    stoppedOnStationTrack: false,
    protectiveLengthOccupied: false,
  };
  it.each([
    [{}, 15, '2.2.1'],
    [{ mode: 'OS' }, 15, '2.2.1'],
    [{ mode: 'SR' }, 0, '2.2.1'],
    [{ mode: 'SH' }, 0, '2.2.1'],
    [{ endangeredByVehicle: true }, 0, '2.2.1'],
    [{ stoppedOnStationTrack: true }, 0, '2.2.2'],
    [{ protectiveLengthOccupied: true }, 15, '2.2.3'],
    [{ protectiveLengthOccupied: true, endangeredByVehicle: true }, 0, '2.2.1'],
  ])('%j leaves %i of 15 km/h by %s', (state, releaseSpeed, clause) => {
    expect(releaseSpeedNow(15, { ...running, ...state })).toMatchObject({ releaseSpeed, reason: { clause } });
  });
});
