import { describe } from 'vitest';
import { block, plain } from './lines.ts';
import { breaks, keeps } from './rule-tests.ts';

const clearance = 'Vlak 4500 ve Světlově. Dvořák.';
const acknowledgement = 'Vlak 4500 ve Světlově. Rozuměl Novák.';
const coming = () => plain.receive(plain.shift(['svetlov']));
const whole = () => coming().tail(4500, 'svetlov');
const sent = (document?) =>
  plain.send(plain.shift(['dubna'], document)).call('dubna', 'svetlov', plain.report);

describe('giving a clearance (art. 252-255, 257)', () => {
  keeps('clearance-late', 'just within three minutes', () =>
    whole().wait(178).call('svetlov', 'dubna', clearance).toEnd(),
  );
  breaks('clearance-late', 'after three minutes', () =>
    whole().wait(181).call('svetlov', 'dubna', clearance).toEnd().found('svetlov clearance-late'),
  );

  keeps('clearance-before-train-left', 'behind the train, and said twice', () =>
    whole()
      .call('svetlov', 'dubna', clearance)
      .hears('dubna: Vlak 4500 ve Světlově. Rozuměla Pokorná.')
      .call('svetlov', 'dubna', clearance)
      .toEnd(),
  );
  breaks(
    'clearance-before-train-left',
    'the train is in sight; the rear station takes the line for free',
    () =>
      coming()
        .approach(4500, 'svetlov')
        .call('svetlov', 'dubna', clearance)
        .shows('dubna')
        .toEnd()
        .found('svetlov clearance-before-train-left'),
  );
  breaks('clearance-before-train-left', 'the train is held at the entry signal', () =>
    plain
      .shift(['svetlov'])
      .hears('dubna: Přijmete')
      .call('svetlov', 'dubna', plain.acceptance)
      .until({ type: 'train-stopped-at-signal' })
      .call('svetlov', 'dubna', clearance)
      .found('svetlov clearance-before-train-left'),
  );

  keeps('clearance-before-tail-seen', 'the tail is seen and the train still moves', () =>
    whole().call('svetlov', 'dubna', clearance),
  );
  breaks('clearance-before-tail-seen', 'it is past the signal only', () =>
    coming()
      .until({ type: 'tail-passed-signal', place: 'svetlov' })
      .call('svetlov', 'dubna', clearance)
      .found('svetlov clearance-before-tail-seen'),
  );

  const atKamenec = 'Vlak 4503 v Kamenci. Beneš.';
  const passed = () => block.letThrough(block.shift(['kamenec'])).tail(4503, 'kamenec');
  const protectedByStop = () => passed().signal('kamenec', 'Lo', 'stop');
  keeps('clearance-before-signal-at-stop', "a block keeper's whole round", () =>
    protectedByStop()
      .say('kamenec', 'bukovice', atKamenec)
      .hears('svetlov: Vlak 4503 ve Světlově.')
      .say('kamenec', 'svetlov', 'Vlak 4503 ve Světlově. Rozuměl Beneš.')
      .toEnd(),
  );
  breaks('clearance-before-signal-at-stop', 'the block signal is still clear', () =>
    passed().say('kamenec', 'bukovice', atKamenec).found('kamenec clearance-before-signal-at-stop'),
  );

  keeps('clearance-on-line-circuit', 'by block telephone', () =>
    protectedByStop().say('kamenec', 'bukovice', atKamenec).shows('bukovice'),
  );
  breaks('clearance-on-line-circuit', 'it counts all the same', () =>
    protectedByStop()
      .call('kamenec', 'bukovice', atKamenec)
      .shows('bukovice')
      .found('kamenec clearance-on-line-circuit'),
  );
  breaks('wrong-circuit', 'to the post ahead', () =>
    protectedByStop()
      .say('kamenec', 'svetlov', atKamenec)
      .shows('bukovice', '4503 running')
      .found('kamenec wrong-circuit'),
  );

  breaks('false-statement', "the earlier train's number for the one that has just come", () =>
    plain
      .receive(plain.shift(['svetlov'], { also: [plain.following] }))
      .tail(4500, 'svetlov')
      .call('svetlov', 'dubna', clearance)
      .hears('dubna: Přijmete vlak 4502')
      .call('svetlov', 'dubna', 'Ano, přijímám vlak 4502 s odjezdem z Dubné v 7.10. Dvořák.')
      .route('svetlov', 'S', 2)
      .tail(4502, 'svetlov')
      .call('svetlov', 'dubna', clearance)
      .hears('dubna: Údaje nesouhlasí')
      .found('svetlov false-statement')
      .detailed({ expected: '4502' }),
  );
});

