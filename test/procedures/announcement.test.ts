import { describe, expect } from 'vitest';
import { train } from '../support/trains.ts';
import { block, crossing, plain } from './lines.ts';
import { breaks, keeps } from './rule-tests.ts';

const KEEPER = 'crossing-12';
const { announcement } = crossing;
const repetition = `${announcement} Rozumí 12.`;
const withdrawal = 'Ruším předvídaný odjezd vlaku 4501, vlak 4501 z Amalína neodjede. Novák.';
const announced = (...others) =>
  crossing.shift(['amalin', ...others]).call('amalin', 'bukovice', announcement);
const accepted = () => crossing.shift([KEEPER]).hears('bukovice: Ano');

describe('an announcement on its own (art. 223, 226)', () => {
  keeps('announcement-outside-window', 'the keeper repeats it, and the station confirms last', () => {
    const shift = announced().wait(30);
    expect(shift.talk).toEqual([
      `amalin: ${announcement}`,
      `${KEEPER}: ${repetition}`,
      'bukovice: Rozumí Bukovice.',
    ]);
    return shift.leaveToBots();
  });
  keeps('announcement-outside-window', 'five minutes ahead', () =>
    crossing.shift(['amalin']).call('amalin', 'bukovice', announcement.replace('7.03', '7.05')),
  );
  keeps('announcement-outside-window', 'one minute ahead, and once more in the minute itself', () =>
    crossing
      .shift(['amalin'])
      .at('7:02')
      .call('amalin', 'bukovice', announcement)
      .at('7:03')
      .call('amalin', 'bukovice', announcement),
  );
  for (const time of ['7.00', '7.06']) {
    breaks('announcement-outside-window', `at 7.00 for ${time}`, () =>
      crossing
        .shift(['amalin'])
        .call('amalin', 'bukovice', announcement.replace('7.03', time))
        .found('amalin announcement-outside-window'),
    );
  }

  keeps('announcement-not-repeated', 'the furthest post repeats', () =>
    announced(KEEPER).call(KEEPER, 'amalin', repetition).hears('bukovice: Rozumí Bukovice.'),
  );
  keeps('announcement-not-repeated', 'without a line post the next station repeats', () =>
    plain
      .shift(['dubna'])
      .call('dubna', 'svetlov', 'Vlak 4500 odjede z Dubné v 7.03.')
      .hears('svetlov: Vlak 4500 odjede z Dubné v 7.03. Rozumí Světlov.'),
  );
  breaks('announcement-not-repeated', 'it only confirms', () =>
    announced(KEEPER)
      .call(KEEPER, 'amalin', 'Rozumí 12.')
      .call(KEEPER, 'amalin', repetition)
      .wait(200)
      .found(`${KEEPER} announcement-not-repeated`),
  );
  breaks('read-back-wrong', 'another time in the repetition', () =>
    announced(KEEPER)
      .call(KEEPER, 'amalin', repetition.replace('7.03', '7.04'))
      .found(`${KEEPER} read-back-wrong`),
  );
});

