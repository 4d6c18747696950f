import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { block, plain } from './lines.ts';
import { goods, river } from './river.ts';
import { breaks, keeps } from './rule-tests.ts';
import { diagrams, knownOf } from './seat-looks.ts';

// Which train and which section a clearance belongs to, where there is more than one.

const [B, K, S, D] = ['bukovice', 'kamenec', 'svetlov', 'dubna'];
const sections = (shift, post, line = 'bukovice-svetlov') =>
  knownOf(shift, post, line).occupations.map(
    ({ train: number, rear, state }) => `${number} ${rear} ${state}`,
  );

describe('with a block post (art. 243, 254-256)', () => {
  const opposing = train(4506, 'Os', ['svetlov 7:13 #2', 'bukovice 7:20 #2']);
  const passed = (more = {}) =>
    block
      .sendBetweenPeople(block.shift([B, K, S], more))
      .at('7:04')
      .ring(K, S)
      .signal(K, 'Lo', 'proceed')
      .tail(4503, K)
      .signal(K, 'Lo', 'stop');
  const cleared = (more?) =>
    passed(more).say(K, B, 'Vlak 4503 v Kamenci. Beneš.').say(B, K, 'Vlak 4503 v Kamenci. Rozuměl Novák.');

  breaks(
    'false-statement',
    "a station's wrong clearance is not set against the one that the keeper owes",
    () => {
      const shift = passed().call(S, B, 'Vlak 4505 ve Světlově. Dvořák.').found('svetlov false-statement');
      expect(shift.events('finding')[0].finding.expected).toBeUndefined();
      return shift;
    },
  );
  breaks(
    'false-statement',
    'a wrong acknowledgement to the post behind is no read-back to the one ahead',
    () =>
      cleared()
        .route(S, 'L', 1)
        .tail(4503, S)
        .say(S, K, 'Vlak 4503 ve Světlově. Dvořák.')
        .say(K, B, 'Vlak 4505 ve Světlově. Rozuměl Beneš.')
        .found('kamenec false-statement'),
  );
  breaks('train-sent-before-clearance', 'the keeper clears his signal again behind the train', () =>
    cleared()
      .signal(K, 'Lo', 'proceed')
      .found('kamenec train-sent-before-clearance')
      .detailed({ actual: '4503' }),
  );

  it("an acceptance does not acknowledge the keeper's clearance for the train that the offer names", () => {
    const shift = passed({ also: [opposing] })
      .route(S, 'L', 1)
      .wait(150)
      .say(K, B, 'Vlak 4503 v Kamenci. Beneš.')
      .tail(4503, S)
      .say(S, K, 'Vlak 4503 ve Světlově. Dvořák.')
      .call(S, B, 'Vlak 4503 dojel. Přijmete vlak 4506 s odjezdem ze Světlova v 7.13? Dvořák.')
      .call(B, S, 'Ano, přijímám vlak 4506 s odjezdem ze Světlova v 7.13. Novák.');
    expect(sections(shift.found(), B)).toEqual(['4503 bukovice given']);
  });

  it('the lost tail of one train does not explain the delay of the next', () => {
    const script = [{ type: 'tail-signal-missing', train: 4503, on: { train: 4503, passes: 'kamenec/Lo' } }];
    const shift = cleared({ also: [block.following], script })
      .wait(20)
      .call(B, S, 'Vlak 4503 v Kamenci. Přijmete vlak 4505 s odjezdem z Bukovic v 7.09? Novák.')
      .call(S, B, 'Ano, přijímám vlak 4505 s odjezdem z Bukovic v 7.09. Dvořák.')
      .call(K, B, 'Rozumí Kamenec.')
      .ring(B, K)
      .route(B, 'L2')
      .at('7:09')
      .dispatch(B, 4505)
      .at('7:10')
      .route(S, 'L', 1)
      .until({ type: 'tail-missing', place: S });
    // It is overdue 3:33 and four minutes after it left.
    expect(knownOf(shift.at('7:17'), B, 'bukovice-svetlov').occupations).toMatchObject([
      { train: '4505', query: 'due' },
    ]);
  });
});