describe('acknowledging it (art. 254)', () => {
  const given = () => sent().hears('svetlov: Vlak 4500 ve Světlově.');
  keeps('clearance-not-acknowledged', 'repeated in full', () =>
    given().wait(178).call('dubna', 'svetlov', acknowledgement).toEnd(),
  );
  breaks('clearance-not-acknowledged', '"Rozumím" is not enough', () =>
    given().call('dubna', 'svetlov', 'Rozumím.').toEnd().found('dubna clearance-not-acknowledged'),
  );

  keeps('acknowledgement-without-clearance', 'acknowledged twice', () =>
    given().call('dubna', 'svetlov', acknowledgement).call('dubna', 'svetlov', acknowledgement).toEnd(),
  );
  breaks('acknowledgement-without-clearance', 'none was given, and the line stays occupied', () =>
    sent()
      .call('dubna', 'svetlov', acknowledgement)
      .shows('dubna', '4500 running')
      .found('dubna acknowledgement-without-clearance'),
  );

  keeps('read-back-wrong', 'the same train and place', () =>
    given().call('dubna', 'svetlov', acknowledgement),
  );
  for (const wrong of ['Vlak 4505 ve Světlově.', 'Vlak 4500 v Dubné.']) {
    breaks('read-back-wrong', `"${wrong}" is queried, and the correction counts`, () =>
      given()
        .call('dubna', 'svetlov', `${wrong} Rozuměl Novák.`)
        .hears('svetlov: Údaje nesouhlasí')
        .call('dubna', 'svetlov', acknowledgement)
        .toEnd()
        .found('dubna read-back-wrong'),
    );
  }
});

describe('one train in a section (art. 254)', () => {
  const second = () =>
    block
      .letThrough(block.shift(['kamenec'], { also: [block.following] }))
      .tail(4503, 'kamenec')
      .signal('kamenec', 'Lo', 'stop')
      .say('kamenec', 'bukovice', 'Vlak 4503 v Kamenci. Beneš.')
      .hears('svetlov: Ano')
      .call('kamenec', 'bukovice', 'Rozumí Kamenec.');
  keeps('train-sent-before-clearance', 'the block signal clears after the clearance', () =>
    second()
      .hears('svetlov: Vlak 4503 ve Světlově.')
      .say('kamenec', 'svetlov', 'Vlak 4503 ve Světlově. Rozuměl Beneš.')
      .signal('kamenec', 'Lo', 'proceed'),
  );
  breaks('train-sent-before-clearance', 'the block signal clears before it', () =>
    second()
      .signal('kamenec', 'Lo', 'proceed')
      .found('kamenec train-sent-before-clearance')
      .detailed({ actual: '4503' }),
  );
  breaks('train-sent-before-clearance', 'a station sends a goods train after another', () =>
    sent({ also: [{ ...plain.following, category: 'Pn', ready: '7:00' }] })
      .at('7:05')
      .route('dubna', 'S2')
      .found('dubna dispatch-without-acceptance', 'dubna train-sent-before-clearance'),
  );
});

describe('an overdue clearance (art. 256)', () => {
  const query = 'Dojel vlak 4500 do Světlova?';
  // Booked to take five minutes, it is overdue four minutes later, at 7.12.
  const held = () =>
    plain
      .shift(['dubna', 'svetlov'])
      .call('dubna', 'svetlov', plain.offer)
      .call('svetlov', 'dubna', plain.acceptance)
      .route('dubna', 'S1')
      .at('7:03')
      .dispatch('dubna', 4500)
      .call('dubna', 'svetlov', plain.report);

  keeps('overdue-clearance-not-queried', 'asked in time', () =>
    held().at('7:14:59').call('dubna', 'svetlov', query).wait(60),
  );
  breaks('overdue-clearance-not-queried', 'nobody asks', () =>
    held().at('7:15:01').found('dubna overdue-clearance-not-queried'),
  );

  keeps('query-not-answered', 'the line is occupied', () =>
    held()
      .at('7:12')
      .call('dubna', 'svetlov', query)
      .call('svetlov', 'dubna', 'Trať obsazena. Dvořák.')
      .wait(600),
  );
  keeps('query-not-answered', 'the clearance is the answer', () =>
    held()
      .at('7:12')
      .call('dubna', 'svetlov', query)
      .route('svetlov', 'S', 1)
      .tail(4500, 'svetlov')
      .call('svetlov', 'dubna', clearance)
      .call('dubna', 'svetlov', acknowledgement)
      .toEnd(),
  );
  keeps('query-not-answered', 'a bot answers', () =>
    sent().call('dubna', 'svetlov', query).hears('svetlov: Trať obsazena. Kučera.'),
  );
  breaks('query-not-answered', 'no answer', () =>
    held().at('7:12').call('dubna', 'svetlov', query).wait(181).found('svetlov query-not-answered'),
  );
});
