import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { block, crossing, plain } from './lines.ts';
import { goods, river } from './river.ts';
import { breaks, keeps } from './rule-tests.ts';

const [B, KAMENEC, S] = ['bukovice', 'kamenec', 'svetlov'];

describe('with a block post (art. 254-256)', () => {
  const sent = () => block.sendBetweenPeople(block.shift([B, KAMENEC, S]));
  const passed = () =>
    sent()
      .approach(4503, KAMENEC)
      .ring(KAMENEC, S)
      .signal(KAMENEC, 'Lo', 'proceed')
      .tail(4503, KAMENEC)
      .signal(KAMENEC, 'Lo', 'stop');
  const QUERY = 'Dojel vlak 4503 do Kamence?';

  // Kamenec is 4.2 of the 8.3 km, so 3:33 of the seven minutes. Four more make it overdue, and three are left to ask.
  it('a section is overdue by its share of the running time', () => {
    sent().at('7:13:25').found().at('7:13:45').found('bukovice overdue-clearance-not-queried');
  });
  breaks('query-not-answered', 'the keeper says "Trať obsazena" to the station ahead', () =>
    sent()
      .wait(30)
      .say(B, KAMENEC, QUERY)
      .say(KAMENEC, S, 'Trať obsazena. Beneš.')
      .wait(181)
      .found('kamenec query-not-answered'),
  );
  breaks('query-not-answered', 'the one who asked says it', () =>
    sent()
      .wait(30)
      .say(B, KAMENEC, QUERY)
      .say(B, KAMENEC, 'Trať obsazena. Novák.')
      .wait(181)
      .found('kamenec query-not-answered'),
  );
  keeps('query-not-answered', 'three rings ask nothing where there is no block equipment', () =>
    sent().wait(30).ring(B, KAMENEC, 'three').wait(181),
  );

  breaks('false-statement', 'a clearance for another train names the one that is owed', () =>
    passed()
      .say(KAMENEC, B, 'Vlak 4505 v Kamenci. Beneš.')
      .found('kamenec false-statement')
      .detailed({ expected: '4503', actual: '4505' }),
  );
  for (const [what, post, other, text] of [
    ['a station that owes none', S, KAMENEC, 'Vlak 4505 ve Světlově. Dvořák.'],
    ['the keeper, to the station ahead', KAMENEC, S, 'Vlak 4505 v Kamenci. Beneš.'],
  ]) {
    breaks('false-statement', `from ${what}, it names no other`, () => {
      const shift = passed().say(post, other, text).found(`${post} false-statement`);
      expect(shift.events('finding')[0].finding.expected).toBeUndefined();
      return shift;
    });
  }
  breaks(
    'false-statement',
    'an acknowledgement for another train, with none given, is not a wrong read-back',
    () => passed().say(B, KAMENEC, 'Vlak 4505 v Kamenci. Rozuměl Novák.').found('bukovice false-statement'),
  );
  it('a clearance that is asked for again is said again', () => {
    const shift = passed().say(KAMENEC, B, 'Vlak 4503 v Kamenci. Beneš.').say(B, KAMENEC, QUERY);
    const states = () => shift.view(B).charts.flatMap(({ active }) => active);
    expect(states()).toContain('clearance.given.askedAgain');
    shift.say(KAMENEC, B, 'Vlak 4503 v Kamenci. Beneš.').found();
    expect(states()).toContain('clearance.given.said');
  });
  keeps('train-sent-before-clearance', 'the section behind the keeper is no obstacle to the one ahead', () =>
    sent().wait(30).say(B, KAMENEC, QUERY).ring(KAMENEC, S).signal(KAMENEC, 'Lo', 'proceed'),
  );
});

