import { expect, it } from 'vitest';
import { seededRandom } from '../../machines/common/random.ts';
import { formatMinute } from '../../machines/common/time.ts';
import { Exercise } from '../../machines/exercise/exercise.ts';
import cs from '../../content/locales/cs/core.json' with { type: 'json' };
import en from '../../content/locales/en/core.json' with { type: 'json' };
import { documentOf, phrasebook, rules } from '../support/content.ts';
import { Shift } from '../support/shift.ts';

const KINDS = phrasebook.wordings.filter(({ written }) => !written).map(({ kind }) => kind);

/** Well-formed commands in no sensible order, as a lost trainee gives them. */
function randomCommand(shift, post, pick) {
  const { circuits, routes, drawing, timetable, places, posts } = shift.exercise.briefingFor(post);
  const { now, speaker } = shift.view(post);
  const number = () => pick(timetable).train;
  const here = places.find(({ id }) => id === post)?.name ?? places[0].name;
  const fields = {
    ...{
      train: number(),
      previousTrain: number(),
      track: '1',
      surname: speaker.surname,
      reason: 'má poruchu',
    },
    ...{
      place: pick([here, here, pick(places).name]),
      previousPlace: pick(places).name,
      post: posts.find(({ id }) => id === post).name,
    },
    ...{ time: formatMinute(now + pick([0, 60, 180, 600])), movement: pick(['departure', 'pass']) },
  };
  const say = () => {
    const kind = pick(KINDS);
    try {
      return phrasebook.render({ kind, fields }, { places });
    } catch {
      return phrasebook.wordings.find((wording) => wording.kind === kind).example;
    }
  };
  const signal = pick(drawing.signals)?.id ?? 'none';
  return pick([
    { type: 'say', circuit: pick(circuits).id, text: say() },
    { type: 'say', circuit: pick(circuits).id, text: say() },
    { type: 'ring', circuit: pick(circuits).id, pattern: pick(['long', 'long', 'five', 'alarm']) },
    { type: 'setRoute', route: pick(routes)?.id ?? 'none' },
    { type: 'cancelRoute', signal },
    { type: 'callOn', signal, confirmed: true },
    { type: 'setSignal', signal, aspect: pick(['stop', 'proceed']) },
    { type: 'dispatch', train: number() },
    { type: 'setBarriers', position: pick(['open', 'closed']) },
    { type: 'openRow', text: `Os ${number()}` },
    {
      type: 'writeCell',
      row: pick([0, 1, 2, 3]),
      column: pick([2, 3, 7, 13, 16, 17]),
      half: pick(['upper', 'lower']),
      text: fields.time,
    },
    { type: 'strikeEntry', entry: pick([0, 1, 2, 3, 4, 5]) },
  ]);
}

const cases = ['practice', 'guided'].flatMap((mode) => [1, 2, 3, 4, 5, 6].map((seed) => [mode, seed]));

it.each(cases)(
  'random commands in %s mode are refused in both languages or carried out, and replay (seed %i)',
  (mode, seed) => {
    const random = seededRandom(seed, 'commands');
    const pick = (items) => items[Math.floor(random() * items.length)];
    const people = { bukovice: 'Beneš', [pick(['kamenec', 'svetlov', 'crossing-12', 'amalin'])]: 'Nová' };
    const shift = new Shift({
      ...documentOf('scenarios/busy-afternoon'),
      people,
      mode,
      seed,
      register: 'manual',
    });
    const accepted = [];
    for (let count = 0; count < 300 && shift.wait(random() * 20).exercise.phase === 'running'; count++) {
      const post = pick(Object.keys(people));
      const advice = shift.view(post).steps[0]?.command;
      const command = advice && random() < 0.5 ? advice : randomCommand(shift, post, pick);
      const refusal = shift.try(post, command);
      if (refusal)
        expect([cs.refusal[refusal.code], en.refusal[refusal.code]], refusal.code).not.toContain(undefined);
      else accepted.push({ at: shift.exercise.now, input: { type: 'command', post, command } });
    }

    // The refused commands are left out, so this also shows that they changed nothing.
    const { scenario, settings } = shift.exercise;
    const replay = new Exercise({ scenario, settings, seed, phrasebook, rules });
    for (const [post, surname] of Object.entries(people))
      replay.apply({ type: 'staff', post, person: { surname } });
    replay.apply({ type: 'start' });
    for (const { at, input } of accepted) {
      replay.advanceTo(at);
      replay.apply(input);
    }
    replay.advanceTo(shift.exercise.now);
    expect(accepted.length).toBeGreaterThan(10);
    expect(replay.events).toEqual(shift.exercise.events);
  },
);
