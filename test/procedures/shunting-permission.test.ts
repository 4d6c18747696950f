import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { engine, onLine, radio } from './linden.ts';
import { yard } from './shunting-yard.ts';

const lipova = (changes = {}) => yard('lipova', changes);
const WITHOUT_PERMISSION = 'lipova-leader shunting-without-permission';

describe('talk on the shunting radio', () => {
  it.each([
    ['lipova-leader', 'Žádám o svolení k posunu na druhé a sedmé koleji.', '7'],
    ['lipova', 'Svoluji k posunu na sedmé koleji do 7.00.', '7'],
    ['lipova', 'Svoluji k posunu na druhé koleji do 7.00. Obsazena smí zůstat čtvrtá kolej.', '4'],
    ['lipova', 'Svoluji k posunu na druhé koleji do 6.00.', '6.00'],
  ])('%s says "%s", which is false of %s', (post, text, actual) => {
    const desk = lipova().speaks(post, text).found(`${post} false-statement`).detailed({ actual });
    expect([desk.states('shunting'), desk.due.map(({ code }) => code)]).toEqual([
      ['waiting'],
      expect.not.arrayContaining(['permit-shunting']),
    ]);
  });

  it('a permission may name a siding, and may run for a minute', () => {
    expect(lipova().permit('páté', '6.01.').found().states('shunting')).toEqual(['permitted']);
  });

  it('an order to clear a track that is not there stops nothing', () => {
    const desk = lipova().permit().dispatcherSays('Zastavte posun a uvolněte sedmou kolej.');
    expect(desk.found('lipova false-statement').states('shunting')).toEqual(['permitted']);
  });

  it.each([
    ['tisova-leader', 'Svoluji k posunu na druhé koleji do 7.00.'],
    ['tisova-2', 'Svoluji k posunu na druhé koleji do 7.00.'],
    ['tisova', 'Posun ukončen.'],
  ])('%s is not the one to say "%s"', (post, text) => {
    expect(yard('tisova').speaks(post, text).found(`${post} wrong-speaker`).states('shunting')).toEqual([
      'waiting',
    ]);
  });

  it('a permission is not given on the line circuit', () => {
    onLine(lipova(), 'habrov-lipova', 'Svoluji k posunu na druhé koleji do 7.00.').found(
      'lipova wrong-circuit',
    );
  });

  it.each([
    ['lipova', 'Svoluji k posunu na druhé koleji do 7.00.'],
    ['lipova-leader', 'Žádám o svolení k posunu na druhé koleji.'],
  ])('%s cannot speak of shunting that has not begun', (post, text) => {
    lipova({ task: { at: '6:30' } })
      .speaks(post, text)
      .found(`${post} false-statement`);
  });

  it('is followed by the leader, the dispatcher and the switchmen of the station', () => {
    const desk = yard('tisova').permit();
    const posts = ['tisova-leader', 'tisova', 'tisova-1', 'lipova', 'lipova-leader'];
    expect(
      posts.map((post) => [...desk.states('shunting', post), ...desk.states('shunting-move', post)]),
    ).toEqual([...Array(3).fill(['permitted', 'standing']), [], []]);
  });
});

describe('two leaders in one station', () => {
  /** Lipová's PMD is on its way to Tisová, whose own leader has a job too. */
  function both() {
    const desk = yard('tisova', {
      standing: [
        { station: 'tisova', track: 2, vehicles: [engine('E')] },
        { station: 'lipova', track: 3, vehicles: [engine('P')] },
      ],
      shunting: [
        { station: 'lipova', engine: 'P', pmd: { towards: 'tisova', through: true, track: 1, minutes: 25 } },
        { station: 'tisova', at: '6:01', engine: 'E', leave: { 3: ['E'] } },
      ],
    });
    return desk.work(() => desk.seen({ change: 'on-the-line' }).length > 0).wait(5);
  }

  it('each speaks on the radio of the station that he is in', () => {
    const pmd = { towards: 'tisova', through: true, track: 1, minutes: 25 };
    const desk = lipova({ task: { leave: undefined, pmd } });
    desk.do('lipova-leader', { type: 'say', circuit: 'tisova/shunting', text: 'Posun ukončen.' });
    desk.found('lipova-leader wrong-circuit');
  });

  it('the permission goes to the one who has asked', () => {
    const desk = both().leaderSays('Žádám o svolení k posunu na druhé a třetí koleji.').permit();
    expect([desk.states('shunting', 'tisova').sort(), desk.states('shunting')]).toEqual([
      ['permitted', 'waiting'],
      ['permitted'],
    ]);
  });
});

