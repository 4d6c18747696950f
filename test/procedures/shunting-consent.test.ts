import { describe, expect, it } from 'vitest';
import { documentOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { yard } from './shunting-yard.ts';

const lipova = (changes = {}) => yard('lipova', changes).brief().permit('první, druhé a třetí');
const tisova = (changes = {}) => yard('tisova', changes).brief().permit('první, druhé a třetí');
const ask = (desk, way) => desk.leaderSays(`Žádám o posunovou cestu ${way}.`);
const consent = (desk, way, post = desk.post) => desk.speaks(post, `Posunový díl ${way} posun dovolen.`);
const stateOf = (desk) => desk.states('shunting-move')[0];
const TO_HABROV = 'S2>shunt-L-Se1';
const TO_TISOVA = 'L2>shunt-Se3-S';
const workCrossing = (desk, closed = true) =>
  desk.do('lipova-leader', { type: 'workCrossing', crossing: 'lipova/crossing-A', closed });
const throwPoints = (desk, box, number, position) =>
  desk.do(`tisova-${box}`, { type: 'throwPoints', points: `tisova/points-${number}`, position }).wait(15);

/** Moves the engine until its leading end is so many metres from the middle of the station. */
function drawUp(desk, direction, metres) {
  const [{ at }] = desk.view(desk.post).yard.cuts[0].cars;
  const ahead = Math.min(...[at.from, at.to].map(([x]) => (metres - x) * direction));
  return desk.shunt(direction, { metres: Math.round(ahead) }).wait(120);
}

describe('naming a way (art. 665)', () => {
  it.each([
    ['ze druhé koleje směrem k Habrovu', TO_HABROV],
    ['směrem k Tisové', TO_TISOVA],
    ['směrem k Zátiší', TO_TISOVA],
    ['ze druhé koleje za Se1', TO_HABROV],
    ['ze druhé koleje za Se3', TO_TISOVA],
  ])('"%s" asks for the route %s', (way, route) => {
    expect(ask(lipova(), way).found().due[0].command.route).toBe(`lipova/${route}`);
  });

  it.each([
    'z první koleje směrem k Habrovu',
    'ze druhé koleje na třetí kolej',
    'ze druhé koleje za Se9',
    'směrem k zarážedlu',
  ])('"%s" is no way of a cut on track 2', (way) => {
    expect(stateOf(ask(lipova(), way).found('lipova-leader false-statement'))).toBe('standing');
  });

  it('a consent from a track that the cut is not on does not count', () => {
    const desk = consent(lipova(), 'z první koleje od návěstidla S1 směrem k Habrovu');
    expect(stateOf(desk.found('lipova false-statement'))).toBe('standing');
  });

  it('a cut that is moving asks for nothing', () => {
    ask(lipova().shunt(-1, { metres: 50 }).wait(2), 'směrem k Habrovu').found(
      'lipova-leader false-statement',
    );
  });

  it.each(['', 'od návěstidla S1 '])(
    'a signal at stop has to be named, and "%s" does not name S2',
    (words) => {
      const desk = consent(lipova(), `ze druhé koleje ${words}směrem k Habrovu`).found('lipova wording');
      expect(stateOf(desk.detailed({ expected: '… od návěstidla S2 …' }))).toBe('standing');
    },
  );
});

describe('how long a consent holds (art. 666, 667)', () => {
  it('until the cut has come to the end of its way', () => {
    const desk = lipova().setRoute(TO_HABROV);
    const states = [stateOf(desk), stateOf(desk.shunt(-1, { metres: 20 })), stateOf(desk.wait(40))];
    states.push(stateOf(desk.shunt(-1).wait(90)));
    expect([states, desk.findings]).toEqual([['consented', 'moving', 'consented', 'standing'], []]);
  });

  /** The switchman has laid the way from track 2 towards Zátiší, and has consented to it. */
  const consented = () =>
    consent(
      throwPoints(tisova(), 2, 4, 'reverse'),
      'ze druhé koleje od návěstidla L2 směrem k Zátiší',
      'tisova-2',
    ).found();

  it('not once the shunting has been reported stopped', () => {
    expect(stateOf(consented().leaderSays('Rušící posun zastaven.'))).toBe('standing');
  });

  it('while points outside its way are thrown', () => {
    expect(stateOf(throwPoints(consented(), 1, 2, 'reverse').found())).toBe('consented');
  });

  it('not once points ahead of it are thrown', () => {
    const desk = throwPoints(consented(), 2, 5, 'reverse').found('tisova-2 shunting-route-taken-away');
    expect(stateOf(desk)).toBe('standing');
  });

  it('while points that the cut has left behind are thrown', () => {
    const desk = drawUp(consented(), 1, 350);
    expect(stateOf(throwPoints(desk, 2, 4, 'normal').found())).toBe('consented');
  });

  it('not once its route is cancelled, but while another one is', () => {
    const desk = lipova().setRoute(TO_HABROV).setRoute('L3>shunt-Se3-S');
    const cancel = (signal) => stateOf(desk.act({ type: 'cancelRoute', signal: `lipova/${signal}` }));
    expect([cancel('L3'), cancel('S2'), desk.findings]).toEqual(['consented', 'standing', []]);
  });

  it('a consent to another way leaves the request open', () => {
    const desk = ask(lipova(), 'směrem k Tisové').setRoute(TO_HABROV);
    expect(desk.view('lipova').yard.jobs[0].talk).toMatchObject({
      request: { place: 'Tisová' },
      consent: { place: 'Habrov' },
    });
  });
});

describe('a move towards an expected train (art. 719, 720, 723)', () => {
  const layout = { ...documentOf('layouts/linden-branch'), localRules: { shuntingEndsBefore: 10 } };
  const trains = [train(4500, 'Os', ['habrov 6:04 #1', 'lipova 6:12 #1'])];
  const RULE = 'shunting-against-expected-train';
  const opposed = (desk, route) =>
    desk
      .setRoute(route)
      .findingsOf(RULE)
      .map(({ post, train }) => `${post} ${train}`);

  it.each([
    ['6.04', '6:01:59', TO_HABROV, []],
    ['6.04', '6:02', TO_HABROV, ['lipova 4500']],
    ['6.05', '6:02:59', TO_HABROV, []],
    ['6.04', '6:03', TO_TISOVA, []],
  ])('it leaves at %s and runs for 8 minutes; at %s the route is %s', (time, now, route, findings) => {
    const desk = lipova({ layout, trains, people: { habrov: 'Sýkora' } });
    desk.call('habrov', 'lipova', `Přijmete vlak 4500 s odjezdem z Habrova v ${time}? Sýkora.`);
    desk.call('lipova', 'habrov', `Ano, přijímám vlak 4500 s odjezdem z Habrova v ${time}. Novák.`);
    expect(opposed(desk.found().at(now), route)).toEqual(findings);
  });

  const accepted = (changes = {}) =>
    lipova({ layout, trains, ...changes })
      .upTo('accept')
      .step();

  it.each([
    ['is running', '6:06', ['lipova 4500']],
    ['stands at the entry signal', '6:14', []],
  ])('the train %s', (_, now, findings) => {
    expect(opposed(accepted().at(now), TO_HABROV)).toEqual(findings);
  });

  it.each([
    ['has not ordered the stop', (desk) => desk, ['tisova']],
    ['has ordered the stop', (desk) => desk.dispatcherSays('Zastavte posun a uvolněte druhou kolej.'), []],
  ])('a switchman consents, and the dispatcher %s', (_, arrange, posts) => {
    const desk = tisova({ layout, trains: [train(14604, 'Os', ['zatisi 6:03 #1', 'tisova 6:09 #1'])] });
    consent(
      arrange(desk.upTo('accept').step()),
      'ze druhé koleje od návěstidla L2 směrem k Zátiší',
      'tisova-2',
    );
    expect(desk.findingsOf(RULE).map(({ post }) => post)).toEqual(posts);
  });

  it('the train has stopped far out on the line', () => {
    const script = [
      { type: 'train-fails', train: 4500, on: { train: 4500, departs: 'habrov' }, minutes: 30 },
    ];
    expect(opposed(accepted({ script }).at('6:14'), TO_HABROV)).toEqual(['lipova 4500']);
  });
});

describe('a spoken consent and a train route (art. 666, 721)', () => {
  const threatened = (desk) =>
    desk.findingsOf('consent-against-train-route').map(({ post, actual }) => `${post} ${actual}`);

  it.each([
    ['L>1', 'S2 směrem k Habrovu', ['lipova L']],
    ['S1>habrov-lipova', 'S2 směrem k Habrovu', ['lipova S1']],
    ['S1>habrov-lipova', 'L2 směrem k Tisové', []],
  ])('with the route %s set, from signal %s', (route, way, findings) => {
    expect(threatened(consent(lipova().setRoute(route), `ze druhé koleje od návěstidla ${way}`))).toEqual(
      findings,
    );
  });

  const trains = [train(14604, 'Os', ['zatisi 6:30 #1', 'tisova 6:36 #1'])];
  const order = (desk) =>
    desk.act({ type: 'say', circuit: 'tisova/boxes', text: 'Vlak 14604 na první kolej.' });
  function inThroat() {
    const desk = throwPoints(tisova({ trains }), 2, 4, 'reverse');
    return consent(desk, 'ze druhé koleje od návěstidla L2 směrem k Zátiší', 'tisova-2').shunt(1).wait(120);
  }

  it.each([
    ['třetí', []],
    ['první', ['tisova-2 S']],
  ])('a switchman who has yet to report a route to track 1 lets the cut onto "%s"', (track, findings) => {
    expect(threatened(consent(order(inThroat()), `ze záhlaví na ${track} kolej`, 'tisova-2'))).toEqual(
      findings,
    );
  });
});

describe('a road over the tracks (art. 735, 736)', () => {
  const KEPT = 'lipova-leader crossing-kept-closed';

  it('may be closed for ten minutes', () => {
    const desk = workCrossing(lipova().at('6:01')).at('6:10:59').found();
    expect([desk.states('station-crossing'), desk.at('6:11:01').findings]).toEqual([['inUse'], [KEPT]]);
  });

  it('a leader who waits for a route clear of it has to open it meanwhile', () => {
    ask(workCrossing(lipova()), 'směrem k Tisové').at('6:11').found(KEPT);
  });

  it('the time that he waits on it is not his', () => {
    const desk = workCrossing(lipova()).setRoute(TO_TISOVA).shunt(1).wait(90).setRoute('Se3>shunt-S3-L3');
    ask(drawUp(desk, -1, 250), 'směrem k Tisové');
    expect([desk.states('station-crossing'), desk.at('6:20').findings]).toEqual([['waiting'], []]);
  });

  it('need not be closed for a move beyond it', () => {
    const desk = workCrossing(lipova()).setRoute(TO_TISOVA).shunt(1).wait(90);
    workCrossing(desk, false).shunt(1, { metres: 10 }).found();
  });

  it('opens by itself when the job ends', () => {
    const desk = lesson('running-round').upTo('report-shunting-finished');
    workCrossing(desk).upTo('report-shunting-finished').step();
    expect(desk.view('lipova-leader').charts.map(({ chart }) => chart)).not.toContain('station-crossing');
  });
});

describe('a train that goes on past the fouling point (art. 739-745)', () => {
  const dispatcher = (changes = {}) => lesson('engine-and-rake', changes);
  const signal = (desk) => desk.act({ type: 'signalPastFouling', train: '74610' });
  const shown = (desk, post) =>
    desk
      .view(post)
      .charts.flatMap(({ chart, train, active }) => (chart === 'past-fouling' ? `${train} ${active}` : []));

  it('is followed by its dispatcher and its leader until it has become a cut', () => {
    const desk = dispatcher().upTo('signal-past-fouling');
    const posts = ['lipova', 'lipova-leader', 'tisova'];
    expect(posts.map((post) => shown(desk, post))).toEqual([
      ['74610 past-fouling.expected'],
      ['74610 past-fouling.expected'],
      [],
    ]);
    expect(shown(desk.step().wait(15), 'lipova')).toEqual(['74610 past-fouling.waved-on']);
    expect(shown(desk.upTo('set-shunting-route'), 'lipova')).toEqual([]);
  });

  it('is not signalled while the signal of the shunting route stays dark', () => {
    const script = [{ type: 'signal-dark', signal: 'lipova/S2', at: '18:00', repair: 30 }];
    const desk = dispatcher({ script }).upTo('set-entry-route').step().wait(10);
    desk.act({ type: 'setRoute', route: `lipova/${TO_HABROV}` }).wait(10);
    signal(desk).found('lipova past-fouling-without-route').detailed({ train: '74610' });
  });

  it('is not waved on before the dispatcher’s signal', () => {
    const desk = dispatcher({ people: { lipova: 'Novák', 'lipova-leader': 'Kadlec' } }).upTo(
      'signal-past-fouling',
    );
    desk.do('lipova-leader', { type: 'briefCrew' }).do('lipova-leader', { type: 'shunt', direction: -1 });
    desk.found('lipova-leader shunting-without-permission');
  });
});
