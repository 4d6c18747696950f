import { describe } from 'vitest';
import { block, plain } from './lines.ts';
import { breaks, keeps } from './rule-tests.ts';

const out = (use) => ({ underway: [{ line: 'bukovice-svetlov', km: 5.2, at: '7:00', ...use }] });
const offer = block.offer.replace('7.03', '7.05');

describe('a shunting move between stations (art. 241 c, d, 843)', () => {
  const report = 'Posun mezi dopravnami dojel do Bukovic, traťová kolej je volná. Novák.';
  const afterShunt = `Posun mezi dopravnami ukončen. ${offer}`;
  const shift = () => block.shift(['bukovice'], out({ kind: 'shunt', to: 'bukovice' }));
  const back = () => shift().route('bukovice', 'S', 2).tail('PMD', 'bukovice');

  keeps('offer-before-shunt-report', 'reported in, then the offer in its own form', () =>
    back()
      .call('bukovice', 'svetlov', report)
      .call('bukovice', 'svetlov', afterShunt)
      .hears('svetlov: Ano')
      .leaveToBots(),
  );
  breaks('offer-before-shunt-report', 'it is still out, though the offer says otherwise', () =>
    shift()
      .call('bukovice', 'svetlov', afterShunt)
      .hears('svetlov: Nikoliv')
      .found('bukovice offer-before-shunt-report'),
  );
  breaks('offer-before-shunt-report', 'it is in, but not reported', () =>
    back().call('bukovice', 'svetlov', offer).found('bukovice offer-before-shunt-report'),
  );
  breaks('offer-form', 'the opening is left out', () =>
    back()
      .call('bukovice', 'svetlov', report)
      .call('bukovice', 'svetlov', offer)
      .found('bukovice offer-form'),
  );

  keeps('return-not-reported', 'just in time, and said twice', () =>
    back().wait(178).call('bukovice', 'svetlov', report).call('bukovice', 'svetlov', report).wait(10),
  );
  breaks('return-not-reported', 'after three minutes', () =>
    back().wait(181).found('bukovice return-not-reported'),
  );

  keeps('line-reported-free-early', 'once its tail is seen', () =>
    back().call('bukovice', 'svetlov', report),
  );
  breaks('line-reported-free-early', 'while it is on the line', () =>
    shift().call('bukovice', 'svetlov', report).found('bukovice line-reported-free-early'),
  );
});

describe('a banker that returns (art. 241 e, 261)', () => {
  const report = 'Postrk 78827 se vrátil do Bukovic. Dávejte odhlášky za vlakem 66329. Novák.';
  const shift = () =>
    block.shift(['bukovice'], out({ kind: 'banker', to: 'bukovice', number: 78827, behind: 66329 }));
  const back = () => shift().route('bukovice', 'S', 2).tail(78827, 'bukovice');

  keeps('offer-before-banker-return', 'back, reported, and the banked train cleared', () =>
    back()
      .call('bukovice', 'svetlov', report)
      .hears('kamenec: Vlak 66 329 v Kamenci. Vávra.')
      .say('bukovice', 'kamenec', 'Vlak 66329 v Kamenci. Rozuměl Novák.')
      .wait(20)
      .call('bukovice', 'svetlov', `Vlak 66329 v Kamenci. ${offer}`)
      .hears('svetlov: Ano')
      .leaveToBots(),
  );
  breaks('offer-before-banker-return', 'it is still out', () =>
    shift().call('bukovice', 'svetlov', offer).found('bukovice offer-before-banker-return'),
  );
  breaks('offer-before-clearance', 'it is back, but the train it pushed has no clearance', () =>
    back()
      .call('bukovice', 'svetlov', offer)
      .found('bukovice offer-before-clearance')
      .detailed({ actual: '66329' }),
  );
  breaks('wording', 'the block post is not told to give its clearance', () =>
    back()
      .call('bukovice', 'svetlov', 'Postrk 78827 se vrátil do Bukovic. Novák.')
      .hears('svetlov: Opakujte')
      .found('bukovice wording'),
  );
  breaks('false-statement', 'the block post is told another train', () =>
    back().call('bukovice', 'svetlov', report.replace('66329', '66328')).found('bukovice false-statement'),
  );
});

describe('a train to a siding (art. 241 f)', () => {
  const shift = () =>
    plain.shift(['dubna'], {
      underway: [{ kind: 'siding-train', number: 84501, line: 'svetlov-dubna', km: 15, at: '7:01' }],
    });
  keeps('offer-before-siding-report', "after the driver's word", () =>
    shift()
      .hears('driver-84501: Vlak 84 501 uvolnil')
      .call('dubna', 'svetlov', plain.offer)
      .hears('svetlov: Ano'),
  );
  breaks('offer-before-siding-report', 'before it', () =>
    shift().call('dubna', 'svetlov', plain.offer).found('dubna offer-before-siding-report'),
  );
});
