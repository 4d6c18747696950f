import { describe, expect, it } from 'vitest';
import { documentOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { engine } from './linden.ts';
import { diagrams, knownAt } from './seat-looks.ts';
import { yard } from './shunting-yard.ts';

const WORK = { leave: undefined, pmd: { towards: 'tisova', km: 7.2, track: 3, minutes: 25, work: 1 } };
const cutOf = (desk) => desk.exercise.simulation.railway.shunting.find('E');
const ENTRY = { type: 'setRoute', route: 'lipova/S>3', confirmed: true };

describe('a PMD that is leaving (art. 711)', () => {
  const planned = () => yard('lipova', { from: 3, task: WORK });

  it('needs the permission for a move in the station like any other cut', () => {
    planned().brief().shunt(1, { metres: 5 }).found('lipova-leader shunting-without-permission');
  });

  it('has used up its permission and its consent at the border, and needs neither to go on from there', () => {
    const desk = Object.assign(planned().seat('lipova', null), { post: 'lipova-leader' });
    desk.work(() => desk.due[0]?.command.type === 'shunt');
    // The border is 600 m from the middle of the station, where the engine of 14 m stands.
    desk.step({ metres: 600 }).until({ change: 'on-the-line' });
    expect([desk.states('shunting'), desk.states('shunting-move')]).toEqual([['waiting'], ['standing']]);
    desk.wait(30).shunt(1).found();
  });
});

describe('a PMD that comes back (art. 816)', () => {
  const byBots = () =>
    yard('lipova', { from: 3, task: WORK }).seat('lipova', null).seat('lipova-leader', null);
  /** Its work is done, and people hold both posts again. */
  const outside = () =>
    byBots()
      .until({ change: 'work-begun' })
      .seat('lipova', 'Novák')
      .seat('lipova-leader', 'Kadlec')
      .until({ change: 'work-done' });
  const CONSENT = 'PMD z trati od návěstidla Se3 na třetí kolej posun dovolen.';

  it('needs a permission to enter on a consent in words', () => {
    const desk = outside().dispatcherSays(CONSENT).shunt(-1);
    expect(desk.findingsOf('shunting-without-permission')).toMatchObject([{ post: 'lipova-leader' }]);
  });

  it('is not in the way of its own entry route, nor that route in the way of its consent', () => {
    outside().permit('třetí').dispatcherSays(CONSENT).act(ENTRY).wait(10).dispatcherSays(CONSENT).found();
  });

  it('has its entry route weighed as a consent', () => {
    const { met } = outside().exercise.advise('lipova', ENTRY).advice;
    expect(met.map(({ rule }) => rule)).toContain('shunting-against-expected-train');
  });

  it('stops at an entry signal that is put back to stop', () => {
    const desk = outside().act(ENTRY).wait(10).shunt(-1).wait(5).signal('lipova', 'S', 'stop').wait(180);
    expect([cutOf(desk).move, cutOf(desk).head.edge.line]).toEqual([undefined, 'lipova-tisova']);
  });

  it('is no longer followed as shunting once it has been reported whole', () => {
    const desk = byBots();
    desk.until(() => desk.events('said').some(({ reading }) => reading.kind === 'run-arrived'));
    expect(diagrams(desk, 'lipova', 'shunting')).toEqual([]);
  });
});

it('an entry route is no consent to a PMD that follows the train which it is for (art. 816 a)', () => {
  const pmd = { towards: 'lipova', through: true, track: 3, minutes: 25, special: true };
  const desk = yard('lipova', {
    trains: [train(14604, 'Os', ['tisova 6:02 #1', 'lipova 6:10 #1'])],
    standing: [{ station: 'tisova', track: 3, vehicles: [engine('E')] }],
    shunting: [{ station: 'tisova', at: '6:03', engine: 'E', pmd }],
  });
  desk.work(() => desk.seen({ change: 'on-the-line' }).length > 0, ['set-entry-route']).wait(30);
  const { met } = desk.exercise.advise('lipova', { type: 'setRoute', route: 'lipova/S>1' }).advice;
  expect(knownAt(desk, 'lipova').shunting).toHaveLength(1);
  expect(met.map(({ rule }) => rule)).toContain('route-before-shunting-stopped');
  expect(met.map(({ rule }) => rule)).not.toContain('shunting-against-expected-train');
});

it('a PMD that reaches into two stations obstructs a track only in the one that the track belongs to', () => {
  const layout = documentOf('layouts/linden-branch');
  // This leaves 50 m of line, and 180 m from Lipová's border to the tracks of Habrov.
  layout.stations[0].nodes.S.at = 380;
  layout.stations[0].km = 4.95;
  const desk = yard('lipova', {
    layout,
    standing: [
      {
        station: 'lipova',
        track: 3,
        vehicles: [engine('E'), ...Array.from({ length: 25 }, (_, index) => `W${index}`)],
      },
    ],
    task: { leave: undefined, pmd: { towards: 'habrov', through: true, track: 2, minutes: 25 } },
  });
  const under = () => cutOf(desk).covered.map(({ edge }) => edge.id);
  desk.seat('lipova', null).seat('lipova-leader', null);
  desk.until(() => under().includes('habrov/S2-L2'));
  expect([under().includes('lipova/L-Se1'), knownAt(desk, 'lipova').obstructed]).toEqual([true, []]);
});

describe('a station with its own shunting and a PMD on its way there', () => {
  function both(task = {}) {
    const desk = yard('tisova', {
      trains: [train(14604, 'Os', ['zatisi 6:50 #1', 'tisova 6:56 #1'])],
      standing: [
        { station: 'tisova', track: 2, vehicles: [engine('E')] },
        { station: 'lipova', track: 3, vehicles: [engine('P')] },
      ],
      shunting: [
        { station: 'lipova', engine: 'P', pmd: { towards: 'tisova', through: true, track: 1, minutes: 25 } },
        { station: 'tisova', at: '6:01', engine: 'E', leave: { 3: ['E'] }, ...task },
      ],
    });
    return desk.work(() => desk.seen({ change: 'on-the-line' }).length > 0, ['brief-driver']).wait(5);
  }

  it('each leader has his own job, and a consent goes to the one who has asked', () => {
    const desk = both().brief().leaderSays('Žádám o svolení k posunu na druhé a třetí koleji.').permit();
    desk.leaderSays('Žádám o posunovou cestu směrem k Zátiší.');
    desk.do('tisova-2', { type: 'throwPoints', points: 'tisova/points-4', position: 'reverse' }).wait(15);
    desk.speaks('tisova-2', 'Posunový díl ze druhé koleje směrem k Zátiší posun dovolen.');
    expect(desk.found().states('shunting-move')).toEqual(['consented']);
  });

  it('a briefing goes to the driver who has no crew', () => {
    const desk = both({ crew: false }).dispatcherSays(
      'Přestavíte lokomotivu, posun bez posunové čety směrem k Zátiší a zpět na třetí kolej.',
    );
    expect(desk.found().states('shunting')).toEqual(['permitted']);
  });

  it('a route waits for the one that is in its way (art. 721)', () => {
    const desk = both().leaderSays('Žádám o svolení k posunu na druhé a třetí koleji.').permit();
    desk.act({ type: 'say', circuit: 'tisova/boxes', text: 'Vlak 14604 na třetí kolej.' });
    expect(desk.findingsOf('route-before-shunting-stopped')).toMatchObject([{ train: '14604' }]);
  });
});
