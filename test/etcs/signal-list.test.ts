import { describe, expect, it } from 'vitest';
import { assess } from '../../machines/etcs/assess.ts';
import { readSignalList } from '../../machines/etcs/list/read-signal-list.ts';
import { derailer, documentWith, dynamic, facing, fouling, listWith, opposing } from './support.ts';

function problemOf(document) {
  const { ok, problems } = readSignalList(document);
  expect(ok).toBe(false);
  const [{ path, message }] = problems;
  expect(message.cs).not.toBe(message.en);
  return `${path.join('.')}: ${message.en}`;
}

const cut = (from, to) => ({ shortened: { from, to, reason: 'No room.' } });

describe('a missing or impossible value is an error that names the signal', () => {
  it.each([
    ['mp1', [fouling(-1)], {}, /hazards\.0\.distance: Signal S1: Too small/],
    ['mp1', [fouling(undefined)], {}, /distance: Signal S1: This value is missing/],
    ['mp1', [fouling('far')], {}, /Signal S1: "far" is not a number/],
    ['mp1', [fouling('1,234')], {}, /Signal S1: "1,234" could mean thousands or decimals/],
    ['mp1', [fouling(NaN)], {}, /distance: Signal S1: /],
    ['mp1', [fouling(50, { routeSpeed: null })], {}, /Signal S1: A fouling-point needs routeSpeed/],
    ['mp1', [dynamic(50, { absorbs: undefined })], {}, /Signal S1: A dynamic-buffer needs absorbs/],
    ['mp1', [derailer(50, { protection: 'flank' })], {}, /Signal S1: A derailer cannot have protection/],
    ['mp1', [opposing(50, { protection: 'flank' })], {}, /Signal S1: .*only by an exclusion/],
    ['mp1', [opposing(50, { protection: 'exclusion', middleSection: 30 })], {}, /Signal S1: middleSection/],
    ['mp1', [{ type: 'tunnel', distance: 5 }], {}, /type: Signal S1: .*fouling-point/],
    ['mp1', undefined, {}, /hazards: Signal S1: This value is missing/],
    ['mp1', [], { kind: undefined }, /kind: Signal S1: /],
    ['mp1', [], { name: undefined }, /name: Signal #1: This value is missing/],
    ['mp1', [], { gradent: -10 }, /Signal S1: Unknown key: gradent/],
    ['mp1', [], { gradient: -61 }, /gradient: Signal S1: /],
    ['mp1', [], { trackLength: 900 }, /Signal S1: trackLength needs longestTrain/],
    ['mp1', [], { longestTrain: 600 }, /Signal S1: longestTrain needs trackLength/],
    ['mp1', [], { shortened: { from: 75, to: 70 } }, /shortened\.reason: Signal S1: /],
    ['mp1', [], cut(75, 75), /Signal S1: A shortened length must be less/],
    ['mp1', [], cut(80, 70), /Signal S1: 80 m is not a required length/],
    ['ztp8', [], cut(100, 74.9), /Signal S1: Point 4a/],
    ['ztp8', [], cut(90, 80), /Signal S1: Point 4a/],
    ['mp1', [], { name: 12, gradient: 61 }, /gradient: Signal 12: /],
    ['mp1', [], { name: ' S2 ', gradient: 61 }, /gradient: Signal S2: /],
    ['mp1', [], { name: ' ' }, /name: Signal #1: This text is empty/],
    ['mp1', [], { allowShift: 'perhaps' }, /allowShift: Signal S1: .*expected boolean/],
    ['mp1', [], { allowShift: ['yes'] }, /allowShift: Signal S1: .*expected boolean/],
    ['mp1', [null], {}, /hazards\.0: Signal S1: .*expected object/],
    ['mp1', ['derailer'], {}, /hazards\.0: Signal S1: .*expected object/],
    ['mp1', [['derailer', 50]], {}, /hazards\.0: Signal S1: .*expected object/],
    ['interim', [], cut(75, 70), /Signal S1: The interim rules allow no shortened length/],
  ])('%s, %j, %j', (rules, hazards, signal, expected) => {
    expect(problemOf(documentWith(rules, hazards, signal))).toMatch(expected);
  });
});

it.each([
  [{ rules: undefined }, /^rules: Name the rule set/],
  [{ version: 2 }, /^version: /],
  [{ signals: [] }, /^signals: The list has no signal/],
  [{ lengths: { 15: 60 } }, /^lengths\.15: .*fixed at 75 m/],
  [{ lengths: { 10: 75 } }, /^lengths\.10: .*less than the 75 m/],
  [{ signals: Array(2).fill({ name: 'L', kind: 'exit', hazards: [] }) }, /^signals\.1\.name: .*used twice/],
])('a list with %j is refused', (change, expected) => {
  expect(problemOf({ ...documentWith('mp1', []), ...change })).toMatch(expected);
});

it.each([
  ['68,5', 68.5],
  [' 68.5 m', 68.5],
  ['1 200', 1200],
  ['1.200,5', 1200.5],
  ['1,200.5', 1200.5],
  ['0,125', 0.125],
])('reads the distance %j as %d', (typed, distance) => {
  expect(listWith('mp1', [derailer(typed)]).signals[0].hazards[0].distance).toBe(distance);
});

it.each([
  ['yes', true],
  [' Ano ', true],
  [1, true],
  ['ne', false],
  [0, false],
])('reads the answer %j as %s', (typed, expected) => {
  expect(listWith('mp1', [], { sighting: typed }).signals[0].sighting).toBe(expected);
});

it.each([
  ['•', 'any'],
  ['+', 'plus'],
  [' - ', 'minus'],
  ['−', 'minus'],
])('reads points held in %j as %s', (typed, expected) => {
  expect(listWith('mp1', [facing(10, { held: typed })]).signals[0].hazards[0].held).toBe(expected);
});

it('reads Czech words, in any case and without diacritics', () => {
  const hazards = [{ type: 'NAMEZNIK', name: 24, distance: 68, routeSpeed: '80 km/h', protection: 'Výluka' }];
  expect(listWith('ZTP 8', hazards, { kind: 'Cestové', gradient: '−5 ‰', allowShift: 'NEPRAVDA' })).toEqual(
    listWith('ztp8', [fouling(68, { name: '24', routeSpeed: 80, protection: 'exclusion' })], {
      kind: 'route',
      gradient: -5,
      allowShift: false,
    }),
  );
});

it('says so when another rule set does not apply the list’s shortened length', () => {
  const [signal] = listWith('mp1', [fouling(60)], cut(100, 60)).signals;
  const { releaseSpeed, reasons } = assess(signal, { rules: 'ztp8' });
  expect(releaseSpeed).toBe(0);
  expect(reasons.map(({ text }) => text.en)).toContainEqual(expect.stringContaining('not applied'));
});

it('says so when existing infrastructure has no such length as the list shortens', () => {
  const [signal] = listWith('mp1', [fouling(60)], cut(100, 60)).signals;
  const { releaseSpeed, reasons } = assess(signal, { rules: 'mp1', infrastructure: 'existing' });
  expect(releaseSpeed).toBe(0);
  expect(reasons.map(({ text }) => text.en)).toContainEqual(expect.stringContaining('not applied. 100 m'));
});
