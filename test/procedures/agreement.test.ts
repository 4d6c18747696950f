import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { calling, goods, river, riverWith } from './river.ts';
import { breaks, keeps } from './rule-tests.ts';

const [J, K] = ['javorna', 'kozlov'];
const [RIGHT, OTHER] = ['javorna-kozlov/1', 'javorna-kozlov/2'];
const first = goods(60001, ['javorna 7:03 #1', 'kozlov 7:13 #4']);
const ANNOUNCEMENT = 'Vlak 60001 odjede z Javorné v 7.03.';
const announced = (text = ANNOUNCEMENT, trains = [first], document?) =>
  river([J, K], trains, document).call(J, K, text);
const agreed = (text = ANNOUNCEMENT, trains?, document?) =>
  announced(text, trains, document).call(K, J, `${text} Rozumí Kozlov.`);
const send = (shift, line = RIGHT) => shift.at('7:03').set(J, 'L1', line);

describe('announcing where trains are not offered (art. 221, 226, 496)', () => {
  keeps('dispatch-without-announcement', 'announced and repeated', () => send(agreed()).leaveToBots());
  keeps('dispatch-without-announcement', 'the neighbour is silent, so he gets the actual departure', () =>
    send(announced()).wait(20).call(J, K, 'Vlak 60001 odjel v 7.03.').wait(200),
  );
  breaks('dispatch-without-announcement', 'not a word', () =>
    send(river([J], [first]))
      .wait(30)
      .found('javorna dispatch-without-announcement'),
  );
  breaks('dispatch-without-announcement', 'the announcement was cancelled', () =>
    send(
      agreed().call(J, K, 'Ruším předvídaný odjezd vlaku 60001, vlak 60001 z Javorné neodjede. Novák.'),
    ).found('javorna dispatch-without-announcement'),
  );

  const objected = () => announced().call(K, J, 'Nikoliv, čekejte. Novák. Nemám volnou kolej.');
  keeps('dispatch-against-objection', 'he agrees after all', () =>
    send(objected().call(K, J, `${ANNOUNCEMENT} Rozumí Kozlov.`)),
  );
  breaks('dispatch-against-objection', 'the train is sent', () =>
    send(objected()).found('javorna dispatch-against-objection'),
  );
  breaks('dispatch-against-objection', 'announcing it again does not lift the objection', () =>
    send(objected().call(J, K, ANNOUNCEMENT)).found('javorna dispatch-against-objection'),
  );

  keeps('procedure-not-in-force', 'the consent is asked for by telephone', () =>
    river([J], [first]).call(J, K, 'Žádám o traťový souhlas.'),
  );
  breaks('procedure-not-in-force', 'an offer on automatic block', () =>
    announced('Přijmete vlak 60001 s odjezdem z Javorné v 7.03? Novák.').found(
      'javorna procedure-not-in-force',
    ),
  );
  breaks('procedure-not-in-force', 'a spoken clearance on automatic block', () =>
    send(agreed())
      .set(K, '1L', 4)
      .tail(60001, K)
      .call(K, J, 'Vlak 60001 v Kozlově. Novák.')
      .found('kozlov procedure-not-in-force'),
  );
});

describe('both directions at once', () => {
  const [N, O] = ['nivice', 'orlice'];
  const [UP, DOWN] = ['Vlak 60001 odjede z Nivic v 7.03.', 'Vlak 60002 odjede z Orlic v 7.03.'];
  const both = () =>
    river(
      [N, O, 'vrbka', 'crossing-31'],
      [goods(60001, ['nivice 7:03 #1', 'orlice 7:13']), goods(60002, ['orlice 7:03 #2', 'nivice 7:13'])],
    )
      .call(N, O, UP)
      .call(O, N, DOWN);
  keeps(
    'announcement-not-confirmed',
    'each bare confirmation goes to the announcement that waits for it',
    () =>
      both()
        .call('crossing-31', N, `${UP} Rozumí 31.`)
        .call('vrbka', N, `${DOWN} Rozumí Vrbka.`)
        .call('vrbka', N, 'Rozumí Vrbka.')
        .call('crossing-31', N, 'Rozumí 31.')
        .call(N, O, 'Rozumí Nivice.')
        .call(O, N, 'Rozumí Orlice.')
        .wait(200),
  );
  for (const number of [60003, 60002]) {
    breaks('read-back-wrong', `the neighbour repeats train ${number} for 60001`, () =>
      announced(ANNOUNCEMENT, [first, goods(60002, ['kozlov 7:03 #2', 'javorna 7:13'])])
        .call(K, J, 'Vlak 60002 odjede z Kozlova v 7.03.')
        .call(K, J, `Vlak ${number} odjede z Javorné v 7.03. Rozumí Kozlov.`)
        .found('kozlov read-back-wrong'),
    );
  }
});

