import { describe } from 'vitest';
import { train } from '../support/trains.ts';
import { block } from './lines.ts';
import { breaks, keeps } from './rule-tests.ts';

const agreed = () => block.agree(block.shift(['bukovice']));
const started = (shift) => shift.route('bukovice', 'L1').at('7:03').dispatch('bukovice', 4503);
const onLine = { type: 'train-entered-section' };

describe('the pre-announcement (art. 265)', () => {
  keeps('no-pre-announcement', 'rung, twice over', () =>
    started(agreed().ring('bukovice', 'kamenec').ring('bukovice', 'kamenec')).leaveToBots(),
  );
  keeps('no-pre-announcement', 'rung as the train pulls out', () =>
    started(agreed()).wait(20).ring('bukovice', 'kamenec').leaveToBots(),
  );
  keeps('no-pre-announcement', 'spoken', () =>
    started(agreed().say('bukovice', 'kamenec', 'Předhláška pro vlak 4503.')).until(onLine),
  );
  breaks('false-statement', 'spoken for a train that runs the other way', () =>
    block
      .shift(['bukovice'], { also: [train(4506, 'Os', ['svetlov 7:30 #2', 'bukovice 7:37 #2'])] })
      .say('bukovice', 'kamenec', 'Předhláška pro vlak 4506.')
      .found('bukovice false-statement'),
  );
  breaks('no-pre-announcement', 'rung too late, which is one breach and no alarm', () =>
    started(agreed())
      .until(onLine)
      .ring('bukovice', 'kamenec')
      .leaveToBots()
      .found('bukovice no-pre-announcement'),
  );
  breaks('no-pre-announcement', 'by a block keeper', () =>
    block
      .shift(['kamenec'])
      .hears('svetlov: Ano')
      .call('kamenec', 'bukovice', 'Rozumí Kamenec.')
      .signal('kamenec', 'Lo', 'proceed')
      .tail(4503, 'kamenec')
      .found('kamenec no-pre-announcement'),
  );
});

describe('taking it back (art. 266)', () => {
  const cancelled = () =>
    agreed()
      .ring('bukovice', 'kamenec')
      .call(
        'bukovice',
        'svetlov',
        'Ruším přijetí a předvídaný odjezd vlaku 4503. Vlak 4503 z Bukovic neodjede, protože má poruchu. Novák.',
      );
  keeps('pre-announcement-not-revoked', 'revoked by telephone', () =>
    cancelled().say('bukovice', 'kamenec', 'Odvolávám předhlášku.').wait(600),
  );
  breaks('pre-announcement-not-revoked', 'the train is cancelled', () =>
    cancelled().wait(181).found('bukovice pre-announcement-not-revoked'),
  );
  breaks('pre-announcement-not-revoked', 'rung by mistake', () =>
    block
      .shift(['bukovice'])
      .ring('bukovice', 'kamenec')
      .at('7:07:59')
      .found()
      .at('7:08:01')
      .found('bukovice pre-announcement-not-revoked'),
  );
});

describe('a ring into an occupied section (art. 266)', () => {
  const hold = 'Zadržte vlaky, trať obsazena! Beneš.';
  const rungInto = () =>
    block
      .shift(['bukovice', 'kamenec'])
      .call('bukovice', 'svetlov', block.offer)
      .hears('svetlov: Ano')
      .call('kamenec', 'bukovice', 'Rozumí Kamenec.')
      .ring('bukovice', 'kamenec')
      .route('bukovice', 'L1')
      .at('7:03')
      .dispatch('bukovice', 4503)
      .at('7:04')
      .ring('bukovice', 'kamenec');

  keeps('hold-not-called', 'five rings and the words', () =>
    rungInto().ring('kamenec', 'bukovice', 'five').wait(59).call('kamenec', 'bukovice', hold).wait(10),
  );
  keeps('hold-not-called', 'a bot calls it', () =>
    block
      .send(block.shift(['bukovice']))
      .at('7:04')
      .ring('bukovice', 'kamenec')
      .hears('kamenec: Zadržte vlaky, trať obsazena! Vávra.')
      .wait(70),
  );
  breaks('hold-not-called', 'the rings alone', () =>
    rungInto().ring('kamenec', 'bukovice', 'five').wait(61).found('kamenec hold-not-called'),
  );
  breaks('hold-not-called', 'the words alone', () =>
    rungInto().call('kamenec', 'bukovice', hold).wait(61).found('kamenec hold-not-called'),
  );
});
