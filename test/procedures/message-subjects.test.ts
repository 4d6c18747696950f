import { describe, expect, it } from 'vitest';
import { whichTrack } from '../../machines/procedures/conversation/which-track.ts';
import { calling, goods, river } from './river.ts';

const [J, K] = ['javorna', 'kozlov'];
const trains = [
  goods(60001, ['javorna 7:03 #1', 'kozlov 7:13 #4']),
  goods(60002, ['kozlov 7:03 #2', 'javorna 7:13']),
  goods(60003, ['javorna 7:03 #2', 'kozlov 7:13 #2']),
];
const [UP, DOWN] = ['Vlak 60001 odjede z Javorné v 7.03.', 'Vlak 60002 odjede z Kozlova v 7.03.'];
const AGAINST = 'Vlak 60003 odjede z Javorné v 7.03 po druhé traťové koleji.';

/** Track 1 is the right one from Javorná to Kozlov, and track 2 the right one back. */
function trackOf(shift, post, kind, fields = {}) {
  const circuit = shift.layout.circuits.get('javorna-kozlov/line');
  const { office } = shift.exercise.simulation.procedures;
  return whichTrack(office, { post, circuit, kind, fields, text: '' })?.double.number;
}
const between = () => river([J, K], trains);

describe('an answer that names no train is about the track', () => {
  it.each([
    ['on which trains come, when nothing is asked', between, K, '1'],
    ['of a train announced against the right direction', () => between().call(J, K, AGAINST), K, '2'],
    ["of the other's train, not the speaker's own", () => between().call(J, K, UP).call(K, J, DOWN), J, '2'],
    [
      'of the train that is not yet agreed',
      () => between().call(J, K, UP).call(K, J, `${UP} Rozumí Kozlov.`).call(J, K, AGAINST),
      K,
      '2',
    ],
  ])('%s', (_, shift, post, track) => {
    expect(trackOf(shift(), post, 'refusal')).toBe(track);
  });
});

describe('a message that names a train or a track', () => {
  it.each([
    ['announcement', { train: '60001' }, '1'],
    ['announcement', { train: '60001', direction: 'against' }, '2'],
    ['clearance', { train: '60001' }, '1'],
    ['clearance', { train: '60002' }, '2'],
    ['track-closed', { lineTrack: '1' }, '1'],
    ['track-closed', {}, undefined],
  ])('%s with %j is about track %s', (kind, fields, track) => {
    expect(trackOf(between(), K, kind, fields)).toBe(track);
  });

  it('a banker comes back on the track that it went out on, and other trains keep to theirs', () => {
    const banked = calling(goods(60001, ['javorna 7:03 #3', 'kozlov 7:13']), J, {
      banker: { km: 6, as: 78202 },
    });
    const shift = river([], [banked, goods(60002, ['kozlov 7:50 #2', 'javorna 8:00'])]);
    shift.until({ type: 'train-departed', train: '60001' });
    expect(trackOf(shift, J, 'banker-returned', { train: '78202' })).toBe('1');
    expect(trackOf(shift, K, 'clearance-query', { train: '60002' })).toBe('2');
  });
});

describe('a bare confirmation where two announcements wait to be repeated (art. 226)', () => {
  it('is blamed on the older one', () => {
    between()
      .call(J, K, AGAINST)
      .wait(5)
      .call(J, K, UP)
      .call(K, J, 'Rozumí Kozlov.')
      .found('kozlov announcement-not-repeated')
      .detailed({ train: '60003' });
  });

  it('or on the one that it is the turn of this post to repeat', () => {
    const [N, O, V] = ['nivice', 'orlice', 'vrbka'];
    river(
      [N, O, V, 'crossing-31'],
      [goods(60001, ['nivice 7:03 #1', 'orlice 7:13']), goods(60002, ['orlice 7:03 #2', 'nivice 7:13'])],
    )
      .call(N, O, 'Vlak 60001 odjede z Nivic v 7.03.')
      .wait(5)
      .call(O, N, 'Vlak 60002 odjede z Orlic v 7.03.')
      .call(V, N, 'Rozumí Vrbka.')
      .found('vrbka announcement-not-repeated')
      .detailed({ train: '60002' });
  });
});

describe('a bare "Rozuměl" on a double line (art. 254)', () => {
  const [O, P] = ['orlice', 'pasecna'];
  const shift = (posts) => river(posts, [goods(60001, ['orlice 7:03 #1', 'pasecna 7:10'])]);

  it('is a courtesy while no train runs', () => {
    shift([O]).call(O, P, 'Rozuměl Novák.').found();
  });

  it('does not do for a clearance on one of the tracks', () => {
    const desk = shift([]).until({ type: 'train-approaching', place: P });
    desk.seat(O, 'Novák').call(O, P, 'Službu převzal Novák.').hears('pasecna: Vlak 60 001 v Pasečné.');
    desk.found().call(O, P, 'Rozuměl Novák.').found('orlice wording');
  });
});
