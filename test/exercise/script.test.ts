import { describe, expect, it } from 'vitest';
import { parseTimeOfDay } from '../../machines/common/time.ts';
import { buildDebrief } from '../../machines/exercise/debrief.ts';
import { scenarioOf } from '../support/content.ts';
import { Shift } from '../support/shift.ts';
import { train } from '../support/trains.ts';

const trains = [train(4501, 'Os', ['amalin 7:05', 'bukovice 7:08-7:10', 'svetlov 7:18'])];
const wagons = { type: 'wagons', station: 'dubna', track: 2, length: 50, end: 'low' };
const standing = (shift) =>
  [...shift.exercise.simulation.railway.traffic.trains.values()].some(({ vehicles }) => vehicles);

describe('a cue', () => {
  /** The shift, stopped at the second when wagons with this cue appear. */
  const fired = (cue, others = []) => {
    const shift = new Shift({ trains, script: [{ ...wagons, ...cue }, ...others] });
    return shift.until(() => standing(shift));
  };

  it('fires at a time, or so many minutes after it', () => {
    expect(fired({ at: '7:02' }).exercise.now).toBe(parseTimeOfDay('7:02'));
    expect(fired({ at: '7:02', after: 3 }).exercise.now).toBe(parseTimeOfDay('7:05'));
  });

  it.each([
    [{ passes: 'bukovice/L' }, { type: 'head-passed-signal', signal: 'bukovice/L' }],
    [{ arrives: 'bukovice' }, { type: 'train-arrived', place: 'bukovice' }],
    [{ departs: 'bukovice' }, { type: 'train-departed', place: 'bukovice' }],
  ])('fires on %o', (on, event) => {
    const shift = fired({ on: { train: 4501, ...on } });
    expect(shift.exercise.now).toBe(Math.ceil(shift.seen(event)[0].at));
  });

  it('fires once it is known that a train will be that late, and never for less', () => {
    const when = { train: 4501, lateBy: 4 };
    const defect = { type: 'train-defect', at: '7:04', train: 4501, minutes: 10 };
    expect(fired({ when }, [defect]).exercise.now).toBe(parseTimeOfDay('7:04'));
    expect(() => fired({ when }, [{ ...defect, minutes: 3 }])).toThrow(/The shift ended/);
  });

  it('fires when a station holds that many trains', () => {
    const shift = fired({ when: { station: 'bukovice', holds: 1 } });
    expect(shift.exercise.now - shift.seen({ type: 'train-arrived' })[0].at).toBeLessThan(11);
    expect(() => fired({ when: { station: 'bukovice', holds: 2 } })).toThrow(/The shift ended/);
  });

  it('with a chance fires for some seeds, and always for the same ones', () => {
    const draws = () =>
      Array.from({ length: 30 }, (_, seed) =>
        standing(new Shift({ seed, trains, script: [{ ...wagons, at: '7:00', chance: 0.5 }] }).wait(1)),
      );
    const first = draws();
    expect(first.filter(Boolean).length).toBeGreaterThan(7);
    expect(first.filter(Boolean).length).toBeLessThan(23);
    expect(draws()).toEqual(first);
  });

  it('also ends what it began', () => {
    const shift = fired({ at: '7:01', until: { on: { train: 4501, arrives: 'bukovice' } } });
    shift.until(() => !standing(shift));
    expect(shift.exercise.now).toBe(Math.ceil(shift.seen({ type: 'train-arrived' })[0].at));
  });
});