describe('between two stations (art. 243, 256)', () => {
  const shift = () => plain.shift([D, S], { also: [plain.opposing, plain.following] });

  keeps('false-statement', 'an earlier train may be asked after while the next awaits its clearance', () =>
    plain
      .sendBetweenPeople(shift())
      .at('7:08')
      .call(S, D, 'Vlak 4500 ve Světlově. Dvořák.')
      .call(D, S, 'Vlak 4500 ve Světlově. Rozuměl Novák.')
      .call(D, S, 'Přijmete vlak 4502 s odjezdem z Dubné v 7.10? Novák.')
      .call(S, D, 'Ano, přijímám vlak 4502 s odjezdem z Dubné v 7.10. Dvořák.')
      .route(D, 'S2')
      .route(S, 'S', 3)
      .at('7:10')
      .dispatch(D, 4502)
      .wait(20)
      .call(D, S, 'Vlak 4502 odjel v 7.10.')
      .tail(4502, S)
      .call(D, S, 'Dojel vlak 4500 do Světlova?'),
  );

  keeps(
    'clearance-not-acknowledged',
    'an acceptance answers the joined clearance, with a refused train waiting',
    () =>
      plain
        .sendBetweenPeople(
          shift()
            .call(D, S, 'Přijmete vlak 4502 s odjezdem z Dubné v 7.05? Novák.')
            .call(S, D, 'Nikoliv, čekejte. Dvořák. Nemám volnou kolej.'),
        )
        .at('7:08')
        .call(S, D, 'Vlak 4500 ve Světlově. Přijmete vlak 4507 s odjezdem ze Světlova v 7.10? Dvořák.')
        .call(D, S, 'Ano, přijímám vlak 4507 s odjezdem ze Světlova v 7.10. Novák.')
        .wait(181),
  );
});

describe('on semi-automatic block (art. 277, 402)', () => {
  const [KOZLOV, H, R, LINE] = ['kozlov', 'hajenka', 'rybna', 'kozlov-rybna'];
  const trains = [
    goods(60001, ['kozlov 7:03 #3', 'rybna 7:13 #1']),
    goods(60003, ['kozlov 7:11 #5', 'rybna 7:25 #2']),
  ];
  const send = (shift, number, signal, time) => {
    const text = `Vlak ${number} odjede z Kozlova v ${time}.`;
    return shift
      .call(KOZLOV, R, text)
      .call(H, KOZLOV, `${text} Rozumí Hájenka.`)
      .call(R, KOZLOV, 'Rozumí Rybná.')
      .at(time.replace('.', ':'))
      .set(KOZLOV, signal, LINE);
  };
  const sent = () => send(river([KOZLOV, H, R], trains), 60001, 'L3', '7.03');
  const RELEASE = { type: 'releaseBlock', line: LINE };

  it('the instrument releases the section behind the post, though the one ahead was taken first', () => {
    const shift = sent().signal(H, 'Lo', 'proceed').tail(60001, H).signal(H, 'Lo', 'stop').do(H, RELEASE);
    send(shift, 60003, 'L5', '7.11').set(R, 'L', 1).tail(60001, R).do(R, RELEASE);
    expect(sections(shift.found(), KOZLOV, LINE)).toEqual(['60003 kozlov occupied']);
  });

  it('a train that telephone working finds on the line is still cleared section by section', () => {
    const shift = sent()
      .at('7:05')
      .call(KOZLOV, R, 'V 7.05 zavádím mezi stanicemi Kozlov – Rybná telefonické dorozumívání. Novák.');
    expect(knownOf(shift.found(), KOZLOV, LINE).occupations).toMatchObject([{ train: '60001', forward: H }]);
  });
});

