import { describe } from 'vitest';
import { block, crossing, plain } from './lines.ts';
import { breaks, keeps } from './rule-tests.ts';

const says = (text) => plain.shift(['dubna']).call('dubna', 'svetlov', text);

describe('wordings (art. 249)', () => {
  keeps('wording', 'typed carelessly', () =>
    says('prijmete vlak 4500  s odjezdem z dubne v 7:03 novak').hears('svetlov: Ano'),
  );
  keeps('wording', 'free talk is no try at one', () => says('Vlak 4500 má poruchu lokomotivy.').wait(30));
  keeps('wording', 'a bot says it again when asked', () =>
    says(plain.offer)
      .hears('svetlov: Ano')
      .call('dubna', 'svetlov', 'Opakujte.')
      .hears('svetlov: Ano, přijímám vlak 4500 s odjezdem z Dubné v 7.03. Kučera.')
      .leaveToBots(),
  );
  for (const [fault, text] of Object.entries({
    'a missing word': plain.offer.replace('vlak ', ''),
    'no surname': plain.offer.replace(' Novák.', ''),
    'other words': 'Můžu poslat vlak 4500 v 7.03? Novák.',
  })) {
    breaks('wording', `${fault}: a bot asks again, and the correction counts`, () =>
      says(text)
        .hears('svetlov: Opakujte předepsaným zněním.')
        .shows('svetlov')
        .call('dubna', 'svetlov', plain.offer)
        .hears('svetlov: Ano')
        .leaveToBots()
        .found('dubna wording'),
    );
  }

  keeps('wording-slip', 'v for ve is none', () =>
    plain
      .receive(plain.shift(['svetlov']))
      .tail(4500, 'svetlov')
      .call('svetlov', 'dubna', 'Vlak 4500 v Světlově. Dvořák.')
      .shows('dubna'),
  );
  for (const [right, slip] of [
    ['odjezdem', 'odjesdem'],
    ['Dubné', 'Dubná'],
  ]) {
    breaks('wording-slip', `"${slip}" is accepted all the same`, () =>
      says(plain.offer.replace(right, slip)).hears('svetlov: Ano').found('dubna wording-slip'),
    );
  }
});

describe('well worded but false (art. 41)', () => {
  keeps('false-statement', 'all of it is so', () => says(plain.offer).hears('svetlov: Ano'));
  for (const [right, wrong, answer] of [
    ['4500', '4599', 'Nikoliv'],
    ['z Dubné', 'z Bukovic', 'Údaje nesouhlasí'],
    ['4500', '4500 s nezavěšeným postrkem', 'Údaje nesouhlasí'],
  ]) {
    breaks('false-statement', `an offer with "${wrong}"`, () =>
      says(plain.offer.replace(right, wrong)).hears(`svetlov: ${answer}`).found('dubna false-statement'),
    );
  }
  breaks('false-statement', 'a standing train is said to pass', () =>
    says(plain.offer.replace('odjezdem z', 'průjezdem v')).found('dubna false-statement'),
  );
  breaks('false-statement', 'a departure is reported before it happens', () =>
    says(plain.report).found('dubna false-statement'),
  );
  breaks('false-statement', 'an acceptance is cancelled that never was', () =>
    crossing
      .shift(['amalin'])
      .call('amalin', 'bukovice', crossing.cancellation)
      .found('amalin false-statement'),
  );
});

describe('who speaks, and where', () => {
  keeps('wrong-circuit', 'an offer on the line circuit', () => block.agree(block.shift(['bukovice'])));
  breaks('wrong-circuit', 'an offer on the block telephone', () =>
    block
      .shift(['bukovice'])
      .say('bukovice', 'kamenec', block.offer)
      .shows('svetlov')
      .found('bukovice wrong-circuit'),
  );

  const keeper = () => crossing.shift(['crossing-12']);
  keeps('wrong-speaker', 'a crossing keeper confirms', () =>
    keeper().hears('bukovice: Ano').call('crossing-12', 'amalin', 'Rozumí 12.'),
  );
  for (const text of [
    'Ano, přijímám vlak 4501 s odjezdem z Amalína v 7.03. Beneš.',
    'Vlak 4501 v Bukovicích. Beneš.',
  ]) {
    breaks('wrong-speaker', `a crossing keeper says "${text}"`, () =>
      keeper()
        .hears('amalin: Přijmete')
        .call('crossing-12', 'amalin', text)
        .found('crossing-12 wrong-speaker'),
    );
  }
});