it.each([
  [wagons, /^script\.0: Give one of "at", "on" and "when"/],
  [{ ...wagons, at: '7:00', when: { train: 4501, lateBy: 1 } }, /^script\.0: Give one of/],
  [{ ...wagons, on: { train: 9, arrives: 'bukovice' } }, /^script\.0\.on\.train: There is no train 9/],
  [{ ...wagons, on: { train: 4501, passes: 'L' } }, /^script\.0\.on\.passes: .*post\/name/],
  [{ ...wagons, on: { train: 4501, arrives: 'dubna' } }, /^script\.0\.on: .*does not call at "dubna"/],
  [{ ...wagons, when: { train: 4501, holds: 1 } }, /^script\.0\.when: Give "train" with "lateBy"/],
  [
    { ...wagons, at: '7:00', until: { when: { station: 'kamenec', holds: 1 } } },
    /^script\.0\.until\.when\.station: /,
  ],
  [{ type: 'mistake', at: '7:00', mistake: 'sneeze' }, /^script\.0\.mistake: There is no mistake "sneeze"/],
  [{ type: 'mistake', at: '7:00', mistake: 'keeper-silent', post: 'olsinka' }, /^script\.0\.post: /],
])('a broken script is refused with the place and the cause (%#)', (event, expected) => {
  expect(() => scenarioOf({ trains, script: [event] })).toThrow(expected);
});

describe('objectives', () => {
  const objectives = [
    { type: 'all-trains-through' },
    { type: 'on-time', train: 4501, within: 3 },
    { type: 'no-findings' },
    { type: 'no-findings', severity: 'danger' },
  ];
  const met = ({ exercise }) =>
    buildDebrief(exercise.briefingFor('instructor'), exercise.events).objectives.map(({ met }) => met);
  const defect = (minutes) => [{ type: 'train-defect', at: '7:04', train: 4501, minutes }];

  it('are met by a clean shift, whatever mistakes the bots were told to make', () => {
    const script = [{ type: 'mistake', mistake: 'offer-in-own-words', at: '7:00' }];
    expect(met(new Shift({ trains, objectives, script }).toEnd())).toEqual([true, true, true, true]);
  });

  it('tell a late train from one that never came', () => {
    expect(met(new Shift({ trains, objectives, script: defect(15) }).toEnd())).toEqual([
      true,
      false,
      true,
      true,
    ]);
    expect(met(new Shift({ trains, objectives, script: defect(600) }).toEnd())).toEqual([
      false,
      false,
      true,
      true,
    ]);
  });

  it('count a finding by its severity, also after the person has left', () => {
    const shift = new Shift({ trains, objectives, people: { amalin: 'Hrubý' } }).at('7:01');
    shift
      .say('amalin', 'bukovice', 'Vezmete vlak 4501 v 7.05? Hrubý.')
      .apply({ type: 'staff', post: 'amalin', person: null });
    expect(met(shift.toEnd())).toEqual([true, true, false, true]);
  });

  it('must name a train of the timetable', () => {
    expect(() => scenarioOf({ trains, objectives: [{ type: 'on-time', train: 9, within: 3 }] })).toThrow(
      /^objectives\.0\.train: There is no train 9/,
    );
  });
});

it.each([
  [
    { type: 'block-failed', line: 'amalin-bukovice' },
    /line: .* is not a line track with block equipment. This layout has none/,
  ],
  [
    { type: 'signal-dark', signal: 'bukovice/X' },
    /signal: "bukovice\/X" is not a main signal.*For example: amalin\//,
  ],
  [
    { type: 'barriers-failed', post: 'kamenec' },
    /post: "kamenec" is not a manned crossing. For example: crossing-12/,
  ],
  [{ type: 'runaway', station: 'amalin', line: 'amalin-bukovice', wagons: 2 }, /that falls from "amalin"/],
  [
    { type: 'speed-restriction', line: 'amalin-bukovice', fromKm: 2, toKm: 9, speed: 30 },
    /fromKm: .*within km 1.550–3.750/,
  ],
  [{ type: 'closing', post: 'bukovice', minutes: 60 }, /Train 4501 is booked while "bukovice" is closed/],
])('a script with the impossible %j is refused with the cause', (event, cause) => {
  const trains = [train(4501, 'Os', ['amalin 7:03', 'bukovice 7:07'])];
  expect(() => new Shift({ trains, script: [{ ...event, at: '7:00' }] })).toThrow(cause);
});
