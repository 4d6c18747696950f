import { describe, expect, it } from 'vitest';
import { textOf } from '../../machines/procedures/written-orders/conditions.ts';
import { defectsOf, positionOf } from '../../machines/procedures/written-orders/defects.ts';
import { draftSchema, partOf } from '../../machines/procedures/written-orders/forms.ts';
import {
  numberIn,
  sameClause,
  sameClauses,
  stretchesOf,
} from '../../machines/procedures/written-orders/text.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import { documentOf, valueOf } from '../support/content.ts';

// Amalín is at km 1, Bukovice at 4,3, the block post Kamenec at 8,5, Světlov at 12,6 and Dubná at 17,2.
const layout = valueOf(readLayout(documentOf('layouts/alder-valley')));
const clause = (kind, values = {}) => ({ kind, values });
const slow = (fromKm, toKm, speed = '30') => clause('speed', { fromKm, toKm, speed });
const crossing = (km, from = 'amalin', to = 'bukovice') => clause('crossing', { km, from, to });
const stopAt = (station) => clause('unscheduled-stop', { station });
const closed = (blockPost) => clause('post-closed', { blockPost });
const endAt = (time, station = 'amalin') => clause('pmd-end', { station, time });
const cancelling = (number) => clause('cancellation', { form: 'V', number, station: 'amalin' });
const exit = (signal) => clause('exit-permitted', { signal });

describe('the words of a clause (appendices 20, 21, 24)', () => {
  const NO_SIGNALS = 'Oddílová návěstidla pro vaši jízdu neplatí.';
  const message = (station, lasting?) =>
    clause('block-post-message', { blockPost: 'kamenec', previousTrain: '4560', station, lasting });

  it.each([
    ['V', slow('2.5', '2,8'), 'V km 2,5 - 2,8 pomalá jízda, nepřekročte rychlost 30 km/h.'],
    ['V PMD', slow('2,5', '2,8'), 'V km 2,5 - 2,8 pomalá jízda 30 km/h.'],
    ['Op', stopAt('svetlov'), 'Ve stanici Světlov mimořádně zastavte.'],
    ['V', stopAt('Lhota'), 'Ve stanici Lhota mimořádně zastavte.'],
    ['V', stopAt(undefined), 'Ve stanici ..... mimořádně zastavte.'],
    ['V', endAt('7.30'), 'Jízdu PMD ukončete v ŽST Amalín nejpozději v 7.30 hod.!'],
    [
      'V',
      crossing('2,650'),
      'K přejezdu v km 2,650 mezi ŽST Amalín a ŽST Bukovice jeďte se zvýšenou opatrností!',
    ],
    [
      'V',
      clause('station-section', { to: 'svetlov' }),
      `Do Světlova jedete v mezistaničním oddílu. ${NO_SIGNALS}`,
    ],
    [
      'V',
      clause('station-section', { to: 'bukovice', signal: 'L1', lineTrack: '2' }),
      `Návěstidla L1 se neobsluhují, po rozkazu k odjezdu smíte odjet. Do Bukovic jedete v mezistaničním oddílu po traťové koleji číslo dvě. ${NO_SIGNALS}`,
    ],
    ['V', clause('pmd-direction', { to: 'bukovice' }), 'Jízda PMD je povolena směrem k Bukovicím.'],
    [
      'V PMD',
      clause('pmd-direction', { to: 'dubna', lineTrack: 'A' }),
      'Jízda PMD je povolena směrem k Dubné na traťovou kolej číslo A.',
    ],
    ['V', message('bukovice'), 'Zpráva pro hlásku Kamenec: Vlak 4560 je v Bukovicích.'],
    [
      'V',
      message('svetlov', 'yes'),
      'Zpráva pro hlásku Kamenec: Vlak 4560 je ve Světlově. Až do obnovení telefonického spojení budou vlaky jezdit v mezistaničním oddílu. Oddílová návěstidla po dobu nemožného dorozumění s hláskou neplatí, neobsluhujte je.',
    ],
  ])('on form %s, %j reads "%s"', (form, written, text) => {
    expect(textOf(layout, form, written)).toBe(text);
  });

  it('are split at the blanks, and where something may be struck out', () => {
    expect(stretchesOf('V', 'pmd-direction')).toEqual([
      { pieces: ['Jízda PMD je povolena směrem k ', { blank: 'to', inCase: 'dative' }] },
      { pieces: [' na traťovou kolej číslo ', { blank: 'lineTrack' }], needs: 'lineTrack' },
      { pieces: ['.'] },
    ]);
    expect(stretchesOf('V', 'station-section')[0].needs).toBe('signal');
  });

  it.each([
    ['Op', 'on-sight', 'B'],
    ['Z', 'wrong-line', '3'],
    ['Pv', 'crossing', '6'],
    ['V PMD', 'pmd-direction', '1'],
    ['V PMD', 'speed', '12'],
    ['Op', 'speed', undefined],
  ])('on form %s, %s is part %s', (form, kind, part) => {
    expect(partOf(form, kind)).toBe(part);
  });
});

describe('a number in a blank', () => {
  it.each([
    ['12', 12],
    ['12,65', 12.65],
    ['2.650', 2.65],
    [' 64 271 ', 64271],
  ])('"%s" is %d', (text, number) => {
    expect(numberIn(text)).toBe(number);
  });
  it.each([undefined, '', '-5', '2,', ',5', '2,6,5', '1e3', '30 km/h'])('"%s" is none', (text) => {
    expect(numberIn(text)).toBe(NaN);
  });
});

