import { describe, expect, it } from 'vitest';
import { documentOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { diagrams } from './seat-looks.ts';
import { yard } from './shunting-yard.ts';

const lipova = (changes = {}) => yard('lipova', changes).brief().permit('první, druhé a třetí');
const tisova = (changes = {}) => yard('tisova', changes).brief().permit('první, druhé a třetí');
const consent = (desk, way, post = desk.post) => desk.speaks(post, `Posunový díl ${way} posun dovolen.`);
const stateOf = (desk) => desk.states('shunting-move')[0];
const TO_HABROV = 'S2>shunt-L-Se1';
const TO_ZATISI = 'ze druhé koleje od návěstidla L2 směrem k Zátiší';
const throwPoints = (desk, number, position) =>
  desk.do('tisova-2', { type: 'throwPoints', points: `tisova/points-${number}`, position }).wait(15);
const laid = (desk) => throwPoints(desk, 4, 'reverse');

describe('a consent in words (art. 661, 665, 666)', () => {
  it('needs the permission first', () => {
    consent(laid(yard('tisova')), TO_ZATISI, 'tisova-2').found('tisova-2 consent-before-permission');
  });

  it('is not the dispatcher’s to give over a switchman’s points', () => {
    expect(stateOf(consent(laid(tisova()), TO_ZATISI).found('tisova wrong-speaker'))).toBe('standing');
  });

  it('is his to give where the way has no points', () => {
    const desk = consent(laid(tisova()), TO_ZATISI, 'tisova-2').shunt(1, { metres: 210 }).wait(90);
    expect(stateOf(consent(desk, 'ze zhlaví na druhou kolej').found())).toBe('consented');
  });

  it('does not hold for a move the other way', () => {
    const desk = consent(laid(tisova()), TO_ZATISI, 'tisova-2').shunt(-1);
    expect(stateOf(desk.found('tisova-leader shunting-without-consent'))).toBe('standing');
  });

  it('given too soon is not taken away by the points that complete its route', () => {
    const desk = laid(consent(tisova(), TO_ZATISI, 'tisova-2'));
    expect(stateOf(desk.found('tisova-2 consent-before-route-set'))).toBe('consented');
  });

  it('need not name a signal that allows shunting', () => {
    consent(lipova().setRoute(TO_HABROV), 'ze druhé koleje směrem k Habrovu').found();
  });

  it('threatens a route that a train has partly released', () => {
    const desk = lipova({ trains: [train(4500, 'Os', ['habrov 6:02 #1', 'lipova 6:08 #1'])] });
    const { interlocking } = desk.exercise.simulation.railway;
    desk.upTo('accept').step().setRoute('L>1');
    desk.until(() => !interlocking.routeOver('lipova/LK'));
    consent(desk, 'ze druhé koleje od návěstidla S2 směrem k Habrovu');
    expect(desk.findingsOf('consent-against-train-route')).toMatchObject([{ post: 'lipova', actual: 'L' }]);
  });
});

describe('a consent by a signal (art. 665, 667)', () => {
  it('answers the request for that way', () => {
    const desk = lipova().leaderSays('Žádám o posunovou cestu směrem k Habrovu.').setRoute(TO_HABROV);
    const { request, consent: given } = desk.view('lipova').yard.jobs[0].talk;
    expect([request, given.place]).toEqual([undefined, 'Habrov']);
  });

  it('ends when the signal is put to stop', () => {
    expect(stateOf(lipova().setRoute(TO_HABROV).signal('lipova', 'S2', 'stop').found())).toBe('standing');
  });

  it('does not take the place of one in words, which outlasts the signal', () => {
    const desk = consent(lipova(), 'ze druhé koleje od návěstidla S2 směrem k Habrovu').setRoute(TO_HABROV);
    expect(stateOf(desk.signal('lipova', 'S2', 'stop'))).toBe('consented');
  });

  it.each(['Se1>shunt-S2-L2', 'S2>habrov-lipova'])(
    'is not given to a cut on track 2 by route %s',
    (route) => {
      const desk = yard('lipova').setRoute(route);
      expect([desk.findingsOf('consent-before-permission'), stateOf(desk)]).toEqual([[], 'standing']);
    },
  );

  it('against an expected train is not excused by the dispatcher’s own order to stop (art. 720)', () => {
    const desk = lipova({
      layout: { ...documentOf('layouts/linden-branch'), localRules: { shuntingEndsBefore: 10 } },
      trains: [train(4500, 'Os', ['habrov 6:04 #1', 'lipova 6:12 #1'])],
    });
    desk.upTo('accept').step().at('6:03').dispatcherSays('Zastavte posun a uvolněte druhou kolej.');
    desk.setRoute(TO_HABROV).found('lipova shunting-against-expected-train');
  });

  it('covers a train that runs on past the fouling point, whose hand signal is its permission (art. 741)', () => {
    const desk = lesson('engine-and-rake').upTo('signal-past-fouling').step();
    desk.until({ change: 'past-fouling' }).found();
    expect(['shunting', 'shunting-move'].flatMap((chart) => diagrams(desk, 'lipova', chart))).toEqual([
      'permitted',
      'moving',
    ]);
  });
});

it('points are still ahead of a move that stands at their very toe (art. 667)', () => {
  const desk = consent(laid(tisova()), TO_ZATISI, 'tisova-2').shunt(1).wait(120);
  consent(desk, 'ze záhlaví na druhou kolej', 'tisova-2');
  desk.shunt(-1, { metres: 5 }).wait(60).found();
  throwPoints(desk, 5, 'reverse').found('tisova-2 shunting-route-taken-away');
});
