import { describe } from 'vitest';
import { block, crossing, plain } from './lines.ts';
import { breaks, keeps } from './rule-tests.ts';

describe('the actual departure (art. 234)', () => {
  const sent = () => plain.send(plain.shift(['dubna']));
  keeps('actual-departure-not-reported', 'reported just within three minutes', () =>
    sent().wait(179).call('dubna', 'svetlov', plain.report).wait(10),
  );
  keeps('actual-departure-not-reported', 'not needed with a block post when it leaves as announced', () =>
    block.send(block.shift(['bukovice'])).wait(200),
  );
  breaks('actual-departure-not-reported', 'without a block post it is always due', () =>
    sent().wait(181).found('dubna actual-departure-not-reported'),
  );
  breaks('actual-departure-not-reported', 'even if the train is in within three minutes', () =>
    crossing
      .agree(crossing.shift(['amalin']))
      .route('amalin', 'L1')
      .at('7:03')
      .dispatch('amalin', 4501)
      .hears('bukovice: Vlak 4501 v Bukovicích.')
      .call('amalin', 'bukovice', 'Vlak 4501 v Bukovicích. Rozuměl Novák.')
      .toEnd()
      .found('amalin actual-departure-not-reported'),
  );
  breaks('actual-departure-not-reported', 'with a block post, when it leaves a minute late', () =>
    block
      .agree(block.shift(['bukovice']))
      .ring('bukovice', 'kamenec')
      .route('bukovice', 'L1')
      .at('7:04')
      .dispatch('bukovice', 4503)
      .wait(181)
      .found('bukovice actual-departure-not-reported'),
  );
  keeps('false-statement', 'a time one minute off', () =>
    sent().at('7:04').call('dubna', 'svetlov', 'Vlak 4500 odjel v 7.04.'),
  );
  for (const report of ['Vlak 4500 odjel v 7.05.', 'Vlak 4500 projel v 7.03.']) {
    breaks('false-statement', report, () =>
      sent().at('7:05').call('dubna', 'svetlov', report).found('dubna false-statement'),
    );
  }
});