describe('confirmations (art. 226-228)', () => {
  keeps('announcement-not-confirmed', 'after the acceptance', () =>
    accepted().call(KEEPER, 'amalin', 'Rozumí 12.').leaveToBots(),
  );
  breaks('announcement-not-confirmed', 'a crossing keeper who is called again and again', () =>
    accepted().hears(`amalin: ${announcement}`).at('7:03:30').found(`${KEEPER} announcement-not-confirmed`),
  );
  breaks('announcement-not-confirmed', 'a block keeper, though the train has left meanwhile', () => {
    const shift = block.shift(['kamenec']).at('7:03:30').found('kamenec announcement-not-confirmed');
    expect(shift.book('bukovice')[0]).toContain('4 Kamenec');
    return shift;
  });

  keeps('confirmation-out-of-turn', 'the station comes last', () =>
    announced('bukovice').hears(`${KEEPER}: ${repetition}`).call('bukovice', 'amalin', 'Rozumí Bukovice.'),
  );
  keeps('confirmation-out-of-turn', 'the station need not wait for a silent keeper for ever', () =>
    announced('bukovice', KEEPER).wait(20).call('bukovice', 'amalin', 'Rozumí Bukovice.'),
  );
  for (const answer of ['Rozumí Bukovice.', `${announcement} Rozumí Bukovice.`]) {
    breaks('confirmation-out-of-turn', `the station is first with "${answer}"`, () =>
      announced('bukovice', KEEPER)
        .wait(19)
        .call('bukovice', 'amalin', answer)
        .found('bukovice confirmation-out-of-turn'),
    );
  }
  breaks(
    'confirmation-out-of-turn',
    'the keeper answers before the acceptance, and the sender may rely on it',
    () =>
      crossing
        .shift(['amalin', KEEPER])
        .call('amalin', 'bukovice', crossing.offer)
        .call(KEEPER, 'amalin', 'Rozumí 12.')
        .hears('bukovice: Ano')
        .route('amalin', 'L1')
        .at('7:03')
        .dispatch('amalin', 4501)
        .wait(30)
        .found(`${KEEPER} confirmation-out-of-turn`),
  );

  const unconfirmed = () =>
    crossing
      .shift(['amalin', KEEPER])
      .at('7:01')
      .call('amalin', 'bukovice', crossing.offer)
      .hears('bukovice: Ano')
      .route('amalin', 'L1')
      .at('7:03');
  keeps('crossing-keeper-not-confirmed', 'he is called again and answers', () =>
    unconfirmed()
      .call('amalin', 'bukovice', announcement)
      .call(KEEPER, 'amalin', repetition)
      .dispatch('amalin', 4501),
  );
  keeps('crossing-keeper-not-confirmed', 'a silent block keeper calls for no measure', () =>
    block
      .shift(['bukovice', 'kamenec'])
      .at('7:01')
      .call('bukovice', 'svetlov', block.offer)
      .hears('svetlov: Ano')
      .route('bukovice', 'L1')
      .at('7:03')
      .dispatch('bukovice', 4503),
  );
  breaks('crossing-keeper-not-confirmed', 'the train goes without his word', () =>
    unconfirmed()
      .dispatch('amalin', 4501)
      .found('amalin crossing-keeper-not-confirmed')
      .detailed({ actual: '12' }),
  );
});

describe('the announced time (art. 225)', () => {
  const forFour = () =>
    crossing
      .shift(['amalin'])
      .call('amalin', 'bukovice', crossing.offer.replace('7.03', '7.04'))
      .hears(`${KEEPER}: Rozumí`)
      .route('amalin', 'L1');
  keeps('dispatch-before-announced-time', 'on the minute', () =>
    forFour().at('7:04').dispatch('amalin', 4501),
  );
  breaks('dispatch-before-announced-time', 'a second before it', () =>
    forFour().at('7:03:59').dispatch('amalin', 4501).found('amalin dispatch-before-announced-time'),
  );
  breaks(
    'dispatch-before-announced-time',
    'the signal dispatches a goods train, and the paddle adds nothing',
    () => {
      const shift = plain.shift(['dubna'], {
        trains: [train(4500, 'Pn', ['dubna 7:03 #1', 'svetlov 7:10'])],
      });
      return shift
        .call('dubna', 'svetlov', plain.offer)
        .at('7:02')
        .do('dubna', shift.routeCommand('dubna', 'S1'))
        .dispatch('dubna', 4500)
        .found('dubna dispatch-before-announced-time');
    },
  );

  const passing = () =>
    crossing
      .shift(['bukovice'], {
        trains: [train(872, 'R', ['svetlov 7:03', 'bukovice pass 7:10 #1', 'amalin 7:13'])],
      })
      .hears('svetlov: Přijmete')
      .call('bukovice', 'svetlov', 'Ano, přijímám vlak 872 s odjezdem ze Světlova v 7.03. Dvořák.')
      .at('7:05')
      .call('bukovice', 'amalin', 'Přijmete vlak 872 s průjezdem v Bukovicích v 7.10? Dvořák.')
      .hears(`${KEEPER}: Rozumí`);
  keeps('dispatch-before-announced-time', 'a pass is allowed three minutes ahead', () =>
    passing().route('bukovice', 'S', 1).at('7:07').route('bukovice', 'S1').leaveToBots(),
  );
  keeps(
    'dispatch-before-announced-time',
    'an exit route allows nothing while the entry signal is at stop',
    () => passing().route('bukovice', 'S1').at('7:07').route('bukovice', 'S', 1).leaveToBots(),
  );
  breaks('dispatch-before-announced-time', 'a pass is allowed sooner, exit route last', () =>
    passing()
      .route('bukovice', 'S', 1)
      .at('7:06:59')
      .route('bukovice', 'S1')
      .leaveToBots()
      .found('bukovice dispatch-before-announced-time'),
  );
  breaks('dispatch-before-announced-time', 'a pass is allowed sooner, entry route last', () =>
    passing()
      .route('bukovice', 'S1')
      .at('7:06:59')
      .route('bukovice', 'S', 1)
      .leaveToBots()
      .found('bukovice dispatch-before-announced-time'),
  );
  keeps(
    'dispatch-before-announced-time',
    'a passing train held at the exit signal goes on with the paddle',
    () =>
      passing()
        .route('bukovice', 'S', 1)
        .tail(872, 'bukovice')
        .say('bukovice', 'kamenec', 'Vlak 872 v Bukovicích. Dvořák.')
        .at('7:11')
        .route('bukovice', 'S1')
        .dispatch('bukovice', 872)
        .call('bukovice', 'amalin', 'Vlak 872 odjel v 7.11.')
        .leaveToBots(),
  );
});

