import { describe, expect, it } from 'vitest';
import { adviceFor } from '../../machines/etcs/advice.ts';
import { supervisedBraking } from '../../machines/etcs/authority.ts';
import { deceleration } from '../../machines/etcs/braking.ts';
import { describeDefaults } from '../../machines/etcs/defaults.ts';
import { readSignalList } from '../../machines/etcs/list/read-signal-list.ts';
import { reportOf } from '../../machines/etcs/report.ts';
import { printablePage } from '../../machines/etcs/table/page.ts';
import { tableOf } from '../../machines/etcs/table/table.ts';
import { valueOf } from '../support/content.ts';
import {
  buffer,
  crossing,
  derailer,
  documentWith,
  dynamic,
  facing,
  FIXED,
  fouling,
  listWith,
  opposing,
  under,
} from './support.ts';

const [interim, ztp8, mp1] = [under('interim'), under('ztp8'), under('mp1')];
const clausesOf = ({ reasons }) => reasons.map(({ clause }) => clause);
const textsOf = ({ reasons }, language = 'en') => reasons.map(({ text }) => text[language]).join(' ');

describe('the reasons', () => {
  it('speak of a set-back only when there is one, by the clause that allows it', () => {
    expect(textsOf(ztp8.result([fouling(150)]))).not.toContain('is set back');
    const { reasons } = ztp8.result([opposing(30, { middleSection: 24 }), fouling(190)]);
    expect(reasons.find(({ text }) => text.en.includes('The EoA is set back')).clause).toBe('ZTP 8, 12c');
  });

  it('leave out a harmless hazard that is far away', () => {
    expect([200, 201].map((distance) => textsOf(ztp8.result([derailer(distance)])).includes('Vk1'))).toEqual([
      true,
      false,
    ]);
  });

  it('tell of a harmless hazard at 200 m, and of one that limits however far away it is', () => {
    expect(clausesOf(ztp8.result([facing(10), derailer(200)]))).toContain('ZTP 8, 6');
    expect(ztp8.limitedBy([opposing(300, { middleSection: 24 })])).toEqual(['ZTP 8, 12a']);
  });

  it.each([
    [[opposing(60), derailer(150)], '2.1.1 (4)'],
    [[opposing(150), fouling(70)], '2.1.1 (12)'],
  ])('under the interim rules put the set-back for %j down to %s', (hazards, clause) => {
    const { reasons } = interim.result(hazards);
    expect(reasons.find(({ text }) => text.en.includes('The EoA is set back')).clause).toBe(clause);
  });

  it.each([
    ['flank', 'Fouling point V1: the endangered routes have flank protection.'],
    ['exclusion', 'Fouling point V1: the endangered routes are excluded.'],
  ])('name %s as what lifts a fouling point', (protection, expected) => {
    expect(textsOf(mp1.result([fouling(30, { protection })]))).toContain(expected);
  });

  it('write a nameless hazard by its type, and a number as each language does', () => {
    const result = ztp8.result([crossing(60.5)]);
    expect(textsOf(result)).toContain('Level crossing, 60.5 m beyond the EoA');
    expect(textsOf(result, 'cs')).toContain('Přejezd, 60,5 m za EoA');
  });

  it.each([
    ['new', 'Na nové infrastruktuře vyžaduje 20 km/h ochrannou dráhu 100 m.'],
    ['existing', 'Na stávající infrastruktuře vyžaduje 20 km/h ochrannou dráhu 75 m.'],
  ])('say in Czech what %s infrastructure needs', (infrastructure, expected) => {
    expect(textsOf(mp1.result([], {}, { infrastructure }), 'cs')).toContain(expected);
  });

  it('mark the supervised location and a fall as inferred under mp1', () => {
    const { reasons } = mp1.result([], { gradient: -5 });
    const inferred = (words) => reasons.find(({ text }) => text.en.includes(words)).inferred;
    expect(['supervised location', 'A fall'].map(inferred)).toEqual([true, true]);
  });

  it('give a fall as a positive number', () => {
    expect(textsOf(ztp8.result([fouling(150)], { gradient: -10 }), 'cs')).toContain('Spád 10 ‰');
    expect(textsOf(ztp8.result([fouling(150)], { gradient: -10 }))).toContain('A fall of 10 ‰');
  });

  it.each([
    ['flank', '2.1.1 (7)'],
    ['exclusion', '2.2.5'],
  ])('under the interim rules say that %s earns nothing, where it would matter', (protection, clause) => {
    expect(clausesOf(interim.result([fouling(55, { protection })]))).toContain(clause);
    expect(clausesOf(interim.result([fouling(80, { protection })]))).not.toContain(clause);
  });
});