describe('which moves need the permission (art. 711)', () => {
  it.each([
    ['along a running track', 2, { metres: 10 }, [WITHOUT_PERMISSION]],
    ['along a siding', 5, { metres: 10 }, []],
  ])('%s', (_, from, move, findings) => {
    lipova({ from })
      .brief()
      .shunt(-1, move)
      .found(...findings);
  });

  it('out of a siding', () => {
    const desk = lipova({ from: 5 }).brief().setRoute('Se2>shunt-L-Se1');
    desk.shunt(-1).found('lipova consent-before-permission', WITHOUT_PERMISSION);
  });

  it('it has to name the track that the cut stands on', () => {
    lipova()
      .brief()
      .permit('třetí')
      .shunt(1, { metres: 10 })
      .found(WITHOUT_PERMISSION)
      .detailed({ actual: '2' });
  });

  it('and the track that it is sent to', () => {
    const desk = lipova().brief().permit().setRoute('S2>shunt-L-Se1').shunt(-1).wait(90).found();
    desk.setRoute('Se1>shunt-S1-L1').found('lipova consent-before-permission').detailed({ actual: '1' });
    desk.shunt(1).found('lipova consent-before-permission', WITHOUT_PERMISSION).detailed({ actual: '1' });
  });

  it('a crew that was not briefed is one finding, however many moves follow (art. 645)', () => {
    lipova()
      .permit()
      .shunt(1, { metres: 5 })
      .wait(30)
      .shunt(-1, { metres: 5 })
      .found('lipova-leader crew-not-briefed');
  });
});

describe('the time of the permission', () => {
  const permitted = (time) =>
    lipova().brief().permit('druhé a třetí', '6.05.').setRoute('S2>shunt-L-Se1').at(time);

  it('runs to the end of its minute', () => {
    permitted('6:06').shunt(-1).found();
    permitted('6:06:01').shunt(-1).found('lipova-leader shunting-after-time').detailed({ expected: '6.05' });
  });

  it('does not hold a move along the cut’s own track', () => {
    permitted('6:10').shunt(1, { metres: 5 }).found();
  });

  it('does not keep the cut in the throat', () => {
    permitted('6:01').shunt(-1).at('6:10').setRoute('Se1>shunt-S3-L3').shunt(1).found();
  });

  it.each([
    ['6.05.', []],
    ['6.05. Obsazena smí zůstat první kolej.', ['lipova-leader shunting-after-time']],
  ])('nor on a borrowed track, unless it may stay there: "do %s"', (rest, findings) => {
    const desk = lipova().brief().permit('první a druhé', rest).setRoute('S2>shunt-L-Se1').shunt(-1).wait(90);
    desk.setRoute('Se1>shunt-S1-L1').shunt(1).at('6:10').setRoute('S1>shunt-L-Se1');
    desk.shunt(-1).found(...findings);
  });
});

describe('stopping for a train (art. 721-723)', () => {
  const ordered = (track) =>
    lipova({ others: { 1: ['W'] } })
      .brief()
      .permit()
      .dispatcherSays(`Zastavte posun a uvolněte ${track} kolej.`);
  const STOPPED = 'Rušící posun zastaven.';
  const EARLY = 'lipova-leader shunting-reported-stopped-early';

  it.each([
    ['druhou', [EARLY], 'stopping'],
    ['první', [EARLY], 'stopping'],
    ['třetí', [], 'waiting'],
  ])(
    'with vehicles on tracks 1 and 2, the report follows an order to clear "%s"',
    (track, findings, state) => {
      const desk = ordered(track).leaderSays(STOPPED);
      expect(desk.found(...findings).states('shunting')).toEqual([state]);
    },
  );

  it('it is not reported from the throat', () => {
    lipova().brief().permit().setRoute('S2>shunt-L-Se1').shunt(-1).wait(90).leaderSays(STOPPED).found(EARLY);
  });

  it.each([
    ['druhou', []],
    ['třetí', [WITHOUT_PERMISSION]],
  ])('the cut on track 2 moves on only to clear the track named: "%s"', (track, findings) => {
    ordered(track)
      .shunt(1, { metres: 5 })
      .found(...findings);
  });

  const RULE = 'route-before-shunting-stopped';
  const routeOrdered = (desk) =>
    desk
      .act({ type: 'say', circuit: 'tisova/boxes', text: 'Vlak 14604 na první kolej.' })
      .findingsOf(RULE)
      .map(({ post, train }) => `${post} ${train}`);
  const tisova = (from) =>
    yard('tisova', { from, trains: [train(14604, 'Os', ['zatisi 6:30 #1', 'tisova 6:36 #1'])] });

  it.each([
    ['is permitted on a running track', 2, (desk) => desk.permit(), ['tisova 14604']],
    ['is not yet permitted', 2, (desk) => desk, []],
    ['is behind the derailer', 5, (desk) => desk.permit(), []],
    [
      'has a consent to leave the siding',
      5,
      (desk) => desk.permit().speaks('tisova-2', 'Posunový díl z páté koleje směrem k Zátiší posun dovolen.'),
      ['tisova 14604'],
    ],
  ])('at a hand-worked station, a route is ordered while the cut %s', (_, from, arrange, findings) => {
    expect(routeOrdered(arrange(tisova(from)))).toEqual(findings);
  });

  it.each([
    ['L>1', ['lipova']],
    ['S>1', []],
  ])('at a panel, the cut has a spoken consent towards Habrov and the route is %s', (route, posts) => {
    const desk = lipova().permit();
    desk.dispatcherSays('Posunový díl ze druhé koleje od návěstidla S2 směrem k Habrovu posun dovolen.');
    expect(
      desk
        .setRoute(route)
        .findingsOf(RULE)
        .map(({ post }) => post),
    ).toEqual(posts);
  });

  it('a train is kept from the track that a cut stands on', () => {
    const desk = yard('tisova', {
      from: 1,
      trains: [train(14604, 'Os', ['zatisi 6:03 #1', 'tisova 6:09 #1'])],
    });
    expect(desk.upTo('order-entry-route').due[0].command.text).toContain('na druhou kolej');
  });
});

