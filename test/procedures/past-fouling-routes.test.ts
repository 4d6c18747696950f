import { describe, expect, it } from 'vitest';
import { routeBeyond } from '../../machines/procedures/past-fouling/procedure.ts';
import { documentOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { engine, radio } from './linden.ts';
import { diagrams, knownAt } from './seat-looks.ts';
import { yard } from './shunting-yard.ts';

/** Lipová with a headshunt, siding 7, beside the line to Habrov. */
function withHeadshunt() {
  const layout = documentOf('layouts/linden-branch');
  const lipova = layout.stations.find(({ id }) => id === 'lipova');
  Object.assign(lipova.nodes, {
    Se1: { at: -460 },
    V6: { at: -400, points: 6 },
    Se7: { at: -470, row: -1, derailer: 'Vk2' },
    end7: { at: -600, row: -1 },
  });
  lipova.tracks.splice(
    1,
    1,
    { from: 'Se1', to: 'V6' },
    { from: 'end7', to: 'Se7', siding: 7, speed: 30 },
    { from: 'Se7', to: 'V6', speed: 30 },
    { from: 'V6', to: 'V1' },
  );
  lipova.signals.push({ name: 'Se7', kind: 'shunt', node: 'Se7', facing: 'up' });
  return layout;
}

const goods = (...calls) => train(74610, 'Mn', calls, { length: 40, vehicles: [engine('G'), 'Ta1'] });
const RUNS_ON = { station: 'lipova', after: [74610], pastFouling: true, leave: { 3: ['G', 'Ta1'] } };
const expecting = (changes = {}) =>
  lesson('engine-and-rake', {
    standing: [],
    trains: [goods('tisova 18:03 #3', 'lipova 18:11 #2')],
    shunting: [RUNS_ON],
    ...changes,
  });
const letIn = (changes = {}) => expecting(changes).upTo('set-entry-route').step().wait(15);
const signal = (desk) => desk.act({ type: 'signalPastFouling', train: '74610' });
const states = (desk) => diagrams(desk, 'lipova', 'past-fouling');

describe('the route beyond a train that is to go on past the fouling point (art. 745)', () => {
  it.each([
    ['an empty headshunt', [], []],
    [
      'a headshunt with wagons on it',
      [{ station: 'lipova', track: 7, vehicles: ['Es1'] }],
      ['lipova past-fouling-without-route'],
    ],
  ])('leads into %s', (_, standing, findings) => {
    const desk = letIn({ layout: withHeadshunt(), standing });
    desk.act({ type: 'setRoute', route: 'lipova/S2>shunt-end7-Se7' }).wait(15);
    expect(desk.view('lipova').yard.cleared).toContain('lipova/S2');
    signal(desk).found(...findings);
  });

  it('does not exist beyond a dead-end track', () => {
    const { layout, exercise } = lesson('junction');
    expect(routeBeyond(layout.routes.get('javorna/2S>5'), exercise.simulation.railway)).toBeUndefined();
  });
});

describe('the signal "Posun za námezník" (art. 741)', () => {
  it('permits shunting on the track of its own train, when two are let in', () => {
    const desk = expecting({
      trains: [
        train(14607, 'Os', ['habrov 18:02 #1', 'lipova 18:10 #1']),
        goods('tisova 18:03 #3', 'lipova 18:11 #2'),
      ],
    });
    desk.work(() => desk.seen({ type: 'train-cleared-station' }).length === 2, ['set-entry-route']);
    for (const route of ['lipova/L>1', 'lipova/S>2'])
      desk.act({ type: 'setRoute', route, confirmed: true }).wait(15);
    expect(knownAt(desk, 'lipova').arriving.map(({ train }) => train)).toEqual(['14607', '74610']);
    expect(knownAt(signal(desk), 'lipova').shunting[0].permission.tracks).toEqual(['2']);
  });

  it('is for that train’s leader, and not for a PMD that is on its way to the station', () => {
    const desk = letIn({
      trains: [goods('habrov 18:08 #1', 'lipova 18:15 #2')],
      standing: [{ station: 'tisova', track: 3, vehicles: [engine('T')] }],
      shunting: [
        RUNS_ON,
        {
          station: 'tisova',
          engine: 'T',
          pmd: { towards: 'lipova', km: 10, through: true, track: 1, minutes: 40, work: 30 },
        },
      ],
    });
    expect(knownAt(desk, 'lipova').shunting.map(({ job }) => job.engine)).toEqual(['T', 'G']);
    expect(states(signal(desk).found('lipova past-fouling-without-route'))).toEqual(['74610 signalled']);
  });

  it('permits nothing once the train’s entry signal is back at stop', () => {
    const desk = signal(letIn().signal('lipova', 'S', 'stop'));
    expect([states(desk), knownAt(desk, 'lipova').shunting[0].permission]).toEqual([
      ['74610 expected'],
      undefined,
    ]);
  });
});

describe('the shunting limit beside the fouling point', () => {
  it('is not passed by vehicles that are still a train', () => {
    const desk = letIn().seat('lipova-leader', 'Kadlec');
    radio(Object.assign(desk, { post: 'lipova-leader' }), 'Prostor za označníkem uvolněn.').found();
  });

  it('is not passed without permission where the same way also leads to a headshunt (art. 750)', () => {
    yard('lipova', { layout: withHeadshunt() })
      .brief()
      .permit()
      .setRoute('S2>shunt-L-Se1')
      .shunt(-1, { pastLimit: true })
      .found('lipova-leader past-limit-without-permission');
  });
});
