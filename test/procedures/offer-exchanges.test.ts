import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { lesson } from './lesson.ts';
import { block, crossing, plain } from './lines.ts';
import { calling, goods, river } from './river.ts';
import { breaks, keeps } from './rule-tests.ts';

const [D, S, B] = ['dubna', 'svetlov', 'bukovice'];
const offered = (document?) => plain.shift([D, S], document).call(D, S, plain.offer);
const BLOCK_ACCEPTANCE = 'Ano, přijímám vlak 4503 s odjezdem z Bukovic v 7.03. Dvořák.';

describe('an answer that does not count (art. 239, 244, 249)', () => {
  breaks('acceptance-differs', 'the finding sets a pass against the departure that was offered', () =>
    offered()
      .call(S, D, 'Ano, přijímám vlak 4500 s průjezdem v Dubné v 7.03. Dvořák.')
      .found('svetlov acceptance-differs')
      .detailed({ expected: '4500, odjezd 7.03', actual: '4500, průjezd 7.03' }),
  );
  breaks('acceptance-differs', 'it announces nothing to the keeper', () => {
    const shift = block
      .shift([B, S])
      .call(B, S, block.offer)
      .call(S, B, BLOCK_ACCEPTANCE.replace('7.03', '7.04'));
    expect(shift.wait(30).book('kamenec')).toEqual([]);
    return shift.found('svetlov acceptance-differs');
  });
  breaks('acceptance-differs', 'it names another station', () =>
    offered()
      .call(S, D, plain.acceptance.replace('z Dubné', 'z Bukovic'))
      .shows(D, '4500 offered')
      .found('svetlov acceptance-differs'),
  );
  for (const text of [BLOCK_ACCEPTANCE.replace('Dvořák', 'Beneš'), 'Nikoliv, čekejte. Beneš.']) {
    breaks('wrong-speaker', `the keeper says "${text}"`, () =>
      block
        .shift([B, S, 'kamenec'])
        .call(B, S, block.offer)
        .call('kamenec', B, text)
        .shows(B, '4503 offered')
        .found('kamenec wrong-speaker'),
    );
  }
  breaks('wrong-circuit', 'a refusal on the block telephone', () =>
    block
      .shift([B, S])
      .call(B, S, block.offer)
      .say(S, 'kamenec', 'Nikoliv, čekejte. Dvořák.')
      .shows(B, '4503 offered')
      .found('svetlov wrong-circuit'),
  );
  it('a station cannot refuse its own offer', () => {
    offered().call(D, S, 'Nikoliv, čekejte. Novák. Nemám volnou kolej.').shows(D, '4500 offered');
  });
  breaks('false-statement', 'a cancellation names another station', () =>
    crossing
      .agree(crossing.shift(['amalin']))
      .call('amalin', B, crossing.cancellation.replace('z Amalína', 'z Bukovic'))
      .shows('amalin', '4501 accepted')
      .found('amalin false-statement'),
  );
});

it('the note of a cancellation is written in red (art. 248)', () => {
  const shift = crossing.agree(crossing.shift(['amalin'])).call('amalin', B, crossing.cancellation);
  for (const post of ['amalin', B, 'crossing-12'])
    expect(shift.entries(post).filter(({ text }) => text.includes('zrušeno'))).toMatchObject([{ red: true }]);
});

describe('a second offer', () => {
  it('of another train takes the place of the open one', () => {
    offered({ also: [plain.following] })
      .call(D, S, 'Přijmete vlak 4502 s odjezdem z Dubné v 7.05? Novák.')
      .shows(S, '4502 offered');
  });
  it('of an accepted train for a new time strikes out the time announced', () => {
    const shift = crossing
      .agree(crossing.shift(['amalin']))
      .call('amalin', B, crossing.offer.replace('7.03', '7.05'));
    expect(shift.book('crossing-12').join()).toMatch(/\[\S+ 7\.03\]/);
  });
  breaks('false-statement', 'joined to a clearance for a train that never ran is no offer', () =>
    plain
      .shift([D, S])
      .call(D, S, `Vlak 4507 v Dubné. ${plain.offer}`)
      .shows(S)
      .found('dubna false-statement'),
  );
});

