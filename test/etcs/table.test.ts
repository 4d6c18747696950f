import { describe, expect, it } from 'vitest';
import { readSignalList } from '../../machines/etcs/list/read-signal-list.ts';
import { printablePage } from '../../machines/etcs/table/page.ts';
import { tableOf } from '../../machines/etcs/table/table.ts';
import { documentOf, valueOf } from '../support/content.ts';
import {
  buffer,
  crossing,
  derailer,
  dynamic,
  facing,
  FIXED,
  fouling,
  listWith,
  opposing,
} from './support.ts';

const rowsOf = (list) => tableOf(list, 'cs').sections.flatMap(({ rows }) => rows);
const rowWith = (...parts) => rowsOf(listWith(...parts)).at(-1);

it('gives the 14 rows of the MP1 table from the geometry alone', () => {
  // Its rows S7 and S5 leave the endangered speed out; Sc2b, the same case, has it.
  expect(
    rowsOf(valueOf(readSignalList(documentOf('signal-lists/sample-station')))).map((row) => row.join('|')),
  ).toEqual([
    'S7|20|50|-|> 100 (V8a)|80|-|-|16|Nám V10|-',
    'S5|20|50|-|> 100 (V8a)|80|-|-|16|Nám V10|-',
    'S3|20|50|-|-|-|-|-|28|Nám V8a|Odvr. 1K',
    'Sc1|20|160 (T)|-|-|-|-|-|15|Nám V5|-',
    'Sc2|20|160 (T)|-|-|-|-|-|19|Nám V9|-',
    'Sc4|0|60|-|17 (V9)|160 (T)|-|-|17|Nám V9|-',
    'Sc4 (VCP)|20|60|-|-|-|-|-|17|Nám V9|Výl. 2K',
    'Sc5a|15|60|Ano|-|-|70|Lc5|17|Hrot V14|-',
    'Sc1b|15|160 (T)|Ano|68 (V24)|80|-|-|68|Nám V24|-',
    'Sc2b|20|160 (T)|-|> 100 (V21)|70|-|-|146|Nám V21|-',
    'Sc1c|20|160 (T)|-|-|-|-|-|200|-|-',
    'Sc2c|20|160 (T)|-|-|-|-|-|200|-|-',
    '1S|20|160 (T)|-|-|-|-|-|50|Se13|Nást.',
    '2S|20|160 (T)|-|-|-|-|-|53|Se12|Nást.',
  ]);
});

describe('note a)', () => {
  it.each([
    [89, {}, { infrastructure: 'existing' }, '> 75 (V1)'],
    [100, {}, {}, '100 (V1)'],
    [100.5, {}, {}, '> 100 (V1)'],
    [200, {}, {}, '> 100 (V1)'],
    [201, {}, {}, '-'],
    [205.5, { gradient: -15 }, {}, '205,5 (V1)'],
    [220, { gradient: -15 }, {}, '-'],
  ])('writes a fouling point at %d m, %j, %j as %s', (distance, signal, terms, expected) => {
    expect(rowWith('mp1', [fouling(distance)], signal, terms)[4]).toBe(expected);
  });

  it.each([
    ['interim', '> 75 (V1)'],
    ['ztp8', '-'],
    ['mp1', '-'],
  ])('under %s writes a flank-protected fouling point as %s', (rules, expected) => {
    expect(rowWith(rules, [fouling(120, { protection: 'flank' })])[4]).toBe(expected);
  });
});

describe('note b)', () => {
  it.each([
    [[buffer(80)], [80, 'Zar']],
    [[dynamic(80)], [80, 'DZar']],
    [
      [crossing(80), derailer(30)],
      [30, 'Vk1'],
    ],
    [[crossing(80)], [80, 'PZS']],
    [[crossing(120)], ['-', '-']],
    [
      [crossing(80), fouling(85)],
      ['-', '-'],
    ],
  ])('names of %j only the element that lowers the speed: %j', (hazards, expected) => {
    expect(rowWith('mp1', hazards, FIXED).slice(6, 8)).toEqual(expected);
  });

  it.each([
    ['the most limiting element, though another is nearer', [crossing(20), buffer(60)], [60, 'Zar']],
    ['the nearer of two that limit alike', [crossing(30), crossing(20)], [20, 'PZS']],
    [
      'no fouling point, though it is nearer',
      [fouling(95), opposing(120, { middleSection: 20 })],
      [120, 'Lc1'],
    ],
  ])('names %s', (_, hazards, expected) => {
    expect(rowWith('ztp8', hazards).slice(6, 8)).toEqual(expected);
  });
});

