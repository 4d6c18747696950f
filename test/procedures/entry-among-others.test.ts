import { describe, expect, it } from 'vitest';
import { entryChecks, exitChecks, servesTrain } from '../../machines/procedures/entry/conditions.ts';
import { emptyStationKnowledge } from '../../machines/procedures/station-knowledge.ts';
import { scenarioOf } from '../support/content.ts';
import { train } from '../support/trains.ts';
import { goods, riverWith } from './river.ts';

const { layout, timetable } = scenarioOf({
  layout: riverWith(({ javorna, rybna }) => {
    javorna.simultaneousEntries = false;
    rybna.signals = rybna.signals.filter(({ name }) => name !== 'S2');
  }),
  trains: [
    goods(60001, ['kozlov 7:03', 'mlynec pass 7:13', 'nivice 7:23']),
    train(4001, 'Os', ['kozlov 7:13', 'mlynec 7:21-7:22', 'nivice 7:30']),
    train(4002, 'Os', ['nivice 7:03', 'mlynec 7:11-7:12', 'kozlov 7:20-7:21', 'javorna 7:29']),
    goods(85001, ['kozlov 7:03 #3', 'rybna pass 7:13', 'strizov pass 7:20', 'trebel 7:27']),
    goods(85002, ['rybna 7:33', 'kozlov 7:43']),
  ],
});

const way = (signal, to) => layout.routes.get(`${signal}>${to}`);
const knowing = ({ station }, facts) => ({
  ...emptyStationKnowledge(layout.stations.get(station)),
  ...facts,
});
const unmet = (checks) => checks.flatMap(({ rule, met }) => (met ? [] : rule));

/** The rules that letting a train in would break, given what else its dispatcher knows. */
const entering = (number, route, facts, more = {}) =>
  unmet(
    entryChecks(knowing(route, facts), timetable, {
      route,
      service: timetable.services.get(number),
      passes: false,
      occupied: false,
      stoppedAtSignal: false,
      alternatives: [],
      ...more,
    }),
  );
const leaving = (number, route, facts) => unmet(exitChecks(knowing(route, facts), route, number));

describe('simultaneous movements (art. 558)', () => {
  const [ENTRY, EXIT] = [way('rybna/L', 1), way('rybna/L1', 'rybna-strizov')];

  it.each([
    ['85001', []],
    ['85003', ['simultaneous-routes']],
  ])("85001's exit and entry, beside the other route of %s, break %j", (other, rules) => {
    expect(leaving('85001', EXIT, { arriving: [{ train: other, route: ENTRY, passes: false }] })).toEqual(
      rules,
    );
    expect(entering('85001', ENTRY, { departing: [{ train: other, route: EXIT }] })).toEqual(rules);
  });

  it('a train that leaves has no signal to overrun, so it may follow another out', () => {
    const departing = [{ train: '85003', route: way('rybna/L2', 'rybna-strizov') }];
    expect(leaving('85001', EXIT, { departing })).toEqual([]);
  });

  it('an entry that ends at a buffer stop endangers no other route', () => {
    const facts = {
      departing: [{ train: '60003', route: way('javorna/L4', 'javorna-kozlov/2') }],
      told: [{ train: '4002', notice: 'dead-end-track' }],
    };
    expect(entering('4002', way('javorna/1S', 5), facts)).toEqual([]);
  });
});

// At Mlýnec the tracks lie 3, 1, 2, 4 from the building.
describe('a train on the same track is not in front of the passengers (art. 514, 519, 520)', () => {
  const arriving = (other, track) => ({
    arriving: [{ train: other, route: way('mlynec/2S', track), passes: false }],
  });

  it.each([
    ['4001', '60001', 3],
    ['60001', '4002', 2],
  ])('%s is let onto track 1 while %s arrives there, but not on track %i', (number, other, track) => {
    expect(entering(number, way('mlynec/1L', 1), arriving(other, 1))).toEqual([]);
    expect(entering(number, way('mlynec/1L', 1), arriving(other, track))).toEqual(['passengers-endangered']);
  });

  it.each([
    ['1', []],
    ['2', ['passengers-not-warned']],
  ])('4001 is let onto track 1 with a train at platform %s, which breaks %j', (track, rules) => {
    const atPlatform = [{ train: '4002', track, boarding: true, warned: false }];
    expect(entering('4001', way('mlynec/1L', 1), { atPlatform })).toEqual(rules);
  });
});

it.each([
  ['60001', []],
  ['60003', ['entry-behind-departing-train']],
])(
  '60001 enters an occupied track from which %s has been let go, which breaks %j (art. 532)',
  (other, rules) => {
    const facts = {
      departing: [{ train: other, route: way('mlynec/L1', 'mlynec-nivice/1') }],
      told: [{ train: '60001', notice: 'occupied-track' }],
    };
    expect(entering('60001', way('mlynec/1L', 1), facts, { occupied: true })).toEqual(rules);
  },
);

describe('a train booked to pass is let in with its exit at stop (art. 469, 548)', () => {
  const ENTRY = way('strizov/L', 1);
  const own = { train: '85001', through: true };

  it.each([
    [[{ train: '85002', through: false }, own], 'entry-before-exit-signal'],
    [[{ train: '85002', through: true }], 'unscheduled-stop-not-told'],
    [[], 'unscheduled-stop-not-told'],
  ])('after the orders %j that is %s', (orders, rule) => {
    expect(entering('85001', ENTRY, { orders })).toEqual([rule]);
  });

  it('an occupied track is a matter of its own', () => {
    expect(entering('85001', ENTRY, { orders: [own] }, { occupied: true })).toEqual([
      'occupied-track-not-told',
      'entry-before-exit-signal',
    ]);
  });
});

it('a track that can only be entered from a line does not serve a train that leaves onto it', () => {
  const station = layout.stations.get('rybna');
  const service = timetable.services.get('85002');
  const serving = station.tracks.filter((track) => servesTrain(station, service, track, undefined));
  expect(serving.map(({ track }) => track)).toEqual(['1']);
});
