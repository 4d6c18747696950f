import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { crossing, plain } from './lines.ts';
import { breaks, keeps } from './rule-tests.ts';

const manual = { register: 'manual' };
const accepted = () =>
  plain.shift(['dubna'], manual).call('dubna', 'svetlov', plain.offer).hears('svetlov: Ano');
const opened = () => accepted().open('dubna', 'Os 4500');

describe('a whole shift by hand (art. 436-439)', () => {
  keeps('register-entry-missing', 'handover, a stopping, a passing, a starting and an ending train', () => {
    const trains = [
      train(4501, 'Os', ['amalin 7:03', 'bukovice 7:06-7:07 #1', 'svetlov 7:14']),
      train(872, 'R', ['svetlov 7:20', 'bukovice pass 7:27 #1', 'amalin 7:30']),
      train(4502, 'Os', ['bukovice 7:35 #2', 'amalin 7:38']),
      train(4505, 'Os', ['amalin 7:45', 'bukovice 7:48 #2']),
    ];
    const B = 'bukovice';
    const shift = crossing.shift([B], { ...manual, handover: true, trains });
    shift
      .call(B, 'amalin', 'Službu převzal Dvořák.')
      .call(B, 'svetlov', 'Službu převzal Dvořák.')
      .across(B, 'V 7.00 odevzdala: Jelínková, převzal: Dvořák')
      .across(B, 'Amalín Hrubý, st. 12 Šimek, Kamenec Vávra, Světlov Kučera');

    shift
      .hears('amalin: Přijmete')
      .call(B, 'amalin', 'Ano, přijímám vlak 4501 s odjezdem z Amalína v 7.03. Dvořák.')
      .open(B, 'Os 4501')
      .write(B, 2, { '2^': '7.00', '3^': '7.03' })
      .hears('amalin: Vlak 4501 odjel')
      .route(B, 'L', 1)
      .write(B, 2, { 6: '7.03', '7^': '1' })
      .at('7:05')
      .call(B, 'svetlov', 'Přijmete vlak 4501 s odjezdem z Bukovic v 7.07? Dvořák.')
      .hears('svetlov: Ano')
      .write(B, 2, { '2v': '7.05', '3v': '7.07' })
      .tail(4501, B)
      .call(B, 'amalin', 'Vlak 4501 v Bukovicích. Dvořák.')
      .write(B, 2, { '16^': '7.05' })
      .ring(B, 'kamenec')
      .route(B, 'L1')
      .at('7:07')
      .dispatch(B, 4501)
      .write(B, 2, { '13^': '7.06', '7v': '1', '13v': '7.07' })
      .hears('kamenec: Vlak 4501 v Kamenci.')
      .say(B, 'kamenec', 'Vlak 4501 v Kamenci. Rozuměl Dvořák.')
      .write(B, 2, { '16v': '7.10' });

    shift
      .hears('svetlov: Vlak 4501 dojel.')
      .call(B, 'svetlov', 'Ano, přijímám vlak 872 s odjezdem ze Světlova v 7.20. Dvořák.')
      .open(B, 'R 872')
      .write(B, 3, { '2^': '7.17', '3^': '7.20' })
      .at('7:24')
      .call(B, 'amalin', 'Přijmete vlak 872 s průjezdem v Bukovicích v 7.27? Dvořák.')
      .hears('crossing-12: Rozumí')
      .route(B, 'S1')
      .route(B, 'S', 1)
      .write(B, 3, { '2v': '7.24', '3v': '7.27', '7^': '1', '7v': '1', '13^': 'pr' })
      .until({ type: 'train-passed', place: B })
      .say(B, 'kamenec', 'Vlak 872 v Bukovicích. Dvořák.')
      .call(B, 'amalin', 'Vlak 872 projel v 7.26.')
      .write(B, 3, { '13v': '7.26', '16^': '7.26' })
      .hears('amalin: Vlak 872 v Amalíně.')
      .call(B, 'amalin', 'Vlak 872 v Amalíně. Rozuměl Dvořák.')
      .write(B, 3, { '16v': '7.29' });

    shift
      .at('7:32')
      .call(B, 'amalin', 'Přijmete vlak 4502 s odjezdem z Bukovic v 7.35? Dvořák.')
      .hears('crossing-12: Rozumí')
      .open(B, 'Os 4502')
      .write(B, 4, { '2v': '7.32', '3v': '7.35', '13^': '-' })
      .route(B, 'S2')
      .at('7:35')
      .dispatch(B, 4502)
      .call(B, 'amalin', 'Vlak 4502 odjel v 7.35.')
      .write(B, 4, { '7v': '2', '13v': '7.35' })
      .hears('amalin: Vlak 4502 v Amalíně.')
      .call(B, 'amalin', 'Vlak 4502 v Amalíně. Rozuměl Dvořák.')
      .write(B, 4, { '16v': '7.38' });

    shift
      .hears('amalin: Přijmete')
      .call(B, 'amalin', 'Ano, přijímám vlak 4505 s odjezdem z Amalína v 7.45. Dvořák.')
      .open(B, 'Os 4505')
      .write(B, 5, { '2^': '7.42', '3^': '7.45' })
      .route(B, 'L', 2)
      .until({ type: 'train-arrived', train: '4505' })
      .call(B, 'amalin', 'Vlak 4505 v Bukovicích. Dvořák.')
      .write(B, 5, { 6: '7.45', '7^': '2', '13^': '7.48', '13v': '-', '16^': '7.48' })
      .toEnd();
    expect(shift.events('ended')).toMatchObject([{ reason: 'all-trains-through' }]);
    return shift;
  });
});

