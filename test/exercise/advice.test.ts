import { describe, expect, it } from 'vitest';
import { documentOf } from '../support/content.ts';
import { followCoach } from '../support/follow-coach.ts';
import { Shift } from '../support/shift.ts';

const lessonAs = (id, more = {}) => {
  const document = documentOf(`scenarios/${id}`);
  const { post } = document.suggested;
  return { post, shift: new Shift({ ...document, people: { [post]: 'Nováková' }, ...more }) };
};
const rulesIn = (list) => list.map(({ rule }) => rule);

describe('"May I?"', () => {
  it('names the missing acceptance with its articles, and later counts it as met', () => {
    const { shift, post } = lessonAs('first-shift', { mode: 'guided', patientClock: true });
    const due = (code) =>
      shift.view(post).steps.find((step) => step.code === code && step.dueAt === undefined);
    while (!due('offer')) shift.wait(5);
    const offer = due('offer').command;
    const route = shift.layout.stations
      .get(post)
      .routes.find(({ kind, track }) => kind === 'exit' && track.track === shift.view(post).trains[0].track);
    const exit = { type: 'setRoute', route: route.id };

    const early = shift.exercise.advise(post, exit).advice;
    expect(early).toMatchObject({
      allowed: false,
      missing: [{ rule: 'signal-before-acceptance', articles: expect.arrayContaining([239]) }],
    });
    expect(rulesIn(early.met)).not.toContain('signal-before-acceptance');
    expect(rulesIn(shift.exercise.advise(post, offer).advice.met)).toContain('offer-before-clearance');

    shift.do(post, offer);
    while (!due('set-exit-route')) shift.wait(1);
    const { allowed, missing, met } = shift.exercise.advise(post, exit).advice;
    expect([allowed, missing]).toEqual([true, []]);
    expect(rulesIn(met)).toContain('signal-before-acceptance');
  });

  it("gives the equipment's reason where no rule comes into it", () => {
    const { shift, post } = lessonAs('release-speed');
    shift.do(post, { type: 'setRoute', route: 'osikov/L>1' });
    expect(shift.exercise.advise(post, { type: 'setRoute', route: 'osikov/S>1' }).advice).toMatchObject({
      allowed: false,
      refusal: { code: 'route-conflict' },
    });
  });

  it('judges a risky command as if it were confirmed, and lists the risks', () => {
    const { shift, post } = lessonAs('release-speed');
    shift.do(post, { type: 'setRoute', route: 'osikov/L>1' });
    const { advice } = shift.exercise.advise(post, { type: 'releaseRoute', signal: 'osikov/L' });
    expect(advice.refusal).toBeUndefined();
    expect(advice.risks).toContainEqual(expect.objectContaining({ code: 'section-locked' }));
  });

  it('is not answered in an exam', () => {
    const { shift, post } = lessonAs('release-speed', { mode: 'exam' });
    expect(shift.exercise.advise(post, { type: 'setRoute', route: 'osikov/L>1' })).toEqual({
      ok: false,
      refusal: { code: 'no-advice-in-exam' },
    });
  });

  it.each([
    'busy-afternoon',
    'hand-worked-station',
    'block-failure',
    'dark-signals',
    'pmd-to-a-siding',
    'running-round',
    'in-the-cab',
  ])('allows every step of the coach in %s, and asking about any earlier one changes nothing', (id) => {
    const settings = { mode: 'guided', patientClock: true };
    const [plain, { shift, post }] = [lessonAs(id, settings), lessonAs(id, settings)];
    const apply = shift.exercise.apply.bind(shift.exercise);
    const given = [];
    const verdicts = new Set();
    shift.exercise.apply = (input) => {
      if (input.type !== 'command') return apply(input);
      for (const earlier of given.slice(-6)) shift.exercise.advise(post, earlier);
      verdicts.add(shift.exercise.advise(post, input.command).advice.allowed);
      given.push(input.command);
      return apply(input);
    };
    followCoach(shift, [post]);
    followCoach(plain.shift, [post]);
    expect([...verdicts]).toEqual([true]);
    expect(shift.exercise.events).toEqual(plain.shift.exercise.events);
  });
});