describe('when the working changes (art. 318, 427)', () => {
  it('automatic block may be restored behind a train, whose clearance is still given in words', () => {
    const [J, KOZLOV, LINE] = ['javorna', 'kozlov', 'javorna-kozlov/1'];
    const where = 'mezi stanicemi Javorná – Kozlov po první traťové koleji';
    const text = 'Vlak 60001 odjede z Javorné v 7.03.';
    const shift = river([J, KOZLOV], [goods(60001, ['javorna 7:03 #1', 'kozlov 7:13 #4'])])
      .call(J, KOZLOV, text)
      .call(KOZLOV, J, `${text} Rozumí Kozlov.`)
      .at('7:03')
      .set(J, 'L1', LINE)
      .at('7:05')
      .call(J, KOZLOV, `V 7.05 zavádím ${where} telefonické dorozumívání. Novák.`)
      .call(J, KOZLOV, `V 7.05 obnovena ${where} jízda vlaků podle automatického bloku. Novák.`)
      .found();
    shift.set(KOZLOV, '1L', 4).tail(60001, KOZLOV).call(KOZLOV, J, 'Vlak 60001 v Kozlově. Novák.').found();
    expect(diagrams(shift, J, 'clearance')).toEqual(['60001 Kozlov given.said']);
  });

  it('the last train on sight is known to be whole, though it has long gone on', () => {
    const shift = lesson('no-communication', {
      trains: [
        train(4573, 'Os', ['bukovice 16:03 #1', 'svetlov 16:20-16:21 #1', 'dubna 16:26 #2']),
        train(4575, 'Os', ['bukovice 17:50 #1', 'svetlov 17:58 #1']),
      ],
      script: [{ type: 'no-communication', line: 'bukovice-svetlov', at: '16:00', until: '16:29' }],
      people: {},
      objectives: undefined,
    }).at('16:28:55');
    expect(shift.seen({ type: 'tail-seen', place: D })).toHaveLength(1);
    expect(sections(shift.seat(S, 'Novák').at('16:29:10'), S)).toEqual(['4573 bukovice whole']);
  });

  it('a train that was stopped again on sight does not wait for a clearance of its own', () => {
    const shift = lesson('no-communication', {
      trains: [train(4573, 'Os', ['bukovice 16:03 #1', 'svetlov 16:20 #1'])],
      script: [{ type: 'no-communication', line: 'bukovice-svetlov', at: '16:00', until: '16:06' }],
      objectives: undefined,
    });
    shift.upTo('dispatch').step().until({ type: 'train-departed' }).signal(B, 'L1', 'stop');
    shift.until({ type: 'train-held-back' }).at('16:07').signal(B, 'L1', 'proceed').dispatch(B, 4573).wait(5);
    expect(shift.seen({ type: 'train-departed' })).toHaveLength(2);
    expect(shift.findings).not.toContain('bukovice train-sent-before-clearance');
  });
});

it('a train that was held back while a block post was closed is cleared by sections once it has opened', () => {
  const shift = block
    .shift([B], {
      trains: [train(4503, 'Os', ['bukovice 7:06 #1', 'svetlov 7:13 #1'])],
      script: [{ type: 'closing', post: K, at: '7:00', minutes: 8 }],
    })
    .at('7:02')
    .call(B, S, block.offer.replace('7.03', '7.06'))
    .hears('svetlov: Ano')
    .route(B, 'L1')
    .at('7:06')
    .dispatch(B, 4503)
    .until({ type: 'train-departed' })
    .signal(B, 'L1', 'stop')
    .until({ type: 'train-held-back' })
    .call(
      B,
      S,
      'Ruším přijetí a předvídaný odjezd vlaku 4503. Vlak 4503 z Bukovic neodjede, protože má poruchu. Novák.',
    )
    .at('7:12');
  const before = shift.findings;
  shift.leaveToBots().found(...before);
});
