import { expect, it } from 'vitest';
import { seededRandom } from '../../machines/common/random.ts';
import { formatMinute } from '../../machines/common/time.ts';
import { Exercise } from '../../machines/exercise/exercise.ts';
import cs from '../../content/locales/cs/core.json' with { type: 'json' };
import en from '../../content/locales/en/core.json' with { type: 'json' };
import { INCIDENT_KINDS } from '../../machines/procedures/incident/chart.ts';
import { BLANKS, CLAUSE_KINDS, FORMS } from '../../machines/procedures/written-orders/forms.ts';
import { documentOf, phrasebook, rules } from '../support/content.ts';
import { Shift } from '../support/shift.ts';

const KINDS = phrasebook.wordings.filter(({ written }) => !written).map(({ kind }) => kind);

/** The commands for faults and emergencies, with whatever comes to hand in their fields. */
function troubleCommands(shift, post, pick) {
  const { drawing, timetable, places, routes } = shift.exercise.briefingFor(post);
  const [train, signal] = [pick(timetable).train, pick(drawing.signals)?.id ?? 'none'];
  const line = pick([...shift.layout.lines.keys()]);
  const anyValue = () => pick([pick(places).id, 'L1', '2,650', '30', '1', '']);
  const values = Object.fromEntries(Object.keys(BLANKS).map((blank) => [blank, anyValue()]));
  const clauses = [{ kind: pick(CLAUSE_KINDS), values }];
  const order = pick(shift.events('order'))?.order.id ?? 'none';
  return [
    { type: 'issueOrder', order: { form: pick(FORMS), train, clauses, signed: true } },
    { type: 'confirmOrder', order, right: pick([true, false]) },
    { type: 'cancelOrder', order },
    { type: 'acceptOrder', order },
    { type: 'drive', action: pick(['start', 'stop']) },
    { type: 'setRoute', route: pick(routes)?.id ?? 'none', emergency: true, confirmed: true },
    { type: 'callOn', signal, confirmed: true, byHand: true },
    { type: 'inspectRoute', signal },
    { type: 'reportFault', fault: 'signal-dark', subject: signal },
    { type: 'sendPermit', line },
    { type: 'lineKey', line, out: pick([true, false]) },
    { type: 'checkTrain', train },
    { type: 'laySkids', track: pick(['1', '2', '9']) },
    { type: 'reportIncident', kind: pick(INCIDENT_KINDS), where: pick([post, line]), train, to: ['head'] },
  ];
}

/** A leader's commands, and the panel's for shunting and ETCS. */
function yardCommands(shift, post, pick) {
  const { routes, timetable } = shift.exercise.briefingFor(post);
  const car = pick(shift.view(post).yard?.cuts.flatMap(({ cars }) => cars) ?? [])?.id ?? 'none';
  const either = () => pick([true, false]);
  const crossing = pick([...shift.layout.stations.values()].flatMap(({ crossings }) => crossings)).id;
  const move = () => ({
    type: 'shunt',
    direction: pick([1, -1]),
    metres: pick([undefined, 5, 80]),
    couple: either(),
    pastLimit: either(),
  });
  return [
    ...['briefCrew', 'haltShunting', 'workOnLine'].map((type) => ({ type })),
    move(),
    move(),
    { type: 'uncouple', car },
    { type: 'secure', car, handBrake: either() },
    { type: 'workCrossing', crossing, closed: either() },
    { type: 'signalPastFouling', train: pick(timetable).train },
    { type: 'setRoute', route: pick(routes)?.id ?? 'none', exclusion: true },
  ];
}

/** Well-formed commands in no sensible order, as a lost trainee gives them. */
function randomCommand(shift, post, pick, more) {
  const { circuits, routes, drawing, timetable, places, posts } = shift.exercise.briefingFor(post);
  const { now, speaker } = shift.view(post);
  const number = () => pick(timetable).train;
  const here = places.find(({ id }) => id === post)?.name ?? places[0].name;
  const fields = {
    train: number(),
    previousTrain: number(),
    track: '1',
    surname: speaker.surname,
    reason: 'má poruchu',

    place: pick([here, here, pick(places).name]),
    previousPlace: pick(places).name,
    post: posts.find(({ id }) => id === post).name,
    time: formatMinute(now + pick([0, 60, 180, 600])),
    movement: pick(['departure', 'pass']),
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
    ...(more?.(shift, post, pick) ?? []),
  ]);
}

const SHIFTS = [
  ...Array(6).fill('busy-afternoon'),

  'dark-signals',
  'blind-routes',
  'dead-telephones',
  'no-communication',
  'lost-tail',
  'track-closure',
  'bankers',
];
const IN_THE_YARD = {
  'pick-up-freight': ['lipova', 'lipova-leader'],
  'running-round': ['lipova', 'lipova-leader'],
  'pmd-to-a-siding': ['lipova', 'lipova-leader'],
  'overrunning-the-eoa': ['osikov', 'jasenov'],
};
const cases = ['practice', 'guided'].flatMap((mode) =>
  [...SHIFTS, ...Object.keys(IN_THE_YARD)].map((id, index) => [mode, id, index + 1]),
);

it.each(cases)(
  'random commands in %s mode are refused in both languages or carried out, and replay (%s, seed %i)',
  (mode, id, seed) => {
    const random = seededRandom(seed, 'commands');
    const pick = (items) => items[Math.floor(random() * items.length)];
    const [first, second] = IN_THE_YARD[id] ?? [
      'bukovice',
      pick(['kamenec', 'svetlov', 'crossing-12', 'amalin']),
    ];
    const people = { [first]: 'Beneš', [second]: 'Nová' };
    const more = IN_THE_YARD[id] ? yardCommands : id === SHIFTS[0] ? undefined : troubleCommands;
    const shift = new Shift({
      ...documentOf(`scenarios/${id}`),
      people,
      mode,
      seed,
      register: 'manual',
    });
    const accepted = [];
    for (let count = 0; count < 300 && shift.wait(random() * 20).exercise.phase === 'running'; count++) {
      const post = pick(Object.keys(people));
      const advice = shift.view(post).steps[0]?.command;
      const command = advice && random() < 0.5 ? advice : randomCommand(shift, post, pick, more);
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