describe('the reason for a refusal (art. 244)', () => {
  const REFUSAL = 'Nikoliv, čekejte. Dvořák.';
  for (const text of ['Trať obsazena. Dvořák.', 'Zadržte vlaky, trať obsazena! Dvořák.']) {
    keeps('refusal-without-reason', `"${text}" comes first`, () =>
      offered().call(S, D, text).call(S, D, REFUSAL).wait(181),
    );
  }
  keeps('refusal-without-reason', 'it follows in words that come close to a wording', () =>
    offered().call(S, D, REFUSAL).call(S, D, 'Vlak 4507 dojel celý.').wait(181),
  );
  breaks('wording', 'such words are no reason once the reason has been given', () =>
    offered()
      .call(S, D, `${REFUSAL} Nemám volnou kolej.`)
      .call(S, D, 'Vlak 4507 dojel celý.')
      .found('svetlov wording'),
  );
  breaks('refusal-without-reason', 'it is told to the keeper on the block telephone', () =>
    block
      .shift([B, S])
      .call(B, S, block.offer)
      .call(S, B, REFUSAL)
      .say(S, 'kamenec', 'Nemám volnou kolej.')
      .wait(181)
      .found('svetlov refusal-without-reason'),
  );

  it.each([
    ['Opakujte nabídku.', 'invited'],
    ['Opakujte nabídku vlaku 4500.', 'invited'],
    ['Opakujte nabídku vlaku 4502.', 'waiting'],
  ])('after "%s" the refused train is %s', (text, state) => {
    const shift = offered().call(S, D, `${REFUSAL} Nemám volnou kolej.`).call(S, D, text);
    expect(shift.view(D).charts.flatMap(({ active }) => active)).toContain(
      `offer.unaccepted.refused.${state}`,
    );
  });
});

describe('an exit cleared from an empty track (art. 239)', () => {
  keeps('signal-before-acceptance', 'a train has been accepted from here', () =>
    offered().call(S, D, plain.acceptance).route(D, 'S2'),
  );
  breaks('signal-before-acceptance', 'it has only been offered', () =>
    offered().route(D, 'S2').found('dubna signal-before-acceptance'),
  );
  breaks('signal-before-acceptance', 'the accepted train comes the other way', () =>
    offered().call(S, D, plain.acceptance).route(S, 'L2').found('svetlov signal-before-acceptance'),
  );
});

describe('the opening of an offer (art. 243, 408)', () => {
  keeps('offer-form', 'the first of a shift may name any train', () =>
    block.shift([B]).call(B, S, `Vlak 4502 dojel. ${block.offer}`).shows(B, '4503 offered'),
  );
  breaks('offer-form', 'but not a shunting move that never was', () =>
    block
      .shift([B])
      .call(B, S, `Posun mezi dopravnami ukončen. ${block.offer}`)
      .found('bukovice offer-form')
      .detailed({ expected: 'Přijmete…', actual: 'Posun mezi dopravnami ukončen. Přijmete…' }),
  );
  breaks('offer-form', 'a following train is named with its block post', () =>
    block
      .cleared(block.send(block.shift([B], { also: [block.following] })))
      .call(
        B,
        S,
        'Vlak 4503 uvolnil první traťový oddíl. Přijmete vlak 4505 s odjezdem z Bukovic v 7.08? Novák.',
      )
      .found('bukovice offer-form')
      .detailed({
        expected: 'Vlak 4503 v … (Kamenec). Přijmete…',
        actual: 'Vlak 4503 uvolnil první traťový oddíl. Přijmete…',
      }),
  );
  breaks('offer-form', 'a train that was cleared too soon counts as arrived, and has to be named', () =>
    block
      .shift([S], { also: [train(4504, 'Os', ['svetlov 7:12 #2', 'bukovice 7:19 #2'])] })
      .hears('bukovice: Přijmete')
      .call(S, B, BLOCK_ACCEPTANCE)
      .route(S, 'L', 1)
      .until({ type: 'tail-passed-signal', place: S })
      .say(S, 'kamenec', 'Vlak 4503 ve Světlově. Dvořák.')
      .call(S, B, 'Přijmete vlak 4504 s odjezdem ze Světlova v 7.12? Dvořák.')
      .found('svetlov clearance-before-tail-seen', 'svetlov offer-form'),
  );
  breaks('offer-form', 'the end of a closure is left out', () =>
    lesson('track-closure')
      .upTo('offer')
      .misspeak('Výluka traťové koleje ukončena. ')
      .found('bukovice offer-form')
      .detailed({ expected: 'Výluka… ukončena. Přijmete…' }),
  );
  breaks('offer-form', 'a train that has come back from the line is left out', () => {
    const back = train(84201, 'Mn', ['bukovice 7:03 #1', 'bukovice 7:12'], {
      turnsBack: { towards: S, km: 6, as: 84202 },
    });
    const trains = [back, train(4505, 'Os', ['bukovice 7:25 #2', 'svetlov 7:32 #2'])];
    return lesson('bankers', { trains })
      .upTo('offer')
      .step()
      .upTo('offer')
      .misspeak(/Vlak 84\s202 dojel\. /)
      .found('bukovice offer-form')
      .detailed({ expected: 'Vlak 84202 dojel. Přijmete…' });
  });
});

