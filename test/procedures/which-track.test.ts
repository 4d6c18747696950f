import { describe, expect, it } from 'vitest';
import { goods, river } from './river.ts';
import { knownOf } from './seat-looks.ts';

const [J, K] = ['javorna', 'kozlov'];
const TRACKS = ['javorna-kozlov/1', 'javorna-kozlov/2'];
const trains = [
  goods(60001, ['javorna 7:03 #1', 'kozlov 7:13 #4']),
  goods(60002, ['kozlov 7:03 #2', 'javorna 7:13']),
];
const [UP, DOWN] = ['Vlak 60001 odjede z Javorné v 7.03.', 'Vlak 60002 odjede z Kozlova v 7.03.'];
const AGAINST = UP.replace(/\.$/, ' po druhé traťové koleji.');
const offers = (shift) =>
  TRACKS.map((line) =>
    knownOf(shift, J, line)
      .offers.map(({ train, state }) => `${train} ${state}`)
      .sort(),
  );

describe('the track of a double line that a message is about', () => {
  const REFUSAL = 'Nikoliv, čekejte. Novák. Nemám volnou kolej.';

  it('a refusal goes to the track that the train was announced for', () => {
    const shift = river([J, K], trains).call(J, K, AGAINST).call(K, J, REFUSAL).found();
    expect(offers(shift)).toEqual([[], ['60001 refused']]);
  });

  it("and not to the track of the refuser's own train", () => {
    const shift = river([J, K], trains).call(J, K, UP).call(K, J, DOWN).call(J, K, REFUSAL).found();
    expect(offers(shift)).toEqual([['60001 offered'], ['60002 refused']]);
  });

  it('nor to that of a train that he has agreed to', () => {
    const shift = river([J, K], [trains[0], goods(60003, ['javorna 7:03 #2', 'kozlov 7:13 #2'])])
      .call(J, K, UP)
      .call(K, J, `${UP} Rozumí Kozlov.`)
      .call(J, K, AGAINST.replace('60001', '60003'))
      .call(K, J, REFUSAL);
    expect(offers(shift)).toEqual([['60001 accepted'], ['60003 refused']]);
  });

  it('a track that is not there is a false statement', () => {
    river([J, K], trains).call(J, K, AGAINST.replace('druhé', 'třetí')).found('javorna false-statement');
  });
});

describe('a bare confirmation with an announcement open on each track (art. 226, 227)', () => {
  const [N, O, V, C] = ['nivice', 'orlice', 'vrbka', 'crossing-31'];
  const [OUT, BACK] = ['Vlak 60001 odjede z Nivic v 7.03.', 'Vlak 60002 odjede z Orlic v 7.03.'];
  const shift = () =>
    river(
      [N, O, V, C],
      [goods(60001, ['nivice 7:03 #1', 'orlice 7:13']), goods(60002, ['orlice 7:03 #2', 'nivice 7:13'])],
    );

  it('goes to the one that has been repeated, not to an earlier one that has not', () => {
    const desk = shift().call(N, O, OUT).wait(5).call(O, N, BACK).call(V, N, `${BACK} Rozumí Vrbka.`);
    desk.call(C, N, 'Rozumí 31.').found();
    const awaiting = [1, 2].map(
      (track) => knownOf(desk, C, `nivice-orlice/${track}`).announcements[0].awaiting,
    );
    expect(awaiting.map((posts) => posts.includes(C))).toEqual([true, false]);
  });
});

describe('a wording on a circuit where it has no use', () => {
  it('an announcement by radio', () => {
    river([J], trains).radio(J, UP).found('javorna wrong-circuit');
  });
  it.each(['Vlak 60001 z první koleje do Kozlova odjezd!', 'Vlak 60001, v Kozlově mimořádně zastavíte.'])(
    '"%s" to the neighbouring station',
    (text) => {
      river([J], trains).call(J, K, text).found('javorna wrong-circuit');
    },
  );
});
