import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { goods, river } from './river.ts';
import { breaks, keeps } from './rule-tests.ts';
import { knownOf } from './seat-looks.ts';

const [J, K, LINE] = ['javorna', 'kozlov', 'javorna-kozlov/1'];
const trains = [
  goods(60001, ['javorna 7:03 #1', 'kozlov 7:13 #4']),
  goods(60003, ['javorna 7:07 #3', 'kozlov 7:17 #6']),
  goods(60005, ['javorna 7:50 #2', 'kozlov 8:00 #1']),
];
const WHERE = 'mezi stanicemi Javorná – Kozlov po první traťové koleji';
const introduce = (shift, when) =>
  shift.call(J, K, `${when} zavádím ${WHERE} telefonické dorozumívání. Novák.`);
const restore = (shift, time) =>
  shift.call(J, K, `V ${time} obnovena ${WHERE} jízda vlaků podle automatického bloku. Novák.`);
const agree = (shift, number, time) => {
  const text = `Vlak ${number} odjede z Javorné v ${time}.`;
  return shift.call(J, K, text).call(K, J, `${text} Rozumí Kozlov.`);
};
const offer = (shift, number, time, opening = '') =>
  shift.call(J, K, `${opening}Přijmete vlak ${number} s odjezdem z Javorné v ${time}? Novák.`);
const accept = (shift, number, time) =>
  shift.call(K, J, `Ano, přijímám vlak ${number} s odjezdem z Javorné v ${time}. Novák.`);
const clear = (shift, number) =>
  shift.call(K, J, `Vlak ${number} v Kozlově. Novák.`).call(J, K, `Vlak ${number} v Kozlově. Rozuměl Novák.`);
const sent = () =>
  agree(river([J, K], trains), 60001, '7.03')
    .at('7:03')
    .set(J, 'L1', LINE);

/** The trains that Javorná is to have a clearance for. */
const owed = (shift) =>
  shift.view(J).charts.flatMap(({ chart, train: number }) => (chart === 'clearance' ? [number] : []));

describe('telephone working begins (art. 402)', () => {
  it('with an announced train still in the station, which has to be offered', () => {
    const shift = introduce(agree(river([J, K], trains), 60001, '7.03'), 'V 7.00')
      .shows(J)
      .shows(K);
    expect(owed(shift)).toEqual([]);
    accept(offer(shift, 60001, '7.04'), 60001, '7.04')
      .shows(J, '60001 accepted')
      .found();
  });

  const running = () => introduce(sent().at('7:05'), 'Počínaje vlakem 60001');
  keeps('offer-before-clearance', 'the train on the line is cleared by telephone first', () => {
    const shift = running().set(K, '1L', 4).tail(60001, K);
    return offer(clear(shift, 60001).shows(J).shows(K), 60003, '7.13');
  });
  breaks('offer-before-clearance', 'the next train is offered behind it', () =>
    offer(running(), 60003, '7.08').found('javorna offer-before-clearance').detailed({ actual: '60001' }),
  );
  breaks('clearance-before-train-left', 'it is cleared while it is on the line', () =>
    clear(running(), 60001).found('kozlov clearance-before-train-left'),
  );
  breaks('clearance-before-train-left', 'it is cleared when it has passed an automatic signal', () =>
    clear(running().at('7:07'), 60001).found('kozlov clearance-before-train-left'),
  );
  breaks('actual-departure-not-reported', 'a track of a double line is worked both ways (art. 234)', () => {
    const shift = introduce(river([J, K], trains), 'V 7.00');
    accept(offer(shift, 60001, '7.03'), 60001, '7.03').order(J, 'Z', 60001, [
      ['station-section', { to: K, lineTrack: '1' }],
    ]);
    return shift.at('7:03').set(J, 'L1', LINE).at('7:09').found('javorna actual-departure-not-reported');
  });
  breaks('clearance-before-train-left', 'it is cleared while it is still leaving the station behind', () =>
    clear(introduce(sent().until({ type: 'train-departed' }), 'Počínaje vlakem 60001'), 60001).found(
      'kozlov clearance-before-train-left',
    ),
  );

  const entering = () =>
    introduce(
      sent().set(K, '1L', 4).until({ type: 'tail-passed-signal', signal: 'kozlov/1L' }).wait(1),
      'Počínaje vlakem 60001',
    );
  keeps('clearance-before-tail-seen', 'it was running in, and is cleared once it is whole', () =>
    clear(entering().tail(60001, K), 60001),
  );
  breaks('clearance-before-tail-seen', 'it is running in, and is cleared at once', () =>
    clear(entering(), 60001).found('kozlov clearance-before-tail-seen'),
  );

  it.each([
    ['V 7.08', ['60003']],
    ['Počínaje vlakem 60003', ['60003']],
    ['Počínaje vlakem 60001', ['60001', '60003']],
  ])('with two trains on the line, "%s" asks for the clearances of %j', (when, expected) => {
    const shift = agree(sent().at('7:05'), 60003, '7.07').at('7:07').set(J, 'L3', LINE).at('7:08');
    expect(owed(introduce(shift, when).found())).toEqual(expected);
  });

  it('a train before the one named needs no clearance, and is forgotten when it has arrived', () => {
    const shift = agree(sent().at('7:05'), 60003, '7.07').at('7:07').set(J, 'L3', LINE).at('7:08');
    introduce(shift, 'Počínaje vlakem 60003').set(K, '1L', 4).tail(60001, K);
    expect(shift.view(K).lines.map((status) => status.train)).toEqual(['60003']);
  });

  it('asks for no clearance in the direction that the equipment still serves (art. 408)', () => {
    const only = 'telefonické odhlášky se dávají jen ve směru Kozlov – Javorná';
    const shift = sent().at('7:05');
    shift.call(J, K, `V 7.05 zavádím ${WHERE} telefonické dorozumívání, ${only}. Novák.`).found();
    expect(owed(shift)).toEqual([]);
  });

  it('on a one-way track the agreement stands, and the running train gets a clearance', () => {
    const M = 'mlynec';
    const text = (number, time) => `Vlak ${number} odjede z Kozlova v ${time}.`;
    const shift = river(
      [K, M],
      [goods(60001, ['kozlov 7:03 #1', 'mlynec 7:13']), train(4003, 'Os', ['kozlov 7:09 #3', 'mlynec 7:17'])],
    )
      .call(K, M, text(60001, '7.03'))
      .call(M, K, `${text(60001, '7.03')} Rozumí Mlýnec.`)
      .at('7:03')
      .set(K, 'L1', 'kozlov-mlynec/1')
      .at('7:05')
      .call(K, M, text(4003, '7.09'))
      .call(M, K, `${text(4003, '7.09')} Rozumí Mlýnec.`)
      .call(
        K,
        M,
        'Od 7.05 dávejte mezi stanicemi Kozlov – Mlýnec po první traťové koleji telefonické odhlášky. Novák.',
      )
      .found()
      .shows(K, '60001 running', '4003 agreed');
    expect(shift.view(K).charts.filter(({ chart }) => chart === 'clearance')).toMatchObject([
      { train: '60001' },
    ]);
  });
});