const consent = (shift) =>
  shift
    .do(J, { type: 'consent', line: OTHER, action: 'request' })
    .do(K, { type: 'consent', line: OTHER, action: 'grant' });
const AGAINST = 'Vlak 60001 odjede z Javorné v 7.03 po druhé traťové koleji.';

describe('against the right direction (art. 348-353, 359)', () => {
  it('sets no exit without the consent', () => {
    const shift = agreed(AGAINST);
    expect(shift.try(J, { type: 'setRoute', route: shift.way(J, 'L1', OTHER) })).toMatchObject({
      code: 'no-consent',
    });
  });
  for (const text of [AGAINST, 'Vlak 60001 odjede z Javorné v 7.03 po druhé koleji proti správnému směru.']) {
    keeps('against-direction-not-agreed', `"${text}" is repeated, and both books get a fraction`, () => {
      const shift = send(consent(agreed(text)), OTHER)
        .set(K, '2L', 4)
        .arrival(60001, K);
      expect(shift.book(J).join()).toContain('7v 1/2');
      expect(shift.book(K).join()).toContain('7^ 2/4');
      return shift;
    });
  }
  for (const [how, talk] of Object.entries({
    'is not repeated': () => announced(AGAINST),
    'was for the right track': () => agreed(),
    'was never made': () => river([J, K], [first]),
  })) {
    breaks('against-direction-not-agreed', `the announcement ${how}`, () =>
      send(consent(talk()), OTHER).found('javorna against-direction-not-agreed'),
    );
  }
  breaks('read-back-wrong', 'the repetition drops the track', () =>
    announced(AGAINST).call(K, J, `${ANNOUNCEMENT} Rozumí Kozlov.`).found('kozlov read-back-wrong'),
  );
  breaks('read-back-wrong', 'the repetition adds the other track', () =>
    announced().call(K, J, `${AGAINST} Rozumí Kozlov.`).found('kozlov read-back-wrong'),
  );
  breaks('false-statement', 'the other track of a one-way line', () =>
    river([K], [goods(60001, ['kozlov 7:03 #1', 'mlynec 7:13'])])
      .call(K, 'mlynec', 'Vlak 60001 odjede z Kozlova v 7.03 po druhé traťové koleji.')
      .found('kozlov false-statement'),
  );

  breaks('false-statement', 'the right track is called the wrong direction', () =>
    announced('Vlak 60001 odjede z Javorné v 7.03 po první koleji proti správnému směru.').found(
      'javorna false-statement',
    ),
  );

  const backToRight = (shift) =>
    send(shift.call(J, K, ANNOUNCEMENT).call(K, J, `${ANNOUNCEMENT} Rozumí Kozlov.`));
  keeps('announced-track-differs', 'cancelled and announced anew', () =>
    backToRight(
      agreed(AGAINST).call(
        J,
        K,
        'Ruším předvídaný odjezd vlaku 60001, vlak 60001 z Javorné neodjede. Novák.',
      ),
    ),
  );
  breaks('announced-track-differs', 'announced for the other track, sent on the right one', () =>
    send(agreed(AGAINST)).found('javorna announced-track-differs'),
  );
  breaks('announcement-not-cancelled', 'announced anew for the right track without cancelling', () =>
    backToRight(agreed(AGAINST)).found('javorna announcement-not-cancelled'),
  );

  /** Os 4001 leaves on the other track, and 60001 follows on the right one. */
  const beside = (stops, layout?) => {
    const calls = ['javorna 7:03 #2', ...(stops ? ['lesik 7:07-7:08'] : []), 'kozlov 7:13 #2'];
    const trains = [
      calling(train(4001, 'Os', calls), J, { lineTrack: 2 }),
      goods(60001, ['javorna 7:05 #1', 'kozlov 7:20 #4']),
    ];
    return consent(agreed(AGAINST.replace('60001', '4001'), trains, layout && { layout }))
      .set(J, 'L2', OTHER)
      .at('7:02:50')
      .ready(J, 4001)
      .at('7:03')
      .dispatch(J, 4001)
      .set(K, '2L', 2);
  };
  const follow = (shift, time) => {
    const text = `Vlak 60001 odjede z Javorné v ${time}.`;
    return shift
      .call(J, K, text)
      .call(K, J, `${text} Rozumí Kozlov.`)
      .at(time.replace('.', ':'))
      .set(J, 'L1', RIGHT);
  };
  keeps('train-beside-halt', 'the passenger train has arrived', () =>
    follow(beside(true).at('7:13'), '7.15'),
  );
  keeps('train-beside-halt', 'it does not call at the halt', () => follow(beside(false), '7.05'));
  keeps('train-beside-halt', 'the halt has a subway', () =>
    follow(
      beside(
        true,
        riverWith((parts) => (parts['javorna-kozlov'].halts[0].subway = true)),
      ),
      '7.05',
    ),
  );
  breaks('train-beside-halt', 'it is still on the line', () =>
    follow(beside(true), '7.05').found('javorna train-beside-halt').detailed({ actual: '4001' }),
  );
});