describe('entries that are owed (art. 436)', () => {
  keeps('register-entry-missing', 'just within five minutes', () =>
    opened().wait(298).write('dubna', 0, { '2v': '7.00', '3v': '7.03' }).wait(10),
  );
  breaks('register-entry-missing', 'the acceptance', () =>
    opened()
      .write('dubna', 0, { '3v': '7.03' })
      .wait(301)
      .found('dubna register-entry-missing')
      .detailed({ expected: '(2) 7.00' }),
  );

  const refused = () =>
    plain
      .shift(['dubna', 'svetlov'], manual)
      .call('dubna', 'svetlov', plain.offer)
      .call('svetlov', 'dubna', 'Nikoliv, čekejte. Dvořák. Nemám volnou kolej, asi deset minut.')
      .open('dubna', 'Os 4500');
  keeps('register-entry-missing', 'a refusal is noted by the one who offered', () =>
    refused().write('dubna', 0, { 17: 'čekat 7.00' }).wait(400),
  );
  breaks('register-entry-missing', 'a refusal without "čekat"', () =>
    refused().write('dubna', 0, { 17: '7.00' }).wait(400).found('dubna register-entry-missing'),
  );

  const relieved = () =>
    plain
      .shift(['dubna', 'svetlov'], { ...manual, handover: true })
      .call('dubna', 'svetlov', 'Službu převzal Novák.')
      .call('svetlov', 'dubna', 'Službu převzal Dvořák.')
      .call('svetlov', 'bukovice', 'Službu převzal Dvořák.')
      .across('svetlov', 'V 7.00 odevzdal: Kučera, převzal: Dvořák')
      .across('svetlov', 'Novák, Vávra, Jelínková')
      .across('dubna', 'Světlov: Dvořák');
  keeps('register-entry-missing', 'a neighbour who has already gone off duty need not be written down', () =>
    relieved().across('dubna', 'V 7.00 odevzdala: Pokorná, převzal: Novák').wait(400),
  );
  breaks('register-entry-missing', 'the handover', () =>
    relieved().wait(400).found('dubna register-entry-missing'),
  );
});

describe('what an entry says (art. 437)', () => {
  for (const time of ['7.00', '07:01', '700', '7 00', '00']) {
    keeps('register-entry-wrong', `an acceptance at 7.00 as "${time}"`, () =>
      opened().write('dubna', 0, { '2v': time }),
    );
  }
  breaks('register-entry-wrong', 'two minutes off; struck and rewritten, it is one breach', () =>
    opened()
      .write('dubna', 0, { '2v': '7.02' })
      .strike('dubna', 0, 2)
      .write('dubna', 0, { '2v': '7.00', '3v': '7.03' })
      .wait(400)
      .found('dubna register-entry-wrong'),
  );
  breaks('register-entry-wrong', 'a spoken time one minute off', () =>
    opened().write('dubna', 0, { '3v': '7.04' }).found('dubna register-entry-wrong'),
  );
  for (const heading of ['4500', 'R 4500', 'Os 4050']) {
    breaks('register-entry-wrong', `the heading "${heading}"`, () =>
      accepted().open('dubna', heading).found('dubna register-entry-wrong'),
    );
  }
});

describe('writing ahead (art. 436, 437)', () => {
  const offered = () =>
    plain
      .shift(['svetlov'], manual)
      .hears('dubna: Přijmete')
      .open('svetlov', 'Os 4500')
      .write('svetlov', 0, { '2^': '7.00' });
  keeps('register-entry-ahead', 'the time is written first and the acceptance follows at once', () =>
    offered().wait(50).call('svetlov', 'dubna', plain.acceptance).wait(60),
  );
  keeps('register-entry-ahead', 'so with a clearance', () =>
    offered()
      .call('svetlov', 'dubna', plain.acceptance)
      .route('svetlov', 'S', 1)
      .write('svetlov', 0, { '3^': '7.03' })
      .tail(4500, 'svetlov')
      .write('svetlov', 0, { 6: '7.03', '16^': '7.07' })
      .wait(10)
      .call('svetlov', 'dubna', 'Vlak 4500 ve Světlově. Dvořák.')
      .wait(90),
  );
  breaks('register-entry-ahead', 'no acceptance follows', () =>
    offered().wait(61).found('svetlov register-entry-ahead'),
  );
  breaks('register-entry-ahead', 'a departure that is still to come', () =>
    opened().write('dubna', 0, { '13v': '7.03' }).found('dubna register-entry-ahead'),
  );
  for (const post of ['dubna', 'svetlov']) {
    breaks('register-entry-ahead', `a row at ${post} for a train that nobody has offered`, () =>
      plain.shift(['dubna', 'svetlov'], manual).open(post, 'Os 4500').found(`${post} register-entry-ahead`),
    );
  }
});