describe('note d)', () => {
  it.each([
    [
      [facing(10, { name: 'V17', held: 'any' }), facing(12, { name: 'V16', held: '+' })],
      {},
      'V17 (•); V16 (+)',
    ],
    [[opposing(30, { protection: 'exclusion', track: '2a' })], {}, 'Výl. 2aK'],
    [[fouling(30, { protection: 'flank', track: '1K, 2' })], {}, 'Odvr. 1K, 2K'],
    [[fouling(30, { protection: 'flank' })], {}, 'Odvr. (V1)'],
    [[fouling(130, { protection: 'flank', track: 1 })], {}, '-'],
    [[], { departureOnly: true }, 'Jen odjezd'],
    [[], { trackLength: 950, tenT: true }, '>940 m'],
    [[], { sighting: true, gradient: -5 }, 'dohlednost; spád'],
  ])('%j, %j is noted as %s', (hazards, signal, expected) => {
    expect(rowWith('mp1', hazards, signal).at(-1)).toBe(expected);
  });

  it('numbers the shortened lengths, and drops them under rules that do not allow them', () => {
    const signal = (name) => ({
      name,
      kind: 'exit',
      hazards: [derailer(60)],
      shortened: { from: 75, to: 70, reason: `Kolej ${name}.` },
    });
    const list = valueOf(readSignalList({ rules: 'mp1', signals: [signal('L7'), signal('L9')] }));
    expect(rowsOf(list).map((row) => [row[1], row.at(-1)])).toEqual([
      [15, '1)'],
      [15, '2)'],
    ]);
    expect(tableOf(list, 'cs').notes[1]).toMatch(/^2\) .*75 m na 70 m.*Kolej L9\.$/);
    expect(tableOf({ ...list, rules: 'ztp8' }, 'cs').notes).toEqual([]);
  });
});

it('gives a route with an exclusion its own row under mp1 only, and only once', () => {
  const hazards = [fouling(17, { protection: 'exclusion' })];
  const rows = (...parts) => rowsOf(listWith(...parts)).map(([name, speed]) => `${name} ${speed}`);
  expect(rows('mp1', hazards)).toEqual(['S1 0', 'S1 (VCP) 20']);
  expect(rows('mp1', hazards, { name: 'S1 (VCP)' })).toEqual(['S1 (VCP) 20']);
  expect(rows('ztp8', hazards)).toEqual(['S1 20']);
});

it.each([
  [
    'beside another hazard',
    [fouling(17, { protection: 'exclusion' }), derailer(150)],
    ['S1 0 -', 'S1 (VCP) 20 -'],
  ],
  [
    'that only spares the set-back',
    [fouling(95, { protection: 'exclusion' })],
    ['S1 20 Ano', 'S1 (VCP) 20 -'],
  ],
  ['that changes nothing', [fouling(150, { protection: 'exclusion' })], ['S1 20 -']],
  ['of opposing routes', [opposing(30, { protection: 'exclusion' })], ['S1 20 -']],
])('gives an exclusion %s its rows', (_, hazards, expected) => {
  const rows = rowsOf(listWith('mp1', hazards));
  expect(rows.map(([name, speed, , setBack]) => `${name} ${speed} ${setBack}`)).toEqual(expected);
});

it('writes a dash for a speed that is not given, and a nameless fouling point as Nám', () => {
  expect(rowWith('mp1', [fouling(80, { name: undefined })]).join('|')).toBe('S1|15|-|-|80|100|-|-|80|Nám|-');
});

it('has a section for each station and direction', () => {
  const signals = [
    { name: 'L1', station: 'Bor', direction: 'Lom' },
    { name: 'S1', station: 'Bor' },
    { name: 'L2', station: 'Bor', direction: 'Lom' },
  ].map((signal) => ({ ...signal, kind: 'exit', hazards: [] }));
  const { sections } = tableOf(valueOf(readSignalList({ rules: 'mp1', signals })), 'en');
  expect(sections.map(({ heading, rows }) => [heading, ...rows.map(([name]) => name)])).toEqual([
    ['Bor · Towards Lom', 'L1', 'L2'],
    ['Bor', 'S1'],
  ]);
});

it.each([
  [[], {}, []],
  [[], { speedBeyond: 160, lineSpeed: 160, gradient: -5 }, ['(T)', 'spád']],
  [[fouling(150)], {}, ['> x', 'Nám']],
  [[fouling(17, { protection: 'exclusion' })], {}, ['(VCP)', 'Nám', 'Výl.']],
  [[facing(20), fouling(60, { protection: 'flank' }), buffer(80)], {}, ['Hrot', 'Zar', 'Odvr.']],
  [[dynamic(80), facing(10, { held: 'minus' })], {}, ['DZar', '(•), (+), (−)']],
  [[crossing(80)], { kind: 'entry', platformEnd: 50 }, ['PZS', 'Nást.']],
  [[], { departureOnly: true, sighting: true }, ['Jen odjezd', 'dohlednost']],
  [[], { trackLength: 950, tenT: true }, ['>x m']],
])('the legend for %j, %j explains only %j', (hazards, signal, expected) => {
  const { legend } = tableOf(listWith('mp1', hazards, signal), 'en');
  expect(legend.map((entry) => entry.split(' – ')[0])).toEqual(expected);
});

it('shows the defaults that it took, and no others', () => {
  const remarks = (...parts) => tableOf(listWith('ztp8', [], ...parts), 'en').remarks.join(' ');
  expect(remarks()).toMatch(/new infrastructure; gradient 0 ‰.*may be set back/);
  expect(remarks({ gradient: 0, allowShift: true }, { infrastructure: 'new' })).not.toContain('Defaults');
});

it('keeps a user’s text as text on the printable page', () => {
  const page = printablePage(
    tableOf(listWith('mp1', [], { name: '<b>S&1</b>' }, { title: '<script>' }), 'en'),
  );
  expect(page).toContain('&#60;b&#62;S&#38;1&#60;/b&#62;');
  expect(page).not.toMatch(/<b>|<script>/);
});
