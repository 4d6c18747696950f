import { describe } from 'vitest';
import { train } from '../support/trains.ts';
import { block, crossing, plain } from './lines.ts';
import { breaks, keeps } from './rule-tests.ts';

const offerAt = (time) => `Přijmete vlak 4500 s odjezdem z Dubné v ${time}? Novák.`;
const goods = train(64200, 'Pn', ['dubna 7:03 #1', 'svetlov 7:10 #1']);

describe('no train leaves unaccepted (art. 239)', () => {
  keeps('dispatch-without-acceptance', 'offer, acceptance, route, paddle', () =>
    plain
      .send(plain.shift(['dubna']))
      .shows('dubna', '4500 running')
      .leaveToBots(),
  );
  breaks('dispatch-without-acceptance', 'the train really goes, and is cleared at the other end', () =>
    plain
      .shift(['dubna'])
      .route('dubna', 'S1')
      .at('7:03')
      .dispatch('dubna', 4500)
      .detailed({ train: '4500', articles: [239], severity: 'danger' })
      .call('dubna', 'svetlov', plain.report)
      .hears('svetlov: Vlak 4500 ve Světlově.')
      .leaveToBots()
      .found('dubna signal-before-acceptance', 'dubna dispatch-without-acceptance'),
  );
  breaks('dispatch-without-acceptance', 'signal and paddle for a goods train are one dispatch', () =>
    plain
      .shift(['dubna'], { trains: [goods] })
      .at('7:03')
      .do('dubna', plain.shift([]).routeCommand('dubna', 'S1'))
      .dispatch('dubna', 64200)
      .wait(30)
      .found('dubna dispatch-without-acceptance'),
  );
  breaks('dispatch-without-acceptance', 'the neighbour who then answers the open offer is not at fault', () =>
    plain
      .shift(['dubna', 'svetlov'], { trains: [goods] })
      .at('7:03')
      .call('dubna', 'svetlov', 'Přijmete vlak 64200 s odjezdem z Dubné v 7.04? Novák.')
      .route('dubna', 'S1')
      .until({ type: 'train-departed' })
      .call('svetlov', 'dubna', 'Ano, přijímám vlak 64200 s odjezdem z Dubné v 7.04. Dvořák.')
      .shows('svetlov', '64200 accepted')
      .found('dubna dispatch-without-acceptance'),
  );
  breaks('dispatch-without-acceptance', 'an acceptance in other words is none', () =>
    plain
      .shift(['dubna', 'svetlov'])
      .call('dubna', 'svetlov', plain.offer)
      .call('svetlov', 'dubna', 'Ano, beru vlak 4500. Dvořák.')
      .at('7:02:50')
      .route('dubna', 'S1')
      .at('7:03')
      .dispatch('dubna', 4500)
      .found(
        'svetlov wording',
        'dubna signal-before-acceptance',
        'svetlov offer-not-answered',
        'dubna dispatch-without-acceptance',
      ),
  );
  breaks('dispatch-without-acceptance', 'a cancelled acceptance is none', () =>
    crossing
      .agree(crossing.shift(['amalin']))
      .route('amalin', 'L1')
      .call('amalin', 'bukovice', crossing.cancellation)
      .at('7:03')
      .dispatch('amalin', 4501)
      .found('amalin dispatch-without-acceptance'),
  );

  keeps('signal-before-acceptance', 'the signal follows the acceptance', () =>
    crossing.agree(crossing.shift(['amalin'])).route('amalin', 'L1'),
  );
  breaks('signal-before-acceptance', 'an offer alone is not enough', () =>
    plain
      .shift(['dubna', 'svetlov'])
      .call('dubna', 'svetlov', plain.offer)
      .route('dubna', 'S1')
      .found('dubna signal-before-acceptance'),
  );
  breaks('signal-before-acceptance', 'from an empty track', () =>
    plain.shift(['dubna']).route('dubna', 'S2').found('dubna signal-before-acceptance'),
  );
});