describe('a cancelled journey (art. 248)', () => {
  const A = 'amalin';
  const note = { 17: 'V 7 h 1 min přijetí zrušeno. Novák.' };
  const cancel = (shift) => shift.at('7:01').call(A, 'bukovice', crossing.cancellation);
  const offerAgain = (shift) =>
    shift.call(A, 'bukovice', crossing.offer.replace('7.03', '7.06')).hears('bukovice: Ano');
  const cancelled = () =>
    cancel(
      crossing
        .agree(crossing.shift([A], manual))
        .open(A, 'Os 4501')
        .write(A, 0, { '2v': '7.00', '3v': '7.03' }),
    );
  const anew = { '2v': '7.01', '3v': '7.06' };

  it('is struck through, noted and begun anew in every automatic register', () => {
    const shift = offerAgain(cancel(crossing.agree(crossing.shift([A]))));
    const red = '17 V 7 h 1 min přijetí zrušeno. Novák. (má poruchu lokomotivy)';
    expect(shift.book(A)).toEqual([
      `Os 4501 | [2v 7.00] | [3v 7.03] | ${red}`,
      'Os 4501 | 2v 7.01 | 3v 7.06',
    ]);
    expect(shift.book('bukovice')).toEqual([
      `Os 4501 | [2^ 7.00] | [3^ 7.03] | ${red}`,
      'Os 4501 | 2^ 7.01 | 3^ 7.06',
    ]);
    expect(shift.book('crossing-12')).toEqual([
      'Os 4501 | [3^ 7.03] | 17 V 7 h 1 min zrušeno. Novák.',
      'Os 4501 | 3^ 7.06',
    ]);
  });

  keeps('register-not-struck', 'struck, noted, and a new row', () =>
    offerAgain(cancelled().strike(A, 0, 2, 3).write(A, 0, note))
      .open(A, 'Os 4501')
      .write(A, 1, anew)
      .wait(400),
  );
  keeps('register-not-struck', 'the heading is struck too', () =>
    cancelled().strike(A, 0, 1, 2, 3).write(A, 0, note).wait(400),
  );
  keeps('register-not-struck', 'the acceptance is written down only after its cancellation', () =>
    cancel(crossing.agree(crossing.shift([A], manual)))
      .open(A, 'Os 4501')
      .write(A, 0, { '2v': '7.00', ...note })
      .strike(A, 0, 2)
      .wait(400),
  );
  keeps(
    'register-not-struck',
    'a row that was headed with the train by mistake is used for its next journey',
    () => {
      const shift = crossing.agree(crossing.shift([A], manual)).open(A, 'Os 4501');
      shift.write(A, 0, { '2v': '7.00', '3v': '7.03' }).open(A, 'Os 4501').strike(A, 1, 1);
      offerAgain(cancel(shift).strike(A, 0, 2, 3).write(A, 0, note));
      return shift.write(A, 1, { 1: 'Os 4501', ...anew }).wait(30);
    },
  );
  breaks('register-not-struck', 'an entry is left standing', () =>
    cancelled().strike(A, 0, 2).write(A, 0, note).wait(301).found('amalin register-not-struck'),
  );
  breaks(
    'register-not-struck',
    'the old row is headed anew, having been struck before the cancellation',
    () => {
      const shift = crossing.agree(crossing.shift([A], manual)).open(A, 'Os 4501');
      shift.write(A, 0, { '2v': '7.00', '3v': '7.03' }).strike(A, 0, 1, 2, 3);
      return offerAgain(cancel(shift)).write(A, 0, { 1: 'Os 4501', '2v': '7.01' });
    },
  );
  breaks('register-not-struck', 'the old row is used again', () =>
    offerAgain(cancelled().strike(A, 0, 2, 3))
      .write(A, 0, { '2v': '7.01' })
      .found('amalin register-not-struck'),
  );

  const inherited = () =>
    cancel(
      crossing
        .shift([], manual)
        .hears('crossing-12: Rozumí')
        .seat(A, 'Novák')
        .call(A, 'bukovice', 'Službu převzal Novák.')
        .across(A, 'V 7.00 odevzdal: Hrubý, převzal: Novák. Sousedé: Šimek, Jelínková'),
    ).write(A, 0, note);
  keeps('register-not-struck', "a predecessor's entries are struck", () =>
    inherited().strike(A, 0, 2, 3).wait(400),
  );
  breaks('register-not-struck', "a predecessor's entry is left standing", () =>
    inherited().strike(A, 0, 2).wait(400).found('amalin register-not-struck'),
  );
});
