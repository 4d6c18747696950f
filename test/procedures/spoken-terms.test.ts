import { describe, expect, it } from 'vitest';
import { parseTimeOfDay } from '../../machines/common/time.ts';
import { agrees } from '../../machines/procedures/speech.ts';
import { train } from '../support/trains.ts';
import { Desk } from './desk.ts';
import { block, plain } from './lines.ts';

describe('the time of an offer (art. 223, 242)', () => {
  const offerFor = (time) =>
    plain
      .shift(['dubna', 'svetlov'])
      .at('7:00:50')
      .call('dubna', 'svetlov', plain.offer.replace('7.03', time));

  it.each(['7.01', '7.05'])('may be %s while the clock shows 7.00', (time) => {
    offerFor(time).found();
  });
  it.each(['7.00', '7.06'])('may not be %s', (time) => {
    const shift = offerFor(time).detailed({
      post: 'dubna',
      train: '4500',
      expected: '7.01–7.05',
      actual: time,
    });
    expect(shift.findings).toHaveLength(1);
  });
});

it.each([
  ['7:01', false],
  ['7:02', true],
  ['7:04', true],
  ['7:05', false],
])('a stated %s agrees with a clock at 7:03:50: %s', (stated, expected) => {
  expect(agrees(parseTimeOfDay(stated), parseTimeOfDay('7:03:50'))).toBe(expected);
});

describe('what an offer says of its train', () => {
  const atBukovice = (call) =>
    new Desk({
      people: { bukovice: 'Novák', svetlov: 'Dvořák' },
      trains: [train(4503, 'Os', ['amalin 7:01 #1', `bukovice ${call} #1`, 'svetlov 7:14 #1'])],
    });
  const PASSING = 'Přijmete vlak 4503 s průjezdem v Bukovicích v 7.05? Novák.';

  it('may be a pass only where the train does not stop', () => {
    atBukovice('pass 7:05').call('bukovice', 'svetlov', PASSING).found();
    atBukovice('7:04-7:05')
      .call('bukovice', 'svetlov', PASSING)
      .found('bukovice false-statement')
      .detailed({ train: '4503', expected: 'odjezd', actual: 'průjezd' });
  });

  it('and not once it has been stopped there', () => {
    const shift = atBukovice('pass 7:05').hears('amalin: Přijmete');
    const [terms] = /vlak 4503.*\d/.exec(shift.talk.at(-1));
    shift
      .call('bukovice', 'amalin', `Ano, přijímám ${terms}. Novák.`)
      .route('bukovice', 'L', 1)
      .until({ type: 'train-arrived', place: 'bukovice' })
      .call('bukovice', 'svetlov', PASSING.replace('7.05', '7.08'))
      .detailed({ rule: 'false-statement', expected: 'odjezd', actual: 'průjezd' });
  });

  it.each([
    ['runs the other way', '4503'],
    ['is not in the timetable', '4599'],
  ])('is false of one that %s', (_, number) => {
    block
      .shift(['bukovice'])
      .call('bukovice', 'amalin', block.offer.replace('4503', number))
      .found('bukovice false-statement')
      .detailed({ train: number, actual: number });
  });

  it('names the station that it leaves', () => {
    const shift = plain
      .shift(['dubna', 'svetlov'])
      .call('dubna', 'svetlov', plain.offer.replace('Dubné', 'Bukovic'));
    shift.found('dubna false-statement').detailed({ train: '4500', expected: 'Dubná', actual: 'Bukovice' });
    shift.shows('svetlov');
  });
});

describe('an offer counts only between dispatchers on the line circuit (art. 226, 239)', () => {
  const shift = () => block.shift(['bukovice', 'svetlov', 'kamenec']);

  it('not on the block telephone', () => {
    shift()
      .say('bukovice', 'kamenec', block.offer)
      .found('bukovice wrong-circuit')
      .detailed({ train: '4503' })
      .shows('bukovice');
  });
  it('not even when the line circuit has failed', () => {
    const script = [{ type: 'circuit-dead', circuit: 'bukovice-svetlov/line', at: '7:00' }];
    block
      .shift(['bukovice', 'svetlov', 'kamenec'], { script })
      .wait(5)
      .say('bukovice', 'kamenec', block.offer)
      .found('bukovice wrong-circuit');
  });
  it('nor on the substitute circuit while the line circuit works', () => {
    shift()
      .say('bukovice', 'svetlov', `Zde stanice Bukovice, výpravčí Novák. ${block.offer}`, 'spare')
      .found('bukovice wrong-circuit')
      .shows('bukovice');
  });
  it('nor from a block post', () => {
    shift()
      .call('kamenec', 'svetlov', block.offer.replace('Novák', 'Beneš'))
      .found('kamenec wrong-speaker')
      .shows('svetlov');
  });
});
