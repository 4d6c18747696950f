import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { nextPhase } from '../../machines/railway/motion/phase.ts';
import { documentOf } from '../support/content.ts';
import { Shift } from '../support/shift.ts';
import { train } from '../support/trains.ts';

const PEOPLE = { amalin: 'Adam', bukovice: 'Beneš' };
const UP = train(4501, 'Os', ['amalin 7:05 #1', 'bukovice 7:09 #1']);
const DOWN = train(4502, 'Os', ['bukovice 7:05 #2', 'amalin 7:09 #2']);

function runningTime(vehicle, layout = 'alder-valley') {
  const shift = new Shift({ layout, trains: [{ ...UP, ...vehicle }] }).toEnd();
  return shift.seen({ type: 'train-arrived' })[0].at - shift.seen({ type: 'train-departed' })[0].at;
}

describe('a run between two stations', () => {
  const level = documentOf('layouts/alder-valley');
  level.lines[0].gradients = [];

  it('takes the time that its speed, acceleration and braking give', () => {
    // The heads of a 50 m train stop at km 1.095 and 4.325, centred on the platforms.
    const [distance, speed] = [3230, 80 / 3.6];
    expect(runningTime({ acceleration: 0.4, braking: 0.8 }, level)).toBeCloseTo(
      distance / speed + speed / 0.8 + speed / 1.6,
      1,
    );
  });

  it('is held to the line speed, and to the train’s own when that is lower', () => {
    expect(runningTime({ speed: 160 }, level)).toBeCloseTo(runningTime({ speed: 80 }, level), 3);
    expect(runningTime({ speed: 40 }, level)).toBeGreaterThan(3230 / (40 / 3.6));
  });

  it('is slower uphill', () => {
    const steep = documentOf('layouts/alder-valley');
    steep.lines[0].gradients = [{ km: 1.55, gradient: 12 }];
    expect(runningTime({ acceleration: 0.15 }, steep)).toBeGreaterThan(
      runningTime({ acceleration: 0.15 }, level) + 10,
    );
  });
});

it('a driver who follows the phases keeps every limit and stops where he must', () => {
  const rate = fc.double({ min: 0.1, max: 1.2, noNaN: true });
  const limit = fc.record({
    distance: fc.integer({ min: 1, max: 3000 }),
    speed: fc.integer({ min: 3, max: 30 }),
  });
  const stop = fc.integer({ min: 1, max: 4000 });
  fc.assert(
    fc.property(rate, rate, fc.array(limit, { maxLength: 4 }), stop, (acceleration, braking, limits, end) => {
      const targets = [...limits, { distance: end, speed: 0 }];
      let [position, speed] = [0, 0];
      for (let phases = 0; phases < 60; phases++) {
        const ahead = targets
          .map((target) => ({ ...target, distance: target.distance - position }))
          .filter((target) => target.distance > 0.01 || target.speed === 0);
        const phase = nextPhase(speed, 33, ahead, { acceleration, braking, emergencyBraking: 2 * braking });
        if (phase.duration === Infinity) break;
        const run = speed * phase.duration + (phase.acceleration * phase.duration ** 2) / 2;
        for (const target of ahead.filter(({ distance }) => distance > 0 && distance <= run)) {
          expect(speed ** 2 + 2 * phase.acceleration * target.distance).toBeLessThan(target.speed ** 2 + 0.1);
        }
        [position, speed] = [position + run, Math.max(0, speed + phase.acceleration * phase.duration)];
        if (speed < 0.01) speed = 0;
      }
      expect([speed, Math.round(position)]).toEqual([0, end]);
    }),
    { seed: 11, numRuns: 300 },
  );
});

describe('signals', () => {
  it('stop a train until they clear', () => {
    const shift = new Shift({ people: PEOPLE, trains: [UP] })
      .at('7:05')
      .route('amalin', 'L1')
      .dispatch('amalin', 4501)
      .at('7:20');
    expect(shift.view('bukovice').trains).toMatchObject([{ train: '4501', state: 'at-signal' }]);
    shift.route('bukovice', 'L', 2).until({ type: 'train-arrived', place: 'bukovice', track: '2' });
    expect(shift.seen({ type: 'head-passed-signal', aspect: 'stop' })).toEqual([]);
  });

  it('are overrun when they drop in a driver’s face, and the train then waits for the paddle', () => {
    const shift = new Shift({ people: PEOPLE, trains: [UP] })
      .at('7:05')
      .route('bukovice', 'L', 1)
      .route('amalin', 'L1')
      .dispatch('amalin', 4501);
    shift
      .until({ type: 'train-approaching', place: 'bukovice' })
      .wait(31)
      .do('bukovice', { type: 'setSignal', signal: 'bukovice/L', aspect: 'stop' })
      .wait(300);
    expect(shift.seen({ type: 'head-passed-signal', aspect: 'stop' })).toHaveLength(1);
    expect(shift.view('bukovice').trains).toMatchObject([{ state: 'entering', awaitsDispatch: true }]);
    shift.dispatch('bukovice', 4501).until({ type: 'train-arrived', place: 'bukovice' });
  });

  it('start a goods train, but a passenger train waits for the paddle', () => {
    const goods = train(64202, 'Pn', ['bukovice 7:05 #2', 'svetlov 7:15']);
    const shift = new Shift({ people: PEOPLE, trains: [UP, goods] })
      .at('7:05')
      .route('amalin', 'L1')
      .route('bukovice', 'L2')
      .wait(60);
    expect(shift.seen({ type: 'train-departed' }).map(({ train: number }) => number)).toEqual(['64202']);
  });

  it('are not passed on the paddle alone', () => {
    const shift = new Shift({ people: PEOPLE, trains: [UP] }).at('7:05').dispatch('amalin', 4501).wait(120);
    expect(shift.seen({ type: 'train-departed' })).toEqual([]);
  });
});

describe('two trains in one section', () => {
  it('collide head-on, and the exercise ends', () => {
    const shift = new Shift({ people: PEOPLE, trains: [UP, DOWN] })
      .at('7:05')
      .route('amalin', 'L1')
      .route('bukovice', 'S2');
    shift.dispatch('amalin', 4501).dispatch('bukovice', 4502).toEnd();
    const [{ accident }] = shift.events('accident');
    expect(accident).toMatchObject({
      kind: 'head-on-collision',
      trains: expect.arrayContaining(['4501', '4502']),
    });
    expect(accident.km).toBeGreaterThan(2.4);
    expect(accident.km).toBeLessThan(2.9);
    expect(accident.speed).toBeGreaterThan(100);
    expect(shift.view('amalin')).toMatchObject({ phase: 'ended', endReason: 'accident' });
  });

  const follow = (speed) => {
    const second = train(4503, 'Os', ['amalin 7:10 #1', 'bukovice 7:14'], { speed });
    const shift = new Shift({ people: PEOPLE, trains: [{ ...UP, length: 400 }, second] })
      .at('7:05')
      .route('amalin', 'L1')
      .dispatch('amalin', 4501);
    return shift.at('7:12').route('amalin', 'L1').dispatch('amalin', 4503).at('7:25');
  };

  it('collide when one runs at speed into another that waits at the signal', () => {
    expect(follow(80).events('accident')).toMatchObject([
      { accident: { kind: 'rear-end-collision', trains: ['4503', '4501'] } },
    ]);
  });

  it('do not when the second is slow enough to stop within sight, and it then follows', () => {
    const shift = follow(40)
      .route('bukovice', 'L', 1)
      .until({ type: 'train-stopped-at-signal', train: '4503' });
    expect(shift.events('accident')).toEqual([]);
  });
});
