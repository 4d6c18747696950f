import { describe, expect, test } from 'vitest';
import { genderOf } from '../../machines/phrases/gender.ts';
import type { Fields, SpeechContext } from '../../machines/phrases/message.ts';
import { book, line } from './book.ts';

const say = (kind: string, fields: Fields, context: SpeechContext = line) =>
  book.render({ kind, fields }, context);

describe('v or ve, z or ze', () => {
  test('before a time, "ve" goes with the hours 2-4, 12-14 and 20-23', () => {
    const hours = [...Array(24).keys()].filter((hour) =>
      say('actual-departure', { train: '1', movement: 'pass', time: `${hour}:00` }).includes(' ve '),
    );
    expect(hours).toEqual([2, 3, 4, 12, 13, 14, 20, 21, 22, 23]);
  });

  test.each([
    've Veselí|z Veselí',
    've Frýdlantu|z Frýdlantu',
    've Zlíně|ze Zlína',
    'v Sedlci|ze Sedlce',
    'v Žatci|ze Žatce',
    've Lhotě|ze Lhoty',
    've Dvorcích|ze Dvorců',
    've Vsetíně|ze Vsetína',
    'v Třebíči|z Třebíče',
    'v Praze|z Prahy',
  ])('%s', (pair) => {
    const [at = '', from = ''] = pair.split('|');
    const [locative = '', genitive = ''] = [at, from].map((words) => words.split(' ')[1]);
    const context = { places: [{ name: 'X', genitive, locative }] };
    const fields = { train: '1', place: 'X', time: '07:05' };
    expect(say('announcement', { ...fields, movement: 'pass' }, context)).toBe(
      `Vlak 1 projede ${at} v 7.05.`,
    );
    expect(say('announcement', { ...fields, movement: 'departure' }, context)).toContain(`odjede ${from} `);
  });

  test.each([
    ['1', 'z první'],
    ['3', 'ze třetí'],
    ['4', 'ze čtvrté'],
    ['6', 'ze šesté'],
    ['8', 'z osmé'],
    ['22', 'ze 22.'],
    ['91', 'z 91.'],
  ])('track %s is "%s"', (track, words) => {
    expect(say('departure-order', { train: '1', track, place: 'Kyjov' })).toContain(`1 ${words} koleje`);
  });
});

test('Rozuměl or Rozuměla follows the surname unless the speaker says otherwise', () => {
  const fields = { train: '1', place: 'Anín' };
  expect(say('clearance-ack', { ...fields, surname: 'Malá' })).toContain('Rozuměla Malá');
  expect(say('clearance-ack', { ...fields, surname: 'Jirků' })).toContain('Rozuměl Jirků');
  expect(say('clearance-ack', { ...fields, surname: 'Jirků' }, { gender: 'female' })).toContain(
    'Rozuměla Jirků',
  );
});

test('the gender of a surname', () => {
  const women = ['Nováková', 'NOVAKOVA', 'Černá', 'Malá'.normalize('NFD')];
  const men = ['Novák', 'Svoboda', 'Procházka', 'Černý', 'Sova'];
  expect([...women, ...men].filter((surname) => genderOf(surname) === 'female')).toEqual(women);
});

test('common surnames are usable, and words of the phrasebook are not', () => {
  const surnames =
    `Novák Svoboda Novotný Dvořák Černý Procházka Kučera Veselý Horák Němec Pokorný Marek Pospíšil Hájek
    Král Jelínek Růžička Beneš Fiala Sedláček Doležal Zeman Kolář Navrátil Čermák Vlk Starý Nový Malý Malá Nová
    Dobrý Volný Musil Pravda Jirků Nováková-Malá O'Brien Müller Łukasz Nguyễn`.split(/\s+/);
  const others = ['Vlak', 'rozumel', 'VÝPRAVČÍ', 'Druhá', 'Děkuji', 'Jan Novák', 'Novák2', 'Novák-', 'N', ''];
  expect([...surnames, ...others].filter(book.isSurname)).toEqual(surnames);
});

test('a bot cannot say half a message', () => {
  expect(() => say('clearance', { train: '1', place: 'Anín' })).toThrow('needs surname');
  expect(() => say('clearence', {})).toThrow('no wording');
});

describe('the English gloss', () => {
  test('follows the optional parts', () => {
    const offer = book.parse(
      'Přijmete po nesprávné koleji vlak 662 s průjezdem v Aníně v 6.25? Pachr.',
      line,
    );
    expect(book.gloss(offer)).toBe(
      'Will you accept train 662 on the wrong line passing through Anín at 06:25? Pachr.',
    );
  });

  test('shows the gaps of a miss', () => {
    expect(book.gloss(book.parse('Vlak v Aníně. Novák.', line))).toBe('Train … is at Anín. Novák.');
  });

  test('quotes free words that it cannot translate', () => {
    const refusal = book.parse('Nikoliv, čekejte. Kos. Hoří pražce.');
    expect(book.gloss(refusal)).toBe('No, wait. Kos. “Hoří pražce”.');
  });
});
