import { describe, expect, it } from 'vitest';
import { readSheet } from '../../machines/etcs/list/read-sheet.ts';
import { buffer, derailer, dynamic, facing, fouling, opposing, shunting } from './support.ts';

const read = (lines) =>
  readSheet(
    lines.map((text, index) => ({ line: index + 1, cells: text.split(';') })),
    'mp1',
  );

function listOf(...lines) {
  const { ok, value, problems } = read(lines);
  expect({ ok, problems }).toEqual({ ok: true });
  return value;
}

function problemsOf(lines, language = 'en') {
  const { ok, problems } = read(lines);
  expect(ok).toBe(false);
  return problems.map(({ line, message }) => `${line}: ${message[language]}`);
}

const HEAD = 'signal;kind;type;hazard;distance';
const L1 = 'L1;exit;derailer;Vk1;120';
const exit = (name, hazards, more) => ({ name, kind: 'exit', hazards, ...more });

describe('the rows of a sheet', () => {
  it.each([
    ['a title', ['Signal;;', 'kind;distance', HEAD, L1]],
    ['empty rows and dashes', [HEAD, ';;', '-;–;-', L1, '']],
    ['the headings again, as on a second page', [HEAD, L1, `${HEAD.toUpperCase()};`]],
    ['a column of notes', [`${HEAD};Poznámka`, ';;;;;to be checked', `${L1};measured`]],
    ['an empty column', [`;${HEAD}`, `;${L1}`]],
    ['units in the headings', [`${HEAD} (m);sklon [‰];lineSpeed [km/h]`, L1]],
    ['dashes for what is not given', [`${HEAD};gradient;track`, `${L1};-;–`]],
  ])('may have %s', (_, lines) => {
    expect(listOf(...lines)).toEqual({ rules: 'mp1', signals: [exit('L1', [derailer(120)])] });
  });

  it('continue the station and the signal above where those cells are empty', () => {
    const { signals } = listOf(
      `station;${HEAD}`,
      `Bor;${L1}`,
      ';;;buffer-stop;;150',
      ';L2;exit',
      'Lom;L1;exit',
    );
    expect(signals).toEqual([
      exit('L1', [derailer(120), buffer(150)], { station: 'Bor' }),
      exit('L2', [], { station: 'Bor' }),
      exit('L1', [], { station: 'Lom' }),
    ]);
  });

  it('may repeat a signal’s values in another spelling', () => {
    const { signals } = listOf(`gradient;${HEAD}`, `-5,5;${L1}`, '-5.50;L1;EXIT;buffer-stop;;150');
    expect(signals).toEqual([exit('L1', [derailer(120), buffer(150)], { gradient: -5.5 })]);
  });

  it('mean the minus position by a dash under "held"', () => {
    expect(listOf(`${HEAD};held`, 'L1;exit;facing-points;V2;15;-').signals[0].hazards).toEqual([
      facing(15, { held: 'minus' }),
    ]);
  });
});