describe('the window (art. 242)', () => {
  keeps('offer-outside-window', 'one minute ahead', () =>
    plain.shift(['dubna']).at('7:02:40').call('dubna', 'svetlov', plain.offer),
  );
  keeps('offer-outside-window', 'five minutes ahead', () =>
    plain.shift(['dubna']).call('dubna', 'svetlov', offerAt('7.05')),
  );
  keeps('offer-outside-window', 'an open offer said once more when its minute has come', () =>
    plain
      .shift(['dubna', 'svetlov'])
      .at('7:02:50')
      .call('dubna', 'svetlov', plain.offer)
      .at('7:03:10')
      .call('dubna', 'svetlov', plain.offer)
      .call('svetlov', 'dubna', plain.acceptance)
      .shows('dubna', '4500 accepted'),
  );
  breaks('offer-outside-window', 'for the present minute', () =>
    plain
      .shift(['dubna'])
      .at('7:03')
      .call('dubna', 'svetlov', plain.offer)
      .found('dubna offer-outside-window'),
  );
  breaks('offer-outside-window', 'six minutes ahead, which a bot refuses', () =>
    plain
      .shift(['dubna'])
      .call('dubna', 'svetlov', offerAt('7.06'))
      .hears('svetlov: Nikoliv, čekejte.')
      .found('dubna offer-outside-window')
      .detailed({ expected: '7.01–7.05', actual: '7.06' }),
  );
});

describe('what an offer waits for (art. 241)', () => {
  const second = (time) => `Přijmete vlak 4502 s odjezdem z Dubné v ${time}? Novák.`;
  const sent = () =>
    plain.send(plain.shift(['dubna'], { also: [plain.following] })).call('dubna', 'svetlov', plain.report);

  keeps('offer-before-clearance', 'after the clearance', () =>
    sent()
      .hears('svetlov: Vlak 4500 ve Světlově.')
      .call('dubna', 'svetlov', 'Vlak 4500 ve Světlově. Rozuměl Novák.')
      .call('dubna', 'svetlov', second('7.10'))
      .hears('svetlov: Ano'),
  );
  breaks(
    'offer-before-clearance',
    'while the train before is on the line; saying it twice is one breach',
    () =>
      sent()
        .at('7:06')
        .call('dubna', 'svetlov', second('7.10'))
        .call('dubna', 'svetlov', second('7.10'))
        .hears('svetlov: Nikoliv')
        .found('dubna offer-before-clearance')
        .detailed({ train: '4502', actual: '4500' }),
  );
  breaks('offer-before-clearance', 'while the train before is accepted and has not left', () =>
    plain
      .shift(['dubna'], { also: [plain.following] })
      .call('dubna', 'svetlov', plain.offer)
      .hears('svetlov: Ano')
      .call('dubna', 'svetlov', second('7.05'))
      .found('dubna offer-before-clearance'),
  );
  breaks('offer-before-clearance', 'with a block post, whatever the opening', () =>
    block
      .send(block.shift(['bukovice'], { also: [block.following] }))
      .at('7:05')
      .call('bukovice', 'svetlov', 'Přijmete vlak 4505 s odjezdem z Bukovic v 7.08? Novák.')
      .hears('svetlov: Nikoliv')
      .found('bukovice offer-before-clearance'),
  );

  const back = 'Přijmete vlak 4507 s odjezdem ze Světlova v 7.10? Dvořák.';
  const awaited = () => plain.receive(plain.shift(['svetlov'], { also: [plain.opposing] }));
  keeps('offer-before-opposing-train', 'it is whole and cleared, though still running in', () =>
    awaited()
      .tail(4500, 'svetlov')
      .call('svetlov', 'dubna', 'Vlak 4500 ve Světlově. Dvořák.')
      .call('svetlov', 'dubna', back)
      .hears('dubna: Ano'),
  );
  breaks('offer-before-opposing-train', 'it is on its way', () =>
    awaited()
      .at('7:05')
      .call('svetlov', 'dubna', back)
      .hears('dubna: Nikoliv')
      .found('svetlov offer-before-opposing-train'),
  );
  breaks('offer-before-opposing-train', 'it is in, but has no clearance', () =>
    awaited()
      .until({ type: 'train-arrived' })
      .call('svetlov', 'dubna', back)
      .found('svetlov offer-before-opposing-train'),
  );
});