describe('the protective length', () => {
  it('ends at the hazard that allows least, though another has less to spare', () => {
    expect(interim.result([buffer(49), derailer(10)], FIXED).protectiveLength.endsAt).toBe('Zar');
  });

  it('ends at the hazard with least to spare, among those that allow the same', () => {
    // The derailer has 10 m to spare, and the crossing 30 m.
    const hazards = [derailer(110), crossing(80)];
    const endOf = (listed) => ztp8.result(listed).protectiveLength.endsAt;
    expect([endOf(hazards), endOf(hazards.toReversed())]).toEqual(['Vk1', 'Vk1']);
  });

  it('needs the set-back on top of the interim 50 m from the signal to an opposing one', () => {
    expect(interim.result([opposing(45)]).protectiveLength).toMatchObject({ neededFor20: 60, available: 55 });
  });

  it('is measured from an EoA that is set back', () => {
    expect(interim.result([opposing(60)])).toMatchObject({
      eoaShift: 10,
      protectiveLength: { available: 70 },
    });
  });
});

it('each piece of advice is one way to a higher speed', () => {
  const list = listWith('interim', [buffer(20), dynamic(20, { absorbs: 5 })], FIXED);
  const texts = adviceFor(list.signals[0], list).map(({ text }) => text.en);
  expect(texts).toContain('an exception assessed by O14');
});

it('a supervised train brakes at its weakest rate below its top speed, less the safety factors', () => {
  expect(supervisedBraking(100, 80)).toBeCloseTo(0.826 * 0.7 * 0.9);
  expect(supervisedBraking(100, 160)).toBeCloseTo(deceleration(100, 160, 'service') * 0.7 * 0.9);
});

describe('the table', () => {
  const tableWith = (rules, hazards = [], signal = {}) => tableOf(listWith(rules, hazards, signal), 'en');

  it('names the age of the infrastructure, and says what is inferred, only under mp1', () => {
    expect(tableWith('mp1').subtitle).toMatch(/^[^·]+ · new infrastructure$/);
    expect(tableWith('interim').subtitle).toBe('Interim rules');
    expect(tableWith('mp1').remarks.length).toBe(tableWith('interim').remarks.length + 1);
  });

  it('has the nearest fouling point', () => {
    const [row] = tableWith('ztp8', [fouling(90, { name: 'V9' }), fouling(40, { name: 'V4' })]).sections[0]
      .rows;
    expect(row).toContain('40 (V4)');
  });

  it('heads its stations and its rows on the page', () => {
    const page = printablePage(tableWith('mp1', [], { station: 'Bor' }));
    expect(page).toMatch(/<th scope="rowgroup"[^>]*>Bor<\/th>/);
    expect(page).toContain('<th scope="row">S1</th>');
  });
});

describe('defaults', () => {
  const signals = [
    { name: 'L1', kind: 'exit', hazards: [], gradient: 2 },
    { name: 'L2', kind: 'exit', hazards: [] },
  ];
  const list = valueOf(readSignalList({ rules: 'mp1', signals }));

  it('are named with the signals that take them', () => {
    expect(describeDefaults(list).map(({ en }) => en)).toEqual([
      'new infrastructure',
      'gradient 0 ‰ (L2)',
      'the EoA may be set back (all signals)',
    ]);
    expect(reportOf({ list }, 'en').signals.map(({ defaults }) => defaults)).toEqual([
      { allowShift: true },
      { gradient: 0, allowShift: true },
    ]);
  });
});

describe('a name', () => {
  const read = (name, more) => readSignalList(documentWith('mp1', [], { name, ...more }));

  it('loses the spaces around it, and has no control character', () => {
    expect(valueOf(read(' S 1 ')).signals[0].name).toBe('S 1');
    expect(read('S\x071').problems[0].message.en).toContain('control character');
  });

  it('is cut short in a complaint', () => {
    expect(read('x'.repeat(500)).problems[0].message.en.length).toBeLessThan(200);
  });
});
