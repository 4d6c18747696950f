import { describe, expect, it } from 'vitest';
import { buildDebrief } from '../../machines/exercise/debrief.ts';
import { MISTAKES } from '../../machines/staff/mistakes/catalogue.ts';
import { documentOf } from '../support/content.ts';
import { followCoach } from '../support/follow-coach.ts';
import { Shift } from '../support/shift.ts';
import { train } from '../support/trains.ts';

const debriefOf = ({ exercise }) => buildDebrief(exercise.briefingFor('instructor'), exercise.events);
const unscripted = ({ findings }) =>
  findings.filter(({ scripted }) => !scripted).map(({ post, rule }) => `${post} ${rule}`);

function shiftWith({ id, scenario }, order = {}, more = {}) {
  const { script = [], ...document } = documentOf(`scenarios/${scenario}`);
  const mistake = { type: 'mistake', mistake: id, at: document.start, ...order };
  return new Shift({ ...document, script: [...script, mistake], ...more });
}

describe.each([...MISTAKES.values()])('$id', (mistake) => {
  it.each([1, 2])(
    'is made once, is found under its rule, and every train still gets through (seed %i)',
    (seed) => {
      const debrief = debriefOf(shiftWith(mistake, {}, { seed }).toEnd());

      expect(debrief.mistakes).toMatchObject([{ mistake: mistake.id, outcome: 'unnoticeable' }]);
      expect(debrief.findings).toContainEqual(
        expect.objectContaining({ rule: mistake.rule, scripted: true }),
      );
      expect([unscripted(debrief), debrief.endReason]).toEqual([[], 'all-trains-through']);
    },
  );

  it('brings no finding on people at the other posts who follow the coach, and is caught if it can be', () => {
    const byBots = shiftWith(mistake).toEnd();
    const [{ post: culprit }] = byBots.events('mistake');
    const others = byBots.exercise
      .briefingFor('instructor')
      .posts.map(({ id }) => id)
      .filter((id) => id !== culprit);
    const people = Object.fromEntries(others.map((id) => [id, 'Novák']));
    const shift = shiftWith(
      mistake,
      { post: culprit },
      { people, handover: true, mode: 'guided', patientClock: true },
    );
    followCoach(shift, others, () => 3);
    const debrief = debriefOf(shift);
    expect([unscripted(debrief), debrief.endReason]).toEqual([[], 'all-trains-through']);
    expect(debrief.mistakes).toMatchObject([
      { outcome: mistake.caughtBy.length > 0 ? 'caught' : 'unnoticeable' },
    ]);
  });
});

describe('a person who hears an acceptance with the wrong time', () => {
  const heard = () =>
    new Shift({
      people: { amalin: 'Hrubý' },
      trains: [train(4501, 'Os', ['amalin 7:03 #1', 'bukovice 7:06'])],
      script: [{ type: 'mistake', mistake: 'acceptance-wrong-time', at: '7:00' }],
      objectives: [{ type: 'catch-mistakes' }, { type: 'no-findings' }],
    })
      .wait(5)
      .say('amalin', 'bukovice', 'Přijmete vlak 4501 s odjezdem z Amalína v 7.03? Hrubý.')
      .wait(60);
  const acceptances = (shift) =>
    shift.talk.filter((line) => line.includes('přijímám')).map((line) => /7\.\d\d/.exec(line)[0]);
  const marks = (shift) => {
    const { mistakes, objectives } = debriefOf(shift);
    return [mistakes[0].outcome, ...objectives.map(({ met }) => met)];
  };

  it('has time to notice, and gets the right one when he asks', () => {
    const shift = heard();
    expect(acceptances(shift)).toEqual(['7.05']);
    shift.say('amalin', 'bukovice', 'Údaje nesouhlasí, opakujte.').wait(20);
    expect(acceptances(shift)).toEqual(['7.05', '7.03']);
    expect(marks(shift)).toEqual(['caught', true, true]);
  });

  it('has missed it if he clears the signal, which is his own finding', () => {
    const shift = heard()
      .route('amalin', 'L1', 'bukovice')
      .say('amalin', 'bukovice', 'Údaje nesouhlasí, opakujte.');
    expect(unscripted(debriefOf(shift))).toEqual(['amalin signal-before-acceptance']);
    expect(marks(shift)).toEqual(['missed', false, false]);
  });

  it('has missed it if he says nothing for three minutes', () => {
    const shift = heard().wait(140);
    expect(acceptances(shift)).toEqual(['7.05', '7.03']);
    expect(marks(shift)[0]).toBe('missed');
  });

  it('is told nothing of it, while the instructor is', () => {
    const { exercise } = heard().say('amalin', 'bukovice', 'Údaje nesouhlasí, opakujte.');
    const told = (seat) =>
      exercise
        .eventsFor(seat)
        .map(({ type }) => type)
        .filter((type) => /mistake|finding/.test(type));
    expect([told('amalin'), told('instructor')]).toEqual([[], ['mistake', 'finding', 'mistake-caught']]);
  });
});

it('a mistake ordered for a train waits for that train', () => {
  const shift = shiftWith(MISTAKES.get('offer-in-own-words'), { train: 4502 }).toEnd();
  expect(shift.events('mistake')).toMatchObject([{ train: '4502', post: 'bukovice' }]);
});