describe('the report that shunting has ended (art. 713, 785)', () => {
  const FINISHED = 'Posun ukončen.';
  const NOT_DONE = 'lipova-leader shunting-task-not-done';

  it('is false while a vehicle is on another track than the task has it', () => {
    lipova().leaderSays(FINISHED).found(NOT_DONE).detailed({ actual: 'E' });
  });

  it('is false of a PMD that has not run', () => {
    radio(lesson('pmd-to-a-siding', { post: 'lipova-leader' }).wait(1), FINISHED)
      .found(NOT_DONE)
      .detailed({ actual: '742 104' });
  });

  it('is false while the train is in two parts', () => {
    const desk = lesson('running-round').upTo('report-shunting-finished');
    desk.act({ type: 'uncouple', car: 'B2' });
    radio(desk, FINISHED).found(NOT_DONE);
  });

  const moved = (others = {}) =>
    lipova({ others })
      .brief()
      .permit('druhé a třetí', '7.00. Obsazena smí zůstat třetí kolej.')
      .setRoute('S2>shunt-L-Se1')
      .shunt(-1)
      .wait(90)
      .setRoute('Se1>shunt-S3-L3')
      .shunt(1)
      .wait(120);

  it('closes the job', () => {
    expect(moved().leaderSays(FINISHED).found().states('shunting', 'lipova')).toEqual([]);
  });

  it('answers for wagons that nothing holds', () => {
    moved({ 5: ['W'] })
      .do('lipova-leader', { type: 'secure', car: 'W', handBrake: false })
      .leaderSays(FINISHED)
      .found('lipova-leader vehicles-not-secured');
  });
});

describe('briefing a driver who has no crew (art. 761, 762)', () => {
  const alone = (changes = {}) => lipova({ task: { crew: false }, ...changes });
  const way = (place = 'Habrovu', track = 'třetí') =>
    `posun bez posunové čety směrem k ${place} a zpět na ${track} kolej`;
  const briefing = (words = way()) => `Přestavíte lokomotivu, ${words}.`;
  const repeat = (words = way()) => `Rozumím, ${words}.`;
  const COUPLING = ', najedete na vozidla a svěsíte';

  it.each(['Habrovu', 'Tisové'])('an engine that joins nothing may be sent towards %s', (place) => {
    const desk = alone({ others: { 1: ['W'] } }).dispatcherSays(briefing(way(place)));
    desk
      .leaderSays(repeat(way(place)))
      .shunt(1, { metres: 5 })
      .found();
  });

  it.each([
    ['another track', way('Habrovu', 'první')],
    ['a station that is no neighbour', way('Zátiší')],
    ['vehicles that are not there', way() + COUPLING],
  ])('does not count with %s', (_, words) => {
    expect(
      alone().dispatcherSays(briefing(words)).found('lipova driver-not-briefed').states('shunting'),
    ).toEqual(['waiting']);
  });

  it('a siding is reached only from the end that it opens to', () => {
    const toSiding = () => alone({ task: { crew: false, leave: { 5: ['E'] } } });
    toSiding()
      .dispatcherSays(briefing(way('Habrovu', 'pátou')))
      .found();
    toSiding()
      .dispatcherSays(briefing(way('Tisové', 'pátou')))
      .found('lipova driver-not-briefed');
  });

  it.each([
    ['Habrovu', []],
    ['Tisové', ['lipova driver-not-briefed']],
  ])('an engine comes onto its train for Habrov from that end: towards %s', (place, findings) => {
    alone({
      others: { 3: ['W'] },
      task: { crew: false, forms: [84614] },
      trains: [train(84614, 'Mn', ['lipova 7:00 #3', 'habrov 7:07 #2'], { length: 60 })],
    })
      .dispatcherSays(briefing(way(place) + COUPLING))
      .found(...findings);
  });

  it('is false where there is a crew', () => {
    lipova().dispatcherSays(briefing()).found('lipova false-statement');
  });

  it.each([
    ['with another track', () => alone().dispatcherSays(briefing()), way('Habrovu', 'první')],
    ['before it is given', alone, way()],
    ['by a leader with a crew', () => lipova().brief(), way()],
  ])('is not repeated %s', (_, arrange, words) => {
    arrange().leaderSays(repeat(words)).found('lipova-leader read-back-wrong');
  });

  it('has to be repeated before the engine moves', () => {
    alone().dispatcherSays(briefing()).shunt(1, { metres: 5 }).found('lipova-leader driver-not-briefed');
  });
});