describe('with the consent stuck at Javorná (art. 408)', () => {
  const [J, K] = ['javorna', 'kozlov'];
  const INTRODUCTION =
    'V 7.00 zavádím mezi stanicemi Javorná – Kozlov po první traťové koleji telefonické dorozumívání, telefonické odhlášky se dávají jen ve směru Kozlov – Javorná. Novák.';
  const trains = [
    goods(60001, ['javorna 7:03 #1', 'kozlov 7:13 #4']),
    goods(60003, ['javorna 7:10 #3', 'kozlov 7:20 #6']),
    goods(60002, ['kozlov 7:15 #2', 'javorna 7:25']),
  ];
  const sent = () =>
    river([J, K], trains)
      .call(J, K, INTRODUCTION)
      .call(J, K, 'Přijmete vlak 60001 s odjezdem z Javorné v 7.03? Novák.')
      .call(K, J, 'Ano, přijímám vlak 60001 s odjezdem z Javorné v 7.03. Novák.')
      .at('7:03')
      .set(J, 'L1', 'javorna-kozlov/1')
      .at('7:07');
  const FOLLOWING = 'Přijmete vlak 60003 s odjezdem z Javorné v 7.10? Novák.';
  for (const opening of [
    'Vlak 60001 uvolnil první traťový oddíl.',
    'Za vlakem 60001 uplynulo následné mezidobí.',
  ]) {
    keeps('offer-form', `a following train: "${opening}"`, () =>
      sent()
        .call(J, K, `${opening} ${FOLLOWING}`)
        .call(K, J, 'Ano, přijímám vlak 60003 s odjezdem z Javorné v 7.10. Novák.'),
    );
  }
  breaks('offer-form', 'a following train without an opening', () =>
    sent().call(J, K, FOLLOWING).found('javorna offer-form'),
  );

  const AGAINST = 'Přijmete po první traťové koleji vlak 60002 s odjezdem z Kozlova v 7.15? Novák.';
  const arrived = () => sent().set(K, '1L', 4).tail(60001, K).at('7:12');
  keeps('offer-form', 'a train without the consent names the one that has arrived', () =>
    arrived().call(K, J, `Vlak 60001 dojel. ${AGAINST}`),
  );
  breaks('offer-form', 'it does not', () => arrived().call(K, J, AGAINST).found('kozlov offer-form'));

  /** Javorná has received 4002 from a bot, and cleared it. */
  const received = () => {
    const opposing = calling(train(4002, 'Os', ['kozlov 7:04 #2', 'javorna 7:12 #2']), K, { lineTrack: 1 });
    const script = [{ type: 'consent-failed', line: 'javorna-kozlov/1', at: '7:00', until: '8:00' }];
    const shift = lesson('block-failure', {
      start: '7:00',
      script,
      trains: [opposing, train(4003, 'Os', ['javorna 7:22 #3', 'kozlov 7:30 #1'])],
    });
    return shift.upTo('give-clearance').step().upTo('offer');
  };
  keeps('offer-form', 'a train with the consent need not name it', () =>
    received().misspeak(/Vlak 4002 dojel\. /),
  );
  breaks('offer-form', 'but must not name another', () =>
    received().misspeak('4002', '4004').found('javorna offer-form'),
  );
});
