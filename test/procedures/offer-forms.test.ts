import { describe } from 'vitest';
import { train } from '../support/trains.ts';
import { block, plain } from './lines.ts';
import { breaks, keeps } from './rule-tests.ts';

describe('the forms of art. 243 without a block post', () => {
  const joined = (time) =>
    `Vlak 4500 ve Světlově. Přijmete vlak 4507 s odjezdem ze Světlova v ${time}? Dvořák.`;
  // 4500 stops at 7.07.
  const arrived = () => plain.receive(plain.shift(['svetlov'], { also: [plain.opposing] })).at('7:08');

  keeps('offer-form', 'a plain offer', () =>
    plain.shift(['dubna']).call('dubna', 'svetlov', plain.offer).hears('svetlov: Ano'),
  );
  keeps('offer-form', 'a passing train', () =>
    plain
      .shift(['svetlov'], { trains: [train(871, 'R', ['bukovice 7:03', 'svetlov pass 7:10', 'dubna 7:14'])] })
      .hears('bukovice: Přijmete')
      .call('svetlov', 'bukovice', 'Ano, přijímám vlak 871 s odjezdem z Bukovic v 7.03. Dvořák.')
      .at('7:07')
      .call('svetlov', 'dubna', 'Přijmete vlak 871 s průjezdem ve Světlově v 7.10? Dvořák.')
      .hears('dubna: Ano, přijímám vlak 871 s průjezdem ve Světlově v 7.10.')
      .leaveToBots(),
  );
  keeps('offer-form', 'the clearance joined to it, five minutes between the trains', () =>
    arrived()
      .call('svetlov', 'dubna', joined('7.12'))
      .hears('dubna: Ano')
      .shows('dubna', '4507 accepted')
      .leaveToBots(),
  );
  breaks('offer-form', 'the clearance joined to it, six minutes between the trains', () =>
    arrived()
      .call('svetlov', 'dubna', joined('7.13'))
      .hears('dubna: Opakujte')
      .shows('dubna', '4500 running')
      .found('svetlov offer-form'),
  );
  breaks('offer-form', '"dojel" belongs to lines with a block post', () =>
    arrived()
      .call('svetlov', 'dubna', 'Vlak 4500 ve Světlově. Dvořák.')
      .call('svetlov', 'dubna', 'Vlak 4500 dojel. Přijmete vlak 4507 s odjezdem ze Světlova v 7.10? Dvořák.')
      .found('svetlov offer-form'),
  );
  breaks('offer-form', 'the end of a closure that never was', () =>
    plain
      .shift(['dubna'])
      .call('dubna', 'svetlov', `Výluka traťové koleje ukončena. ${plain.offer}`)
      .found('dubna offer-form'),
  );
});

describe('the forms of art. 243 with a block post', () => {
  const next = 'Přijmete vlak 4505 s odjezdem z Bukovic v 7.08? Novák.';
  const cleared = () => block.cleared(block.send(block.shift(['bukovice'], { also: [block.following] })));

  keeps('offer-form', 'a following train', () =>
    cleared().call('bukovice', 'svetlov', `Vlak 4503 v Kamenci. ${next}`).hears('svetlov: Ano').leaveToBots(),
  );
  for (const opening of ['', 'Vlak 4501 v Kamenci.', 'Vlak 4503 dojel.']) {
    breaks('offer-form', `a following train opened with "${opening}"`, () =>
      cleared()
        .call('bukovice', 'svetlov', `${opening} ${next}`)
        .hears('svetlov: Opakujte')
        .call('bukovice', 'svetlov', `Vlak 4503 v Kamenci. ${next}`)
        .hears('svetlov: Ano')
        .found('bukovice offer-form'),
    );
  }

  const back = 'Přijmete vlak 4504 s odjezdem ze Světlova v 7.12? Dvořák.';
  const clearance = 'Vlak 4503 ve Světlově. Dvořák.';
  const coming = () =>
    block
      .shift(['svetlov'], { also: [train(4504, 'Os', ['svetlov 7:12 #2', 'bukovice 7:19 #2'])] })
      .hears('bukovice: Přijmete')
      .call('svetlov', 'bukovice', 'Ano, přijímám vlak 4503 s odjezdem z Bukovic v 7.03. Dvořák.')
      .route('svetlov', 'L', 1);
  const arrived = () => coming().tail(4503, 'svetlov').say('svetlov', 'kamenec', clearance);

  keeps('offer-form', 'after an opposing train', () =>
    arrived().call('svetlov', 'bukovice', `Vlak 4503 dojel. ${back}`).hears('bukovice: Ano').leaveToBots(),
  );
  breaks('offer-form', 'after an opposing train, without the opening', () =>
    arrived()
      .call('svetlov', 'bukovice', back)
      .found('svetlov offer-form')
      .detailed({ expected: 'Vlak 4503 dojel. Přijmete…' }),
  );
  breaks('offer-form', 'a clearance is not joined to an offer here', () =>
    coming()
      .tail(4503, 'svetlov')
      .call('svetlov', 'bukovice', `Vlak 4503 ve Světlově. ${back}`)
      .found('svetlov offer-form'),
  );
  breaks('clearance-before-tail-seen', 'the offer that follows is not blamed as well', () =>
    coming()
      .until({ type: 'tail-passed-signal', place: 'svetlov' })
      .say('svetlov', 'kamenec', clearance)
      .call('svetlov', 'bukovice', `Vlak 4503 dojel. ${back}`)
      .found('svetlov clearance-before-tail-seen'),
  );
});
