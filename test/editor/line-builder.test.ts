import { expect, test } from 'vitest';
import { parseTimeOfDay } from '../../machines/common/time.ts';
import { complete } from '../../machines/common/work.ts';
import { suggestCaseForms } from '../../machines/editor/case-forms.ts';
import { buildLine } from '../../machines/editor/line-builder.ts';
import { planTrain } from '../../machines/editor/plan-train.ts';
import { tryWithBots } from '../../machines/editor/trial.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import { phrasebook, rules, scenarioOf } from '../support/content.ts';
import { local } from '../support/trains.ts';

const BLOCKS = ['telephone', 'semi-automatic', 'automatic-post', 'automatic'];
const trial = (document) =>
  complete(tryWithBots({ scenario: scenarioOf(document), seed: 1, rules, phrasebook }));
const section = (block, tracks, more = {}) => ({ block, tracks, km: 6, speed: 80, ...more });
const stationsOf = (template) =>
  ['Lhota', 'Borek', 'Janov'].map((name) => ({ ...suggestCaseForms(name), template }));

/** A stopping train and a goods train that meet in the middle. */
function tryLine(template, sections) {
  const layout = buildLine({ stations: stationsOf(template), sections });
  const lines = layout.stations.slice(1).map(({ id }, index) => ({ ends: [layout.stations[index].id, id] }));
  const run = (number, category, from, to) =>
    planTrain(
      { places: layout.stations, lines },
      { number, category, from, to, departure: parseTimeOfDay('7:10') },
    );
  return trial({
    layout,
    trains: [run('4501', 'Os', 'lhota', 'janov'), run('66002', 'Pn', 'janov', 'lhota')],
  });
}

const WORKED = { workable: true, trains: 2, stuck: [], findings: [] };

test.each(
  ['loop', 'three-tracks', 'four-tracks'].flatMap((template) => BLOCKS.map((block) => [template, block])),
)('bots work %s stations under %s block, on single and double track', (template, block) => {
  const fitted = { blockPost: suggestCaseForms('Skalka'), halt: suggestCaseForms('Zálesí'), crossing: true };
  const [single, double] = template.includes('-t') ? [fitted, {}] : [{}, fitted];
  expect(tryLine(template, [section(block, 1, single), section(block, 2, double)])).toMatchObject(WORKED);
});

test('bots work a line whose sections differ', () => {
  expect(tryLine('three-tracks', [section('automatic', 2), section('telephone', 2)])).toMatchObject(WORKED);
});

test('bots work hand-worked stations, which need single track and telephone working', () => {
  const plain = section('telephone', 1);
  expect(tryLine('hand-worked', [plain, { ...plain, crossing: true }])).toMatchObject(WORKED);
  expect(() => tryLine('hand-worked', [plain, section('automatic', 1)])).toThrow(/worked by telephone/);
});

test('stations that are too close are refused', () => {
  const sections = [section('telephone', 1, { km: 0.3 }), section('telephone', 1)];
  expect(readLayout(buildLine({ stations: stationsOf('loop'), sections })).ok).toBe(false);
});

test('a trial names the train that cannot get through, and the event that never begins', () => {
  const script = [
    { type: 'train-defect', at: '7:06', train: 4501, minutes: 90 },
    { type: 'signal-dark', on: { train: 4501, arrives: 'bukovice' }, signal: 'svetlov/L' },
  ];
  expect(trial({ end: '7:40', trains: [local(4501, '7:10', '7:14')], script })).toMatchObject({
    workable: false,
    stuck: ['4501'],
    unplayed: [1],
  });
});

test.each([
  ['Lhota', 'Lhoty', 'Lhotě', 'Lhotě'],
  ['Praha', 'Prahy', 'Praze', 'Praze'],
  ['Bukovice', 'Bukovic', 'Bukovicím', 'Bukovicích'],
  ['Benešov', 'Benešova', 'Benešovu', 'Benešově'],
  ['Liberec', 'Liberce', 'Liberci', 'Liberci'],
  ['Písek', 'Písku', 'Písku', 'Písku'],
  ['Plzeň', 'Plzně', 'Plzni', 'Plzni'],
  ['Brno', 'Brna', 'Brnu', 'Brně'],
  ['Břeclav', 'Břeclavi', 'Břeclavi', 'Břeclavi'],
  ['Rokycany', 'Rokycan', 'Rokycanům', 'Rokycanech'],
  ['Česká Třebová', 'České Třebové', 'České Třebové', 'České Třebové'],
  ['České Budějovice', 'Českých Budějovic', 'Českým Budějovicím', 'Českých Budějovicích'],
  ['Ústí nad Labem', 'Ústí nad Labem', 'Ústí nad Labem', 'Ústí nad Labem'],
  ['Horní Planá', 'Horní Plané', 'Horní Plané', 'Horní Plané'],
])('%s: z %s, k %s, v %s', (name, genitive, dative, locative) => {
  expect(suggestCaseForms(name)).toEqual({ name, genitive, dative, locative });
});