describe('a train that does not leave (art. 231, 233)', () => {
  const later = announcement.replace('7.03', '7.05');
  const waiting = () => crossing.agree(crossing.shift(['amalin'])).route('amalin', 'L1');
  const overtaken = () =>
    crossing
      .shift(['amalin'], {
        trains: [
          train(871, 'R', ['amalin 7:04 #2', 'bukovice 7:07']),
          train(4501, 'Pn', ['amalin 7:30', 'bukovice 7:35']),
        ],
      })
      .call('amalin', 'bukovice', announcement)
      .at('7:02');
  const dispatchOther = (shift) =>
    shift
      .call('amalin', 'bukovice', 'Přijmete vlak 871 s odjezdem z Amalína v 7.04? Novák.')
      .hears(`${KEEPER}: Rozumí`)
      .route('amalin', 'L2')
      .at('7:04')
      .dispatch('amalin', 871);

  keeps('announcement-not-cancelled', 'cancelled, twice over, and announced anew', () =>
    announced()
      .wait(30)
      .call('amalin', 'bukovice', withdrawal)
      .call('amalin', 'bukovice', withdrawal)
      .call('amalin', 'bukovice', later)
      .wait(200),
  );
  keeps('announcement-not-cancelled', 'cancelled before another train goes', () =>
    dispatchOther(overtaken().call('amalin', 'bukovice', withdrawal)),
  );
  keeps('announcement-not-cancelled', 'five minutes late', () =>
    waiting().at('7:08:59').dispatch('amalin', 4501),
  );
  breaks('announcement-not-cancelled', 'six minutes late, with the barriers down', () =>
    waiting().at('7:09').dispatch('amalin', 4501).found('amalin announcement-not-cancelled'),
  );
  breaks('announcement-not-cancelled', 'another train goes first', () =>
    dispatchOther(overtaken())
      .found('amalin announcement-not-cancelled')
      .detailed({ train: '871', actual: '4501' }),
  );
  breaks('announcement-not-cancelled', 'announced for a new time', () =>
    announced().wait(30).call('amalin', 'bukovice', later).found('amalin announcement-not-cancelled'),
  );
  breaks('announcement-not-cancelled', 'offered for a new time', () =>
    waiting()
      .call('amalin', 'bukovice', crossing.offer.replace('7.03', '7.05'))
      .hears('bukovice: Ano')
      .leaveToBots()
      .found('amalin announcement-not-cancelled'),
  );
});