describe('two clauses say the same', () => {
  const pantographs = (from, to) => clause('pantographs', { from, to, fromKm: '2', toKm: '3' });

  it.each([
    ['with a stretch named from the other end', slow('2,5', '2,8'), slow('2.80', '2.50'), true],
    [
      'with a crossing between the same stations',
      crossing('2,65'),
      crossing('2,65', 'bukovice', 'amalin'),
      true,
    ],
    ['with a signal in small letters', exit('L1'), exit('l1'), true],
    ['with a time written another way', endAt('7.05'), endAt('07:05'), true],
    ['with a number written with a space', cancelling('1 001'), cancelling('1001'), true],
    ['with a blank left out or left empty', clause('no-key'), clause('no-key', { km: '' }), true],
    ['not with another time', endAt('7.05'), endAt('7.06'), false],
    ['not with another speed', slow('2,5', '2,8'), slow('2,5', '2,8', '40'), false],
    ['not with one other kilometre', slow('2,5', '2,8'), slow('2,5', '2,9'), false],
    [
      'not with a run the other way',
      pantographs('amalin', 'bukovice'),
      pantographs('bukovice', 'amalin'),
      false,
    ],
    [
      'not with another station by a crossing',
      crossing('2,65'),
      crossing('2,65', 'svetlov', 'amalin'),
      false,
    ],
    ['not with another signal', exit('L1'), exit('L2'), false],
    ['not if they are of two kinds', stopAt('dubna'), clause('permit', { station: 'dubna' }), false],
  ])('%s', (_, a, b, same) => {
    expect([sameClause(a, b), sameClause(b, a)]).toEqual([same, same]);
  });

  it('a read-back has every clause and no other, in any order (art. 590)', () => {
    const [a, b, c] = [slow('2,5', '2,8'), stopAt('dubna'), exit('L1')];
    const copies = [[b, a], [a], [a, c], [a, b, c]];
    expect(copies.map((copy) => sameClauses([a, b], copy))).toEqual([true, false, false, false]);
  });
});

describe('what a driver sees to be wrong (art. 599, 602)', () => {
  const defects = (form, clauses, direction = 1) =>
    defectsOf(layout, { form, clauses, signed: true }, direction);

  it.each([slow('0', '1', '5'), endAt('7.30'), closed('kamenec'), exit('L1'), cancelling('1')])(
    '%j is filled in',
    (written) => {
      expect(defects('V', [written])).toEqual([]);
    },
  );
  it.each([
    slow('0', '1', '4'),
    slow('0', 'konec'),
    endAt('brzy'),
    closed('bukovice'),
    stopAt('kamenec'),
    stopAt('Lhota'),
    exit(''),
    exit(undefined),
    cancelling('první'),
  ])('%j is not, though the clause beside it is', (written) => {
    expect(defects('V', [clause('no-key'), written])).toEqual(['blank-left']);
  });

  it('one foreign clause spoils an order', () => {
    expect(defects('V', [clause('no-key'), crossing('2,65')])).toEqual(['foreign-clause']);
  });

  it.each([
    [slow('3,2', '3,0'), 3, -3.2],
    [crossing('2,65'), 2.65, -2.65],
    [stopAt('svetlov'), 12.6, -12.6],
    [clause('block-post-message', { blockPost: 'kamenec', station: 'bukovice' }), 8.5, -8.5],
    [clause('pmd-entry-permitted', { station: 'dubna' }), 17.2, -17.2],
    [cancelling('1'), undefined, undefined],
    [clause('permit', { station: 'dubna' }), undefined, undefined],
    [endAt('7.30'), undefined, undefined],
    [exit('L1'), undefined, undefined],
  ])('%j begins at %s going up the line, and at %s going down', (written, up, down) => {
    expect([1, -1].map((direction) => positionOf(layout, written, direction))).toEqual([up, down]);
  });

  it.each([
    ['V', [stopAt('bukovice'), closed('kamenec'), slow('9', '10')], [], ['out-of-order']],
    ['V', [slow('9', '10'), exit('L1'), stopAt('bukovice')], ['out-of-order'], []],
    ['V', [slow('2', '3'), slow('9', '10'), slow('5', '6')], ['out-of-order'], ['out-of-order']],
    ['V', [stopAt('bukovice'), clause('occupied-track', { station: 'bukovice' })], [], []],
    ['Op', [crossing('2,65'), slow('1,5', '1,8')], [], []],
    ['Op', [crossing('3,65'), crossing('2,65'), slow('1,5', '1,8')], ['out-of-order'], []],
  ])('on form %s the order of %j gives %j going up and %j going down', (form, clauses, up, down) => {
    expect([1, -1].map((direction) => defects(form, clauses, direction))).toEqual([up, down]);
  });
});

it('an order is taken in without the spaces around what is written', () => {
  const draft = { form: 'V', train: ' 4501 ', clauses: [exit(' L1 ')], freeText: ' Čekejte. ', signed: true };
  expect(draftSchema.parse(draft)).toEqual({
    ...draft,
    train: '4501',
    clauses: [exit('L1')],
    freeText: 'Čekejte.',
  });
});
