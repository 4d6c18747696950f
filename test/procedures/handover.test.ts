import { describe, expect, it } from 'vitest';
import { train } from '../support/trains.ts';
import { Desk } from './desk.ts';
import { block, crossing, plain } from './lines.ts';
import { breaks, keeps } from './rule-tests.ts';

const introduction = 'Službu převzal Novák.';
const relieving = () => plain.shift(['dubna'], { handover: true });

describe('announcing a surname (art. 439)', () => {
  keeps('surname-not-announced', 'before the first offer', () => {
    const shift = relieving()
      .call('dubna', 'svetlov', introduction)
      .call('dubna', 'svetlov', plain.offer)
      .hears('svetlov: Ano');
    expect(shift.view('svetlov').surnames.dubna).toBe('Novák');
    return shift.wait(400);
  });
  keeps('surname-not-announced', 'a seat taken with a train on its way', () =>
    plain
      .shift([])
      .at('7:05')
      .seat('svetlov', 'Dvořák')
      .call('svetlov', 'dubna', 'Službu převzal Dvořák.')
      .call('svetlov', 'bukovice', 'Službu převzal Dvořák.')
      .tail(4500, 'svetlov')
      .call('svetlov', 'dubna', 'Vlak 4500 ve Světlově. Dvořák.')
      .toEnd(),
  );
  keeps('surname-not-announced', 'a block keeper tells each neighbour by block telephone', () => {
    const shift = block
      .shift(['kamenec', 'bukovice'])
      .seat('kamenec', 'Urban')
      .say('kamenec', 'bukovice', 'Službu převzal Urban.');
    expect([shift.view('bukovice').surnames.kamenec, shift.view('svetlov').surnames.kamenec]).toEqual([
      'Urban',
      'Beneš',
    ]);
    return shift.say('kamenec', 'svetlov', 'Službu převzal Urban.').wait(400);
  });
  breaks('surname-not-announced', 'not within five minutes', () =>
    relieving().at('7:04:59').found().at('7:05:01').found('dubna surname-not-announced'),
  );
  breaks('surname-not-announced', 'only on one of two lines', () =>
    block
      .shift(['bukovice'], { handover: true })
      .call('bukovice', 'svetlov', introduction)
      .at('7:06')
      .found('bukovice surname-not-announced'),
  );
  breaks(
    'surname-not-announced',
    'a stranger offers a train, which is one breach however long he stays one',
    () =>
      relieving()
        .call('dubna', 'svetlov', plain.offer)
        .hears('svetlov: Příjmení nesouhlasí.')
        .at('7:06')
        .found('dubna surname-not-announced')
        .call('dubna', 'svetlov', introduction)
        .call('dubna', 'svetlov', plain.offer.replace('7.03', '7.08'))
        .hears('svetlov: Ano')
        .found('dubna surname-not-announced'),
  );
});

describe('the surname under a message (art. 439)', () => {
  keeps('surname-mismatch', 'his own, in any letter case', () =>
    plain
      .shift(['dubna'])
      .call('dubna', 'svetlov', plain.offer.replace('Novák', 'NOVAK'))
      .hears('svetlov: Ano'),
  );
  breaks('surname-mismatch', 'a bot asks who is speaking, and the correction counts', () =>
    plain
      .shift(['dubna'])
      .call('dubna', 'svetlov', plain.offer.replace('Novák', 'Urban'))
      .hears('svetlov: Příjmení nesouhlasí.')
      .shows('svetlov')
      .call('dubna', 'svetlov', plain.offer)
      .hears('svetlov: Ano')
      .found('dubna surname-mismatch')
      .detailed({ expected: 'Novák', actual: 'Urban' }),
  );
});

it('a surname that was not announced is found once a circuit, with those who were not told', () => {
  const shift = new Desk({
    people: { bukovice: 'Novák' },
    handover: true,
    trains: [train(4501, 'Os', ['amalin 7:30', 'bukovice 7:34'])],
  });
  const untold = shift
    .wait(600)
    .events('finding')
    .map(({ finding }) => finding.actual);
  expect(untold).toEqual(['Amalín, Závorář 12', 'Kamenec, Světlov']);
});

describe('taking over while a post cannot be reached', () => {
  const faults = [
    { type: 'circuit-dead', circuit: 'amalin-bukovice/line' },
    { type: 'post-cut-off', post: 'crossing-12' },
    { type: 'no-communication', line: 'amalin-bukovice' },
  ];
  for (const fault of faults) {
    for (const [when, at] of [
      ['before', '7:00'],
      ['just after', '7:00:11'],
    ]) {
      keeps('surname-not-announced', `${fault.type} ${when} a bot takes the seat`, () => {
        const script = [{ ...fault, at, repair: 30 }];
        const shift = crossing.shift(['bukovice'], { script }).wait(10).leaveToBots();
        expect(shift.talk.filter((said) => said.includes('Službu převzal')).length).toBeLessThanOrEqual(2);
        return shift;
      });
    }
  }
});
