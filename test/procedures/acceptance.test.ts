import { describe } from 'vitest';
import { train } from '../support/trains.ts';
import { block, crossing, plain } from './lines.ts';
import { breaks, keeps } from './rule-tests.ts';

describe('the answer (art. 244)', () => {
  const offered = (posts = ['svetlov']) => plain.shift(posts).hears('dubna: Přijmete');
  const refused = () => offered().call('svetlov', 'dubna', 'Nikoliv, čekejte. Dvořák.');

  keeps('offer-not-answered', 'just within three minutes', () =>
    offered().wait(178).call('svetlov', 'dubna', plain.acceptance).wait(10),
  );
  breaks('offer-not-answered', 'after three minutes', () =>
    offered().wait(181).found('svetlov offer-not-answered'),
  );

  keeps('acceptance-without-offer', 'an acceptance said twice', () =>
    offered()
      .call('svetlov', 'dubna', plain.acceptance)
      .call('svetlov', 'dubna', plain.acceptance)
      .leaveToBots(),
  );
  breaks('acceptance-without-offer', 'nothing was offered', () =>
    plain
      .shift(['dubna', 'svetlov'])
      .call('svetlov', 'dubna', plain.acceptance)
      .shows('dubna')
      .found('svetlov acceptance-without-offer'),
  );
  breaks('acceptance-without-offer', 'the offer was in other words', () =>
    plain
      .shift(['dubna', 'svetlov'])
      .call('dubna', 'svetlov', 'Vezmete vlak 4500 v 7.03? Novák.')
      .call('svetlov', 'dubna', plain.acceptance)
      .found('dubna wording', 'svetlov acceptance-without-offer'),
  );
  breaks('acceptance-without-offer', 'a refused offer has to be made again', () =>
    refused().call('svetlov', 'dubna', plain.acceptance).found('svetlov acceptance-without-offer'),
  );

  keeps('acceptance-differs', 'typed without diacritics or stops', () =>
    offered()
      .call('svetlov', 'dubna', 'ano prijimam vlak 4500 s odjezdem z dubne v 7:03 dvorak')
      .shows('svetlov', '4500 accepted'),
  );
  for (const [right, wrong] of [
    ['4500', '4502'],
    ['7.03', '7.04'],
    ['z Dubné', 'z Bukovic'],
    ['odjezdem z', 'průjezdem v'],
  ]) {
    breaks('acceptance-differs', `"${wrong}" is queried, and the correction counts`, () =>
      offered()
        .call('svetlov', 'dubna', plain.acceptance.replace(right, wrong))
        .hears('dubna: Údaje nesouhlasí')
        .shows('svetlov', '4500 offered')
        .call('svetlov', 'dubna', plain.acceptance)
        .shows('svetlov', '4500 accepted')
        .found('svetlov acceptance-differs'),
    );
  }

  const offeredAgainst = () =>
    plain
      .shift(['dubna', 'svetlov'], { also: [plain.opposing] })
      .call('dubna', 'svetlov', plain.offer)
      .call('svetlov', 'dubna', plain.acceptance)
      .call('svetlov', 'dubna', 'Přijmete vlak 4507 s odjezdem ze Světlova v 7.05? Dvořák.');
  keeps('acceptance-onto-occupied-line', 'a following train, once the first is past the block post', () =>
    block
      .shift(['svetlov'], { also: [block.following] })
      .hears('bukovice: Přijmete')
      .call('svetlov', 'bukovice', 'Ano, přijímám vlak 4503 s odjezdem z Bukovic v 7.03. Dvořák.')
      .hears('bukovice: Vlak 4503 v Kamenci. Přijmete vlak 4505 s odjezdem z Bukovic v 7.08?')
      .call('svetlov', 'bukovice', 'Ano, přijímám vlak 4505 s odjezdem z Bukovic v 7.08. Dvořák.')
      .shows('bukovice', '4505 accepted'),
  );
  breaks('acceptance-onto-occupied-line', 'against his own accepted train', () =>
    offeredAgainst()
      .call('dubna', 'svetlov', 'Ano, přijímám vlak 4507 s odjezdem ze Světlova v 7.05. Novák.')
      .found('svetlov offer-before-opposing-train', 'dubna acceptance-onto-occupied-line')
      .detailed({ actual: '4500' }),
  );
  breaks(
    'acceptance-onto-occupied-line',
    'on the word that a train has arrived which he has not even sent',
    () =>
      block
        .shift(['bukovice', 'svetlov'], {
          also: [train(4504, 'Os', ['svetlov 7:05 #2', 'bukovice 7:12 #2'])],
        })
        .call('bukovice', 'svetlov', block.offer)
        .call('svetlov', 'bukovice', 'Ano, přijímám vlak 4503 s odjezdem z Bukovic v 7.03. Dvořák.')
        .hears('kamenec: Rozumí')
        .call(
          'svetlov',
          'bukovice',
          'Vlak 4503 dojel. Přijmete vlak 4504 s odjezdem ze Světlova v 7.05? Dvořák.',
        )
        .call('bukovice', 'svetlov', 'Ano, přijímám vlak 4504 s odjezdem ze Světlova v 7.05. Novák.')
        .found('svetlov offer-before-opposing-train', 'bukovice acceptance-onto-occupied-line'),
  );

  keeps('refusal-without-reason', 'refusal with its reason, invitation, new offer', () =>
    offered()
      .call('svetlov', 'dubna', 'Nikoliv, čekejte. Dvořák. Nemám volnou kolej, asi tři minuty.')
      .shows('dubna', '4500 refused')
      .at('7:03:10')
      .call('svetlov', 'dubna', 'Opakujte nabídku vlaku 4500. Dvořák.')
      .hears('dubna: Přijmete vlak 4500 s odjezdem z Dubné v 7.04?')
      .call('svetlov', 'dubna', plain.acceptance.replace('7.03', '7.04'))
      .leaveToBots(),
  );
  keeps('refusal-without-reason', 'the reason follows in free words', () =>
    refused().call('svetlov', 'dubna', 'Mám tu posun, bude to asi pět minut.').wait(200),
  );
  keeps('refusal-without-reason', 'the reason comes first', () =>
    offered()
      .call('svetlov', 'dubna', 'Mám tu posun, bude to asi pět minut.')
      .call('svetlov', 'dubna', 'Nikoliv, čekejte. Dvořák.')
      .wait(200),
  );
  keeps('refusal-without-reason', 'the reason is itself a wording', () =>
    refused().call('svetlov', 'dubna', 'Trať obsazena. Dvořák.').wait(200),
  );
  breaks('refusal-without-reason', 'none is given', () =>
    refused().wait(181).found('svetlov refusal-without-reason'),
  );
});

describe('cancelling an acceptance (art. 248)', () => {
  const agreed = () => crossing.agree(crossing.shift(['amalin']));
  keeps('cancellation-form', 'said twice, and followed by a new offer', () =>
    agreed()
      .call('amalin', 'bukovice', crossing.cancellation)
      .call('amalin', 'bukovice', crossing.cancellation)
      .shows('bukovice')
      .call('amalin', 'bukovice', crossing.offer.replace('7.03', '7.05'))
      .hears('bukovice: Ano')
      .leaveToBots(),
  );
  breaks('cancellation-form', 'the words for an announcement leave the train accepted', () =>
    agreed()
      .call('amalin', 'bukovice', 'Ruším předvídaný odjezd vlaku 4501, vlak 4501 z Amalína neodjede. Novák.')
      .shows('bukovice', '4501 accepted')
      .found('amalin cancellation-form'),
  );
});