describe('the equipment is restored (art. 404, 427)', () => {
  const offered = () => offer(introduce(river([J, K], trains), 'V 7.00'), 60001, '7.03');
  const accepted = () => accept(offered(), 60001, '7.03');

  keeps('dispatch-without-announcement', 'what was accepted stands as agreed', () =>
    restore(accepted(), '7.00').shows(J, '60001 agreed').at('7:03').set(J, 'L1', LINE).wait(30),
  );
  breaks('dispatch-without-announcement', 'what was only offered does not', () =>
    restore(offered(), '7.00')
      .shows(J)
      .at('7:03')
      .set(J, 'L1', LINE)
      .found('javorna dispatch-without-announcement'),
  );
  it('and a train on the line runs on', () => {
    const shift = accepted().order(J, 'Z', 60001, [['station-section', { to: K, lineTrack: '1' }]]);
    restore(shift.at('7:03').set(J, 'L1', LINE).at('7:05'), '7.05')
      .shows(J, '60001 running')
      .found();
  });
});

it('a train that was offered is owed its clearance when the line goes over to clearances alone (art. 402)', () => {
  const [M, TRACK] = ['mlynec', 'kozlov-mlynec/1'];
  const where = 'mezi stanicemi Kozlov – Mlýnec po první traťové koleji';
  const shift = river([K, M], [goods(60001, ['kozlov 7:03 #1', 'mlynec 7:13'])])
    .call(
      K,
      M,
      `V 7.00 zavádím ${where} telefonické dorozumívání, telefonické odhlášky se dávají jen ve směru Mlýnec – Kozlov. Novák.`,
    )
    .call(K, M, 'Přijmete vlak 60001 s odjezdem z Kozlova v 7.03? Novák.')
    .call(M, K, 'Ano, přijímám vlak 60001 s odjezdem z Kozlova v 7.03. Novák.')
    .at('7:03')
    .set(K, 'L1', TRACK)
    .at('7:05')
    .call(K, M, `Od 7.05 dávejte ${where} telefonické odhlášky. Novák.`);
  expect(knownOf(shift.found(), K, TRACK).occupations).toMatchObject([{ train: '60001', state: 'occupied' }]);
});
