import { describe, expect, test } from 'vitest';
import { withInterventions } from '../../machines/editor/with-interventions.ts';
import { local } from '../support/trains.ts';
import { Shift } from '../support/shift.ts';

const trains = [local(4501, '7:10', '7:14'), local(4503, '7:50', '7:54')];
const shiftWith = (more = {}) => new Shift({ trains, end: '9:30', ...more });
const intervene = (shift, intervention) => shift.exercise.apply({ type: 'intervene', intervention });
const stage = (shift, event) => shift.apply({ type: 'intervene', intervention: { type: 'stage', event } });
const troubles = (shift) =>
  shift.view('instructor').troubles.map(({ event, state }) => `${event.type} ${state}`);
const arrivals = (shift) => shift.seen({ type: 'train-arrived' }).map(({ train, at }) => [train, at]);
const DARK = { type: 'signal-dark', signal: 'dubna/L' };

describe('an instructor', () => {
  test('starts a fault and ends it, and no trainee is told of either', () => {
    const shift = shiftWith({ people: { dubna: 'Novák' } });
    stage(shift, DARK).wait(5);
    expect(troubles(shift)).toEqual(['signal-dark on']);
    expect(shift.view('dubna').troubles).toBeUndefined();
    expect(intervene(shift, { type: 'end', trouble: 0 }).ok).toBe(true);
    expect(troubles(shift.wait(5))).toEqual([]);
    expect(shift.exercise.eventsFor('dubna', 0).map(({ type }) => type)).not.toContain('intervened');
  });

  test('delays a train', () => {
    const [[, onTime]] = arrivals(shiftWith().toEnd());
    const [[, late]] = arrivals(
      stage(shiftWith().at('7:07'), { type: 'train-defect', train: 4501, minutes: 12 }).toEnd(),
    );
    expect(late - onTime).toBeGreaterThan(8 * 60);
  });

  test('adds a train, which the bots work between the others', () => {
    const shift = shiftWith().at('7:12');
    expect(
      intervene(shift, { type: 'add-train', train: local(4502, '7:25', '7:29', ['bukovice', 'amalin']) }).ok,
    ).toBe(true);
    expect(arrivals(shift.toEnd()).map(([train]) => train)).toEqual(['4501', '4502', '4503']);
    expect(shift.findings).toEqual([]);
  });

  test("orders a bot's mistake", () => {
    const shift = stage(shiftWith(), { type: 'mistake', mistake: 'clearance-in-own-words' }).toEnd();
    expect(shift.findings.length).toBeGreaterThan(0);
    expect(shift.unscriptedFindings).toEqual([]);
  });

  test('speaks as a bot, but not as a person', () => {
    const shift = shiftWith({ people: { amalin: 'Novák' } });
    const speak = (post) =>
      intervene(shift, {
        type: 'speak',
        post,
        circuit: shift.circuit('amalin', 'bukovice'),
        text: 'Máte tam mlhu?',
      });
    expect(speak('amalin').refusal.code).toBe('post-held-by-person');
    expect(speak('bukovice').ok).toBe(true);
    expect(shift.talk).toContain('bukovice: Máte tam mlhu?');
  });

  test.each([
    [{ type: 'stage', event: { type: 'signal-dark', signal: 'nowhere' } }, 'unusable-intervention'],
    [{ type: 'stage', event: { type: 'earthquake' } }, 'unusable-intervention'],
    [{ type: 'end', trouble: 3 }, 'trouble-not-open'],
    [{ type: 'add-train', train: local(4501, '8:25', '8:29') }, 'train-number-taken'],
    [{ type: 'add-train', train: local(4505, '7:01', '7:05') }, 'train-outside-shift'],
    [{ type: 'add-train', train: local(4505, '9:28', '9:32') }, 'train-outside-shift'],
    [{ type: 'speak', post: 'nowhere', circuit: '', text: 'Haló' }, 'unknown-post'],
  ])('is refused %j, and nothing changes', (intervention, code) => {
    const shift = shiftWith();
    const before = shift.exercise.events.length;
    expect(intervene(shift, intervention).refusal.code).toBe(code);
    expect(shift.exercise.events.length).toBe(before);
    expect(shift.exercise.scenario.trains).toHaveLength(2);
  });
});

test('an exercise saved as a scenario has the faults and trains that were added to it', () => {
  const shift = stage(shiftWith().at('7:20'), DARK).at('7:30');
  const added = local(4505, '8:20', '8:24');
  intervene(shift, { type: 'end', trouble: 0 });
  intervene(shift, { type: 'add-train', train: added });
  const saved = withInterventions({ trains }, shift.toEnd().exercise.events);
  expect(saved).toEqual({
    trains: [...trains, added],
    script: [{ ...DARK, at: '07:20:00', until: '07:30:00' }],
  });
  const again = shiftWith(saved);
  expect(['7:19', '7:21', '7:31'].map((time) => troubles(again.at(time)))).toEqual([
    [],
    ['signal-dark on'],
    [],
  ]);
  expect(arrivals(again.toEnd())).toHaveLength(3);
});