describe('between two stations (art. 243, 254, 257)', () => {
  const D = 'dubna';
  const arrived = () =>
    plain.sendBetweenPeople(plain.shift([D, S], { also: [plain.opposing, plain.following] })).at('7:08');
  const OFFER = 'Přijmete vlak 4507 s odjezdem ze Světlova v 7.10? Dvořák.';
  const ACCEPTANCE = 'Ano, přijímám vlak 4507 s odjezdem ze Světlova v 7.10. Novák.';

  keeps('clearance-not-acknowledged', 'the acceptance answers a joined clearance', () =>
    arrived().call(S, D, `Vlak 4500 ve Světlově. ${OFFER}`).call(D, S, ACCEPTANCE).wait(181),
  );
  breaks('clearance-not-acknowledged', 'it does not answer one that was given apart', () =>
    arrived()
      .call(S, D, 'Vlak 4500 ve Světlově. Dvořák.')
      .call(S, D, OFFER)
      .call(D, S, ACCEPTANCE)
      .wait(181)
      .found('dubna clearance-not-acknowledged'),
  );
  keeps('train-sent-before-clearance', 'it has been given, though not yet acknowledged', () =>
    arrived()
      .call(S, D, 'Vlak 4500 ve Světlově. Dvořák.')
      .call(D, S, 'Přijmete vlak 4502 s odjezdem z Dubné v 7.10? Novák.')
      .call(S, D, 'Ano, přijímám vlak 4502 s odjezdem z Dubné v 7.10. Dvořák.')
      .route(D, 'S2')
      .at('7:10')
      .dispatch(D, 4502),
  );
  breaks('wrong-speaker', 'a crossing keeper gives a clearance', () =>
    crossing
      .shift(['crossing-12'])
      .call('crossing-12', 'amalin', 'Vlak 4501 v Bukovicích. Beneš.')
      .found('crossing-12 wrong-speaker'),
  );

  it.each([
    [
      'by the spare circuit is noted in both registers',
      [{ type: 'circuit-dead', circuit: 'svetlov-dubna/line', at: '7:00', until: '8:00' }],
      1,
    ],
    ['by the line circuit is not', [], 0],
  ])('a clearance %s', (_, script, count) => {
    const shift = plain
      .shift([], { script, also: [train(4502, 'Os', ['dubna 7:50', 'svetlov 7:55'])] })
      .at('7:15');
    for (const post of [D, S])
      expect(shift.entries(post).filter(({ text }) => text === 'odhláška po náhradním spojení')).toHaveLength(
        count,
      );
  });
});

describe('on semi-automatic block (art. 277, 278)', () => {
  const [K, H, R] = ['kozlov', 'hajenka', 'rybna'];
  const TEXT = 'Vlak 60001 odjede z Kozlova v 7.03.';
  const sent = () =>
    river([K, H, R], [goods(60001, ['kozlov 7:03 #3', 'rybna 7:13 #1'])])
      .call(K, R, TEXT)
      .call(H, K, `${TEXT} Rozumí Hájenka.`)
      .call(R, K, 'Rozumí Rybná.')
      .at('7:03')
      .set(K, 'L3', 'kozlov-rybna')
      .wait(30);

  keeps('procedure-not-in-force', 'a train may be asked after in words', () =>
    sent().say(K, H, 'Dojel vlak 60001 do Hájenky?').say(H, K, 'Trať obsazena. Beneš.').wait(181),
  );
  for (const [post, other, pattern] of [
    [K, H, 'long'],
    [H, K, 'three'],
  ]) {
    keeps('query-not-answered', `a ring of ${pattern} from ${post} asks nothing`, () =>
      sent().ring(post, other, pattern).wait(181),
    );
  }
  for (const [post, other, pattern] of [
    [H, K, 'long'],
    [K, H, 'five'],
  ]) {
    breaks('query-not-answered', `a ring of ${pattern} from ${post} answers nothing`, () =>
      sent()
        .ring(K, H, 'three')
        .say(H, K, 'Trať obsazena. Beneš.')
        .ring(post, other, pattern)
        .wait(181)
        .found('hajenka query-not-answered'),
    );
  }

  breaks(
    'clearance-before-tail-seen',
    'the instrument is worked with the tail just past the entry signal',
    () =>
      sent()
        .approach(60001, H)
        .signal(H, 'Lo', 'proceed')
        .tail(60001, H)
        .signal(H, 'Lo', 'stop')
        .do(H, { type: 'releaseBlock', line: 'kozlov-rybna' })
        .set(R, 'L', 1)
        .until({ type: 'tail-passed-signal', place: R })
        .do(R, { type: 'releaseBlock', line: 'kozlov-rybna' })
        .found('rybna clearance-before-tail-seen'),
  );

  const banked = () => {
    const [first, last] = goods(65303, ['kozlov 13:04 #3', 'rybna 13:16']).calls;
    const trains = [{ ...train(65303, 'Pn', []), calls: [{ ...first, banker: 'through' }, last] }];
    return lesson('bankers-key', { post: H, trains, script: [] }).upTo('give-clearance-passed');
  };
  const RELEASE = { type: 'releaseBlock', line: 'kozlov-rybna' };
  keeps('clearance-without-banker', 'behind a banker the words come first, and then the instrument', () => {
    const shift = banked();
    expect(shift.due.map(({ code }) => code)).not.toContain('release-block-after');
    return shift.step().upTo('release-block-after').step();
  });
  breaks('clearance-without-banker', 'the instrument comes first, and the words are still owed', () => {
    const shift = banked().act(RELEASE).found('hajenka clearance-without-banker');
    expect(shift.due[0].code).toBe('give-clearance-passed');
    return shift;
  });
});
