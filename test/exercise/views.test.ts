import { describe, expect, it } from 'vitest';
import { buildDebrief } from '../../machines/exercise/debrief.ts';
import { documentOf } from '../support/content.ts';
import { Shift } from '../support/shift.ts';
import { train } from '../support/trains.ts';

const UP = train(4501, 'Os', ['amalin 7:05 #1', 'bukovice 7:09 #1']);

describe('a post knows only what it could know', () => {
  it('learns nothing of a train sent unannounced until it comes into sight', () => {
    const people = { amalin: 'Adam', bukovice: 'Beneš' };
    const quiet = new Shift({ people, trains: [UP] }).at('7:06');
    const sent = new Shift({ people, trains: [UP] })
      .at('7:05')
      .route('amalin', 'L1')
      .dispatch('amalin', 4501)
      .at('7:06');
    expect(sent.seen({ type: 'train-entered-section' })).toHaveLength(1);
    expect(sent.view('bukovice')).toEqual(quiet.view('bukovice'));
    expect(sent.exercise.eventsFor('bukovice')).toEqual(quiet.exercise.eventsFor('bukovice'));
    expect(
      sent.until({ type: 'train-approaching', place: 'bukovice' }).view('bukovice').trains,
    ).toMatchObject([{ train: '4501' }]);
  });

  it('loses sight of its own train between the stations, where the instructor still sees it', () => {
    const shift = new Shift({ trains: [UP] }).until({ type: 'train-on-crossing' });
    expect([shift.view('amalin').panel.trains, shift.view('bukovice').panel.trains]).toEqual([[], []]);
    expect(shift.view('instructor').panel.trains).toMatchObject([{ train: '4501' }]);
    expect(shift.view('amalin').lines).toMatchObject([{ train: '4501', state: 'running' }]);
  });

  it('hears its own circuits, sees its own equipment and keeps its own register', () => {
    const { exercise } = new Shift(documentOf('scenarios/morning-crossings')).toEnd();
    const events = exercise.eventsFor('amalin');
    const distinct = (type, pick) => [...new Set(events.filter((event) => event.type === type).map(pick))];
    expect(distinct('said', ({ circuit }) => circuit)).toEqual(['amalin-bukovice/line']);
    expect(distinct('railway', ({ event }) => event.place)).toEqual(['amalin']);
    expect(distinct('written', ({ post }) => post)).toEqual(['amalin']);
    expect(
      Object.keys(exercise.viewFor('amalin').panel.signals).every((id) => id.startsWith('amalin/')),
    ).toBe(true);
  });

  it('gets no steps outside guided mode, and no line status in an exam', () => {
    const viewIn = (mode) =>
      new Shift({ mode, people: { bukovice: 'Beneš' }, trains: [UP] }).at('7:03').view('bukovice');
    expect(viewIn('guided')).toMatchObject({ steps: [{ code: 'accept' }], lines: [{ state: 'offered' }] });
    expect(viewIn('practice')).toMatchObject({ steps: [], lines: [{ state: 'offered' }] });
    expect(viewIn('exam')).toMatchObject({ steps: [], lines: [] });
  });
});

describe('the clock', () => {
  it('waits, when patient, for a person who leaves a step undone', () => {
    const shift = new Shift({ mode: 'guided', patientClock: true, people: { amalin: 'Adam' }, trains: [UP] });
    shift.exercise.runTo(8 * 3600);
    expect(shift.view('amalin')).toMatchObject({
      now: 7 * 3600 + 130,
      clockWaits: true,
      steps: [{ code: 'offer' }],
    });
    shift.do('amalin', shift.view('amalin').steps[0].command);
    expect(shift.view('amalin').clockWaits).toBe(false);
  });

  it('skips to the next thing that concerns a person, and no further', () => {
    const shift = new Shift({ people: { bukovice: 'Beneš' }, trains: [UP] });
    shift.exercise.skip();
    expect(shift.talk).toEqual(['amalin: Přijmete vlak 4501 s odjezdem z Amalína v 7.05? Hrubý.']);
    expect(shift.exercise.now).toBe(shift.events('said')[0].at);
  });

  it('ends the exercise when the shift is over', () => {
    expect(
      new Shift({ end: '7:30', people: { amalin: 'Adam' }, trains: [UP] }).toEnd().view('amalin').endReason,
    ).toBe('time-up');
  });

  it('counts a train that never left as late up to the end', () => {
    const { exercise } = new Shift({ end: '7:30', people: { amalin: 'Adam' }, trains: [UP] }).toEnd();
    expect(buildDebrief(exercise.briefingFor('instructor'), exercise.events).trains).toMatchObject([
      { finished: false, delay: 25 * 60 },
    ]);
  });

  it('runs over midnight', () => {
    const late = train(4599, 'Os', ['amalin 23:58', 'bukovice 0:02-0:03', 'svetlov 0:11']);
    const shift = new Shift({ start: '23:50', end: '1:00', trains: [late] }).toEnd();
    expect(shift.talk).toContain('bukovice: Přijmete vlak 4599 s odjezdem z Bukovic v 0.03? Jelínková.');
    expect([shift.findings, shift.view('amalin').endReason]).toEqual([[], 'all-trains-through']);
  });
});

describe('a command that cannot be given is refused and changes nothing', () => {
  it.each([
    [{ type: 'say', circuit: 'svetlov-dubna/line', text: 'Haló' }, 'not-your-circuit'],
    [{ type: 'say', circuit: 'amalin-bukovice/line', text: 'a'.repeat(1001) }, 'malformed-command'],
    [{ type: 'setRoute', route: 'bukovice/L>1' }, 'not-your-equipment'],
    [{ type: 'setSignal', signal: 'kamenec/Lo', aspect: 'proceed' }, 'not-your-equipment'],
    [{ type: 'setSignal', signal: 'amalin/L1', aspect: 'proceed' }, 'no-route'],
    [{ type: 'setBarriers', position: 'closed' }, 'not-your-equipment'],
    [{ type: 'dispatch', train: '9999' }, 'train-not-standing'],
    [{ type: 'dispatch', train: '4501' }, 'train-not-ready'],
    [{ type: 'openRow', text: 'Os 4501' }, 'register-automatic'],
    [{ type: 'explode' }, 'malformed-command'],
  ])('%j', (command, code) => {
    const shift = new Shift({ people: { amalin: 'Adam' }, trains: [UP] }).at('7:01');
    const before = structuredClone([shift.exercise.events, shift.view('amalin')]);
    expect(shift.try('amalin', command).code).toBe(code);
    expect([shift.exercise.events, shift.view('amalin')]).toEqual(before);
  });

  it('for a post that a bot holds, or under a surname that is a word of the wordings', () => {
    const shift = new Shift({ trains: [UP] });
    expect(shift.try('amalin', { type: 'dispatch', train: '4501' }).code).toBe('post-held-by-bot');
    expect(
      shift.exercise.apply({ type: 'staff', post: 'amalin', person: { surname: 'Vlak' } }).refusal.code,
    ).toBe('unusable-surname');
  });
});