describe('the headings', () => {
  it.each([
    'rules;infrastructure;length15;length10;length5;shortenedFrom;shortenedTo;shortenedReason',
    'pravidla;infrastruktura;délka 15;délka 10;délka 5;zkráceno z;zkráceno na;důvod zkrácení',
  ])('%s give the terms and a shortening', (headings) => {
    expect(listOf(`${HEAD};${headings}`, `${L1};mp1;existing;60;45;20;75;70;No room.`)).toEqual({
      rules: 'mp1',
      infrastructure: 'existing',
      lengths: { 15: 60, 10: 45, 5: 20 },
      signals: [exit('L1', [derailer(120)], { shortened: { from: 75, to: 70, reason: 'No room.' } })],
    });
  });

  it.each([
    ['směr', 'Bor', { direction: 'Bor' }],
    ['sklon před návěstidlem', '-6', { approachGradient: -6 }],
    ['předsazení', 'ne', { allowShift: false }],
    ['rychlost za návěstidlem;traťová rychlost', '50;160', { speedBeyond: 50, lineSpeed: 160 }],
    ['konec nástupiště', '40', { platformEnd: 40 }],
    ['délka koleje;nejdelší vlak;TEN-T', '800;600;ano', { trackLength: 800, longestTrain: 600, tenT: true }],
    ['jen odjezd', 'ano', { departureOnly: true }],
    ['cesta mimo ETCS', 'ano', { toNonEtcsArea: true }],
    ['odůvodnění;dohlednost', 'Stoupání.;ano', { justification: 'Stoupání.', sighting: true }],
  ])('%s describe the signal', (headings, cells, expected) => {
    expect(listOf(`${HEAD};${headings}`, `${L1};${cells}`).signals).toEqual([
      exit('L1', [derailer(120)], expected),
    ]);
  });

  it.each([
    [
      'rychlost cesty;ochrana;kolej',
      'námezník;V1;30;100;odvrat;2',
      fouling(30, { protection: 'flank', track: '2' }),
    ],
    ['závěr', 'hrot;V2;30;+', facing(30, { held: 'plus' })],
    ['stejný směr', 'seřaďovací návěstidlo;Se1;30;ano', shunting(30, { sameDirection: true })],
    ['střední úsek', 'protisměrné návěstidlo;Lc1;30;24', opposing(30, { middleSection: 24 })],
    ['schváleno', 'zarážedlo;;30;ano', buffer(30, { approved: true })],
    ['dimenzace', 'dynamické zarážedlo;;30;15', dynamic(30)],
  ])('%s describe the hazard', (headings, cells, expected) => {
    expect(
      listOf(`návěstidlo;druh;typ;prvek;vzdálenost;${headings}`, `L1;odjezdové;${cells}`).signals,
    ).toEqual([exit('L1', [expected])]);
  });
});

describe('a sheet is refused, with the row at fault,', () => {
  it.each([
    ['without headings', [L1], /^1: No row has the headings/],
    ['with a column twice', ['Bor', `${HEAD};druh`, L1], /^2: The column "druh" is given twice/],
    ['with a misspelt column', [`${HEAD};gradent`, `${L1};-10;5`], /^1: Unknown column "gradent"/],
    ['with another unit', [`${HEAD};platformEnd [km]`, L1], /^1: Unknown column "platformEnd \[km\]"/],
    ['with a gradient in per cent', [`${HEAD};sklon [%]`, `${L1};-1`], /^1: Unknown column "sklon \[%\]"/],
    ['with a gradient in degrees', [`${HEAD};gradient °`, `${L1};-1`], /^1: Unknown column "gradient °"/],
    ['with a value under no heading', [HEAD, `${L1};5`], /^2: "5" stands in a column without a heading/],
    [
      'with two gradients for one signal',
      [`${HEAD};gradient`, `${L1};-5`, ';;;;;5'],
      /^3: Signal L1: gradient is "5" here, but "-5" in row 2/,
    ],
    [
      'with two rule sets',
      [`rules;${HEAD}`, `mp1;${L1}`, 'ztp8;L2;exit'],
      /^3: Signal L2: rules is "ztp8" here, but "mp1" in row 2/,
    ],
    ['with a wrong distance', [HEAD, L1, ';;derailer;Vk2;far'], /^3: distance: Signal L1: "far" is not/],
    ['with a missing value', [HEAD, L1, ';;fouling-point;V1;50'], /^3: routeSpeed: Signal L1: /],
    ['with a signal of no kind', [HEAD, L1, 'L2'], /^3: kind: Signal L2: /],
    ['with a wrong value on a later row', [`${HEAD};sklon`, L1, ';;;;;-99'], /^3: gradient: Signal L1: /],
    ['with a wrong length', [`${HEAD};délka 10`, L1, 'L2;exit;;;;80'], /^3: length10: The length for 10/],
  ])('%s', (_, lines, expected) => {
    expect(problemsOf(lines)).toEqual([expect.stringMatching(expected)]);
  });

  it('for each column that it lacks, named in the reader’s language', () => {
    expect(problemsOf(['signal;kind'])).toEqual([
      '1: The column "type" is missing.',
      '1: The column "distance" is missing.',
    ]);
    expect(problemsOf(['signal;type;distance'], 'cs')).toEqual(['1: Chybí sloupec „druh“.']);
  });
});

it('a wrong length for 5 km/h is not blamed on the sixth signal', () => {
  const rows = [2, 3, 4, 5, 6].map((number) => `L${number};exit;derailer;Vk1;120`);
  expect(problemsOf([`${HEAD};length5`, `${L1};0`, ...rows])).toEqual([
    expect.stringMatching(/^2: length5: /),
  ]);
});
