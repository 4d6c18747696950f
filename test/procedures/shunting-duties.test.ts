import { describe, expect, it } from 'vitest';
import { documentOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { engine } from './linden.ts';
import { river } from './river.ts';
import { knownAt } from './seat-looks.ts';
import { yard } from './shunting-yard.ts';

const lipova = (changes = {}) => yard('lipova', changes);
const TO_HABROV = 'S2>shunt-L-Se1';
const FINISHED = 'Posun ukončen.';
const leaderDoes = (desk, command) => desk.do(`${desk.post}-leader`, command);

describe('a permission that does not count (art. 711)', () => {
  it('names a track that only another station has', () => {
    const layout = documentOf('layouts/linden-branch');
    layout.stations[2].tracks.find(({ siding }) => siding).siding = 7;
    lipova({ layout }).permit('sedmé').found('lipova false-statement').detailed({ actual: '7' });
  });

  it('runs out as it is given', () => {
    lipova().at('6:01').permit('druhé', '6.01.').found('lipova false-statement');
  });

  it('is given on the switchmen’s telephone', () => {
    const text = 'Svoluji k posunu na druhé koleji do 7.00.';
    const desk = yard('tisova').act({ type: 'say', circuit: 'tisova/boxes', text });
    expect(desk.found('tisova wrong-circuit').states('shunting')).toEqual(['waiting']);
  });
});

describe('the moves that a permission is needed for (art. 711)', () => {
  it('not one that stops short of the way to a track that it does not name', () => {
    const desk = lipova().brief().permit().setRoute(TO_HABROV).shunt(-1).wait(90);
    desk.setRoute('Se1>shunt-S1-L1').shunt(1, { metres: 2 }).found('lipova consent-before-permission');
  });

  it('one out of a siding that has no signal, and one that begins half out of it', () => {
    const desk = yard('tisova', { from: 5 }).brief();
    const { id } = desk.layout.edges.get('tisova/end5-Vk1').to.derailer;
    desk.do('tisova-2', { type: 'throwPoints', points: id, position: 'reverse' }).wait(15);
    const breaches = () => desk.findingsOf('shunting-without-permission').length;
    desk.shunt(1, { metres: 125 }).wait(90);
    expect(breaches()).toBe(1);
    desk.shunt(-1, { metres: 2 });
    expect(breaches()).toBe(2);
  });
});

describe('a route while shunting goes on (art. 721, 722)', () => {
  const RULE = 'route-before-shunting-stopped';
  const trains = [train(14604, 'Os', ['zatisi 6:30 #1', 'tisova 6:36 #1'])];

  it('a shunting route onto the cut’s track does not wait for it to stop', () => {
    lipova().permit().setRoute('Se1>shunt-S2-L2').found();
  });

  it('an order that does not count is not judged for the shunting as well', () => {
    yard('tisova', { trains })
      .permit()
      .act({ type: 'say', circuit: 'tisova/boxes', text: 'Vlak 14604 na sedmou kolej.' })
      .found('tisova false-statement');
  });

  it('"May I?" speaks of shunting only where there is some', () => {
    const speaksOfIt = (at) =>
      lipova({ task: { at } })
        .exercise.advise('lipova', { type: 'setRoute', route: 'lipova/L>1' })
        .advice.met.some(({ rule }) => rule === RULE);
    expect(['6:00', '6:30'].map(speaksOfIt)).toEqual([true, false]);
  });

  it('an order to clear a track is spent once the stop has been reported', () => {
    const STOPPED = 'Rušící posun zastaven.';
    const desk = lipova().brief().permit().dispatcherSays('Zastavte posun a uvolněte třetí kolej.');
    desk.leaderSays(STOPPED).setRoute(TO_HABROV).shunt(-1).wait(90);
    desk.setRoute('Se1>shunt-S3-L3').shunt(1).wait(120).leaderSays(STOPPED);
    expect(desk.findingsOf('shunting-reported-stopped-early')).toEqual([]);
  });

  it('a dispatcher knows the running tracks on which his shunting has vehicles', () => {
    const desk = yard('tisova', { others: { 3: ['V'], 5: ['W'] } });
    expect(['tisova', 'lipova'].map((post) => knownAt(desk, post).obstructed.toSorted())).toEqual([
      ['2', '3'],
      [],
    ]);
  });

  it('where nobody shunts, he learns of standing vehicles from his switchmen', () => {
    const desk = river(['strizov'], [train(4001, 'Os', ['rybna 7:30 #1', 'strizov 7:38 #1'])], {
      standing: [{ station: 'strizov', track: 1, vehicles: ['W'] }],
    });
    expect(knownAt(desk.wait(1), 'strizov').obstructed).toEqual([]);
  });
});

describe('wagons that are left standing (art. 777-780)', () => {
  const UNSECURED = 'vehicles-not-secured';
  const uncoupled = (station, track, vehicles) =>
    leaderDoes(
      yard(station, { standing: [{ station, track, vehicles }] })
        .brief()
        .permit(),
      {
        type: 'uncouple',
        car: 'W',
      },
    );

  it('on the level have to be braked when the engine draws away, which is found once', () => {
    const desk = uncoupled('lipova', 2, ['W', engine('E')]).found();
    desk.shunt(1, { metres: 1 }).found(`lipova-leader ${UNSECURED}`).detailed({ actual: 'W' });
    desk.wait(30).shunt(1, { metres: 10 }).wait(30).shunt(1, { metres: 10 });
    desk.found(`lipova-leader ${UNSECURED}`);
  });

  it('on a gradient have to be secured before they are uncoupled', () => {
    uncoupled('tisova', 5, ['W', engine('E')])
      .found(`tisova-leader ${UNSECURED}`)
      .detailed({ actual: 'W' });
  });
});

describe('what is left when shunting ends (art. 713, 785)', () => {
  const forming = () =>
    lipova({
      standing: [{ station: 'lipova', track: 3, vehicles: [engine('E'), 'W'] }],
      task: { forms: [84614] },
      trains: [train(84614, 'Mn', ['lipova 7:00 #3', 'habrov 7:07 #2'], { length: 60 })],
    }).permit('třetí');

  it('vehicles may not stay on a track that was only borrowed', () => {
    lipova({ from: 3 })
      .permit('třetí')
      .leaderSays(FINISHED)
      .found('lipova-leader track-left-occupied')
      .detailed({ actual: '3' });
  });

  it('a train may, and its leader then follows no move', () => {
    expect(forming().leaderSays(FINISHED).found().states('shunting-move')).toEqual([]);
  });

  it('a train may not have a hand brake on', () => {
    leaderDoes(forming(), { type: 'secure', car: 'W', handBrake: true })
      .leaderSays(FINISHED)
      .found('lipova-leader shunting-task-not-done')
      .detailed({ actual: 'W' });
  });
});

describe('a driver without a crew (art. 761)', () => {
  const alone = (changes = {}) => lipova({ task: { crew: false }, ...changes });

  it('is given no signal before his briefing', () => {
    alone().setRoute(TO_HABROV).found('lipova driver-not-briefed');
  });

  it('may be given one after it', () => {
    alone()
      .dispatcherSays(
        'Přestavíte lokomotivu, posun bez posunové čety směrem k Habrovu a zpět na třetí kolej.',
      )
      .setRoute(TO_HABROV)
      .found();
  });

  it('who has moved without it is still to be briefed', () => {
    const desk = alone({ from: 5 }).shunt(1, { metres: 5 }).found('lipova-leader driver-not-briefed');
    expect(desk.wait(30).due.map(({ code }) => code)).toContain('brief-driver');
  });

  it('the briefing of a crew is not the dispatcher’s concern', () => {
    lipova().permit().setRoute(TO_HABROV).found();
  });
});