describe('following trains (art. 204, 305, 306)', () => {
  const following = [
    first,
    goods(60003, ['javorna 7:05 #2', 'kozlov 7:20 #6']),
    goods(60005, ['javorna 7:10 #3', 'kozlov 7:40 #1']),
  ];
  const next = (shift, number, signal, time, sent = time.replace('.', ':')) => {
    const text = `Vlak ${number} odjede z Javorné v ${time}.`;
    return shift.call(J, K, text).call(K, J, `${text} Rozumí Kozlov.`).at(sent).set(J, signal, RIGHT);
  };
  const longHeadway = { layout: riverWith((parts) => (parts['javorna-kozlov'].headway = 6)) };
  const second = (sent) =>
    next(send(agreed(ANNOUNCEMENT, following, longHeadway)).at('7:05'), 60003, 'L2', '7.08', sent);
  keeps('headway-not-kept', 'six minutes behind', () => second('7:09'));
  breaks('headway-not-kept', 'a second sooner', () =>
    second('7:08:59').found('javorna headway-not-kept').detailed({ expected: '7.09', actual: '7.08' }),
  );

  /** Two sections, with 60001 at Kozlov's entry signal and 60003 gone past the block signal on sight. */
  const bunched = () => {
    const layout = riverWith((parts) => (parts['javorna-kozlov'].blockSignals = [5.5]));
    return next(send(agreed(ANNOUNCEMENT, following, { layout })).at('7:08'), 60003, 'L2', '7.10').at('7:18');
  };
  keeps('too-many-trains-on-line', 'the first of two has arrived', () =>
    next(bunched().set(K, '1L', 4).tail(60001, K), 60005, 'L3', '7.23'),
  );
  breaks('too-many-trains-on-line', 'a third train into two sections', () =>
    next(bunched(), 60005, 'L3', '7.20').found('javorna too-many-trains-on-line'),
  );

  const held = (seconds, document?) =>
    send(agreed(ANNOUNCEMENT, [first], document))
      .stopped(60001, K)
      .wait(seconds);
  for (const text of [
    'Vlak 60001 stojí u vjezdového návěstidla.',
    'Ten náklad mi tu ještě čtvrt hodiny počká.',
  ]) {
    keeps('held-train-not-reported', `"${text}"`, () => held(778).call(K, J, text).wait(300));
  }
  keeps('held-train-not-reported', 'it is let in within ten minutes', () =>
    held(595).set(K, '1L', 4).wait(300),
  );
  keeps('held-train-not-reported', 'the line has no block signal', () =>
    held(900, { layout: riverWith((parts) => (parts['javorna-kozlov'].blockSignals = [])) }),
  );
  breaks('held-train-not-reported', 'nothing is said', () =>
    held(780).found('kozlov held-train-not-reported'),
  );
});

describe('at the junction (art. 455)', () => {
  const branch = () =>
    river([K], [goods(60001, ['kozlov 7:03 #3', 'rybna 7:13'])])
      .call(K, 'rybna', 'Vlak 60001 odjede z Kozlova v 7.03.')
      .at('7:03');
  keeps('route-to-wrong-line', 'onto the branch', () => branch().set(K, 'L3', 'kozlov-rybna').leaveToBots());
  breaks('route-to-wrong-line', 'onto the main line, where the driver does not go', () => {
    const shift = branch().set(K, 'L3', 'kozlov-mlynec/1').wait(60);
    expect(shift.hasLeft(60001, K)).toBe(false);
    return shift.found('kozlov route-to-wrong-line');
  });
});
