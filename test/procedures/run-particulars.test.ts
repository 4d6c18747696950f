import { describe, expect, it } from 'vitest';
import { particularsOf } from '../../machines/procedures/particulars.ts';
import { train } from '../support/trains.ts';
import { block, plain } from './lines.ts';
import { calling, goods, river } from './river.ts';

const [D, S, K] = ['dubna', 'svetlov', 'kozlov'];
const officeOf = (shift) => shift.exercise.simulation.procedures.office;

describe('the particulars of a run (art. 226, 245-247, 278, 280)', () => {
  const B = 'bukovice';
  const turnsBack = { towards: S, km: 6, as: 84202 };
  const turning = () =>
    block.shift([B, S, 'kamenec'], {
      trains: [train(84201, 'Mn', ['bukovice 7:03 #1', 'bukovice 7:12'], { turnsBack, ready: '7:03' })],
    });
  const firstLeg = (shift, number) => officeOf(shift).timetable.services.get(number).legs[0];

  it('a train that turns back is offered with its kilometre, its new number and its station', () => {
    const shift = turning();
    expect(particularsOf(shift.layout, firstLeg(shift, '84201'))).toEqual({
      returnKm: '6',
      returnTrain: '84202',
      returnPlace: 'Bukovice',
    });
  });

  it('but is announced, and repeated, like any other', () => {
    const text = 'Vlak 84201 odjede z Bukovic v 7.03.';
    const shift = turning().seat(B, null).seat(S, null).hears('svetlov: Ano');
    shift.seat(B, 'Novák').call(B, S, 'Službu převzal Novák.');
    shift.call(B, S, text).call('kamenec', B, `${text} Rozumí Kamenec.`).found();
  });

  it('the other track of a line that is signalled one way is the wrong one', () => {
    const shift = river([K], [goods(60001, ['kozlov 7:03 #1', 'mlynec 7:13'])]);
    const on = (track) => ({ ...firstLeg(shift, '60001'), line: shift.layout.lines.get(track) });
    expect(particularsOf(shift.layout, on('kozlov-mlynec/1'))).toEqual({});
    expect(particularsOf(shift.layout, on('kozlov-mlynec/2'))).toEqual({ line: 'wrong' });
  });

  const fromKozlov = (banker, script = []) =>
    river([K], [calling(goods(60001, ['kozlov 7:03 #3', 'rybna 7:13']), K, { banker })], { script }).wait(1);
  const stuck = [{ type: 'key-stuck', line: 'kozlov-rybna', at: '7:00' }];

  it.each([
    ['a banker that comes back with the key', { km: 13.2, as: 78301 }, []],
    ['a train without a banker while the key is stuck', undefined, stuck],
  ])('the posts need no instruction for %s', (_, banker, script) => {
    const behind = banker ? ' s nezavěšeným postrkem do km 13,2, odkud se postrk vrátí jako vlak 78301,' : '';
    fromKozlov(banker, script).call(K, 'rybna', `Vlak 60001${behind} odjede z Kozlova v 7.03.`).found();
  });

  it('an instruction to the posts is not part of the repetition', () => {
    const shift = river(
      [],
      [calling(goods(60001, ['kozlov 7:03 #3', 'rybna 7:13']), K, { banker: 'through' })],
    );
    shift.until({ type: 'train-departed' }).found();
    expect(shift.talk.filter((said) => said.startsWith('hajenka: Vlak 60 001 s '))).toHaveLength(1);
  });
});

describe('an offer is false (art. 41)', () => {
  it('for a train that does not call at the station', () => {
    const also = [train(4501, 'Os', ['amalin 7:30', 'bukovice 7:34'])];
    plain
      .shift([D, S], { also })
      .call(D, S, plain.offer.replace('4500', '4501'))
      .found('dubna false-statement');
  });

  it('for a train that has left', () => {
    const shift = plain
      .send(plain.shift([D], { also: [plain.following] }))
      .wait(20)
      .call(D, S, plain.report);
    shift.hears('svetlov: Vlak 4500 ve Světlově.').call(D, S, 'Vlak 4500 ve Světlově. Rozuměl Novák.');
    shift.at('7:09').call(D, S, plain.offer.replace('7.03', '7.12'));
    shift.found('dubna false-statement');
  });

  it('and so is an announcement of one that left under the former working', () => {
    const script = [{ type: 'no-communication', line: 'orlice-pasecna/1', at: '7:00', until: '7:20' }];
    const trains = [
      goods(60001, ['orlice 7:03 #1', 'pasecna 7:13']),
      goods(60003, ['orlice 8:30 #1', 'pasecna 8:40']),
    ];
    const shift = river([], trains, { script }).at('7:30').seat('orlice', 'Novák');
    shift.call('orlice', 'pasecna', 'Službu převzal Novák.').found();
    shift.call('orlice', 'pasecna', 'Vlak 60001 odjede z Orlic v 7.33.').found('orlice false-statement');
  });

  it('but not for one that has started and been stopped again in the station', () => {
    const cancellation =
      'Ruším přijetí a předvídaný odjezd vlaku 4500. Vlak 4500 z Dubné neodjede, protože hoří. Novák.';
    plain
      .send(plain.shift([D]))
      .until({ type: 'train-departed' })
      .signal(D, 'S1', 'stop')
      .until({ type: 'train-held-back' })
      .call(D, S, cancellation)
      .at('7:05')
      .call(D, S, plain.offer.replace('7.03', '7.08'))
      .found();
  });
});
