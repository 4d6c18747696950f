import { describe, expect, it } from 'vitest';
import { checkSectionBoundaries } from '../../machines/etcs/layout/section-boundaries.ts';
import { addTrap, alderValley, trackFrom } from './layouts.ts';

describe('point 14 of ZTP 8', () => {
  const checks = (length, clearance) =>
    checkSectionBoundaries(
      alderValley(({ nodes }) => {
        nodes.L1.at = nodes.L2.at = length - 270;
        nodes.V2.at = length - 270 + 45 + clearance;
        nodes.S.at = 700;
      }),
    ).flatMap(({ station, track, points, distance, ok }) =>
      station === 'Bukovice' && track === '1' ? [[points, distance, ok]] : [],
    );

  it('wants 20 m between the section boundary and the fouling point at each end of a track over 700 m', () => {
    expect(checks(701, 19.9)).toEqual([
      ['V1', 25, true],
      ['V2', 19.9, false],
    ]);
    expect(checks(701, 20)).toEqual([
      ['V1', 25, true],
      ['V2', 20, true],
    ]);
    expect(checks(700, 5)).toEqual([]);
  });
});

describe('the points that point 14 measures from', () => {
  const checksOf = (name, number, change) =>
    checkSectionBoundaries(alderValley(change)).flatMap(({ station, track, points, distance }) =>
      station === name && track === number ? [[points, distance]] : [],
    );

  /** Both throats move out by 100 m, and the entry signals stay. */
  function lengthen({ nodes }) {
    for (const [name, node] of Object.entries(nodes))
      if (name !== 'L' && name !== 'S') node.at += Math.sign(node.at) * 100;
  }

  it('are the last before the track, and not those farther out', () => {
    expect(checksOf('Světlov', '1', (_, { stations }) => lengthen(stations[2]))).toEqual([
      ['V2', 25],
      ['V3', 25],
    ]);
  });

  it('are not trap points, which an arriving train trails', () => {
    const checks = checksOf('Bukovice', '2', (station) => {
      lengthen(station);
      addTrap(station, 15, 95);
    });
    expect(checks).toEqual([
      ['V1', 25],
      ['V2', 105 - 45],
    ]);
  });

  it('are nearer where the track’s section runs on past the signal', () => {
    const checks = checksOf('Bukovice', '1', (station) => {
      lengthen(station);
      station.nodes.joint = { at: 380 };
      trackFrom(station, 'L1').from = 'joint';
      station.tracks.push({ from: 'L1', to: 'joint', section: '1K' });
    });
    expect(checks).toContainEqual(['V2', 15]);
  });

  it('are at one end only of a track that ends at a buffer stop', () => {
    const checks = checksOf('Dubná', '1', (_, { stations: [, , , station] }) => {
      station.nodes.L1.at = station.nodes.L2.at = 450;
      delete station.nodes.V2;
      delete station.nodes.end;
      station.tracks = station.tracks.filter(({ section }) => section !== 'V2');
      station.signals = station.signals.filter(({ name }) => name !== 'L1' && name !== 'L2');
    });
    expect(checks).toEqual([['V1', 25]]);
  });

  it('are not looked for in the next station', () => {
    const checks = checksOf('Bukovice', '1', (station) => {
      station.nodes = { L: { at: -550 }, S1: { at: -400 }, L1: { at: 400 }, S: { at: 550 } };
      station.tracks = [
        { from: 'L', to: 'S1' },
        { from: 'S1', to: 'L1', number: 1 },
        { from: 'L1', to: 'S' },
      ];
      station.signals = station.signals.filter(({ node }) => node in station.nodes);
    });
    expect(checks).toEqual([]);
  });
});

it('a track that begins at its points is measured by itself, and not along its neighbour', () => {
  const layout = alderValley((_, { stations: [station] }) => {
    Object.assign(station.nodes.V1, { at: -500 });
    Object.assign(station.nodes.end, { at: -580 });
    delete station.nodes.S1;
    station.tracks = station.tracks.filter(({ to }) => to !== 'S1');
    trackFrom(station, 'S1').from = 'V1';
    for (const track of station.tracks) if (track.section === 'V1') track.section = '1K';
    station.signals = station.signals.filter(({ name }) => name !== 'S1');
  });
  const checks = checkSectionBoundaries(layout).filter(({ points }) => points === 'V2');
  expect(checks).toMatchObject([{ station: 'Amalín', track: '1', distance: 25 }]);
});
