import { describe, expect, it } from 'vitest';
import { alderValley, resultOf, trackFrom } from './layouts.ts';
import { buffer, crossing, fouling, opposing, shunting } from './support.ts';

const listedAt = (id, change) => resultOf(alderValley(change), id).listed;
const hazardsAt = (id, type, change) => listedAt(id, change).hazards.filter((hazard) => hazard.type === type);
const inSvetlov =
  (change) =>
  (_, { stations }) =>
    change(stations[2]);

/** Puts a node into the track that leads on from an exit signal. */
function insertBeyond(station, signal, name, node) {
  const track = trackFrom(station, signal);
  station.nodes[name] = { row: station.nodes[signal].row, ...node };
  station.tracks.push({ ...track, to: name });
  track.from = name;
}

describe('a fouling point', () => {
  it('is flank-protected behind a derailer', () => {
    const change = (station) => insertBeyond(station, 'L2', 'K', { at: 280, derailer: 'Vk1' });
    expect(hazardsAt('bukovice/L2', 'fouling-point', change)).toEqual([
      fouling(25, { name: 'V2', routeSpeed: 80, protection: 'flank', track: '1' }),
    ]);
  });

  it('is not protected by a derailer on another track', () => {
    const change = inSvetlov((station) => insertBeyond(station, 'L3', 'K', { at: 290, derailer: 'Vk1' }));
    expect(hazardsAt('svetlov/L2', 'fouling-point', change)[0]).toEqual(
      fouling(25, { name: 'V3', routeSpeed: 80, track: '1' }),
    );
  });

  it('is not protected by points that lead into the route in both positions', () => {
    const hazards = hazardsAt('bukovice/L2', 'fouling-point', (station) => {
      insertBeyond(station, 'L2', 'V3', { at: 280, points: 3, fouling: 20 });
      insertBeyond(station, 'V2', 'V4', { at: 440, points: 4 });
      station.nodes.bypass = { at: 380, row: 1 };
      station.tracks.push(
        { from: 'V3', to: 'bypass', speed: 50, section: 'V2' },
        { from: 'bypass', to: 'V4', speed: 50, section: 'V2' },
      );
    });
    expect(hazards.filter(({ protection }) => !protection)).toEqual([
      fouling(25, { name: 'V2', routeSpeed: 80, track: '1' }),
      fouling(125, { name: 'V4', routeSpeed: 80, track: '1' }),
    ]);
  });

  it.each([
    [1, 2],
    [2, 1],
  ])('names the endangered tracks %i and %i in rising order', (straight, loop) => {
    const change = inSvetlov((station) => {
      for (const track of station.tracks) if (track.speed === 50) track.speed = 80;
      trackFrom(station, 'S1').number = straight;
      trackFrom(station, 'S2').number = loop;
    });
    expect(hazardsAt('svetlov/L3', 'fouling-point', change)).toEqual([
      fouling(85, { name: 'V4', routeSpeed: 80, track: '1, 2' }),
    ]);
  });
});

it('a shunting signal that faces the other way is an opposing one', () => {
  const hazards = hazardsAt('bukovice/L1', 'shunting-signal', (station) => {
    insertBeyond(station, 'V2', 'Se1', { at: 400 });
    station.signals.push({ name: 'Se1', kind: 'shunt', node: 'Se1', facing: 'down' });
  });
  expect(hazards).toEqual([shunting(130)]);
});

it.each([
  ['L1', 300, [30]],
  ['L1', 270, [0]],
  ['L1', 260, []],
  ['S1', -300, [30]],
  ['S1', -270, [0]],
  ['S1', -260, []],
])('from %s, a road across the station at %d m lies %j m ahead', (signal, at, distances) => {
  const change = (station) => (station.crossings = [{ name: 'P1', at }]);
  expect(hazardsAt(`bukovice/${signal}`, 'level-crossing', change)).toEqual(
    distances.map((distance) => crossing(distance, { name: 'P1' })),
  );
});

// At 35 ‰ the protective length is 100 m × 1.3⁷, or 627.5 m.
it.each([
  [500, 0, true],
  [501, 0, false],
  [627, -35, true],
  [628, -35, false],
])('a hazard %d m beyond a signal that is approached at %d ‰ is listed: %s', (distance, gradient, listed) => {
  const hazards = hazardsAt('bukovice/L1', 'opposing-signal', (station, { lines }) => {
    station.nodes.S.at = 270 + distance;
    trackFrom(station, 'S1').gradient = gradient;
    delete lines[1].gradients;
  });
  expect(hazards).toEqual(listed ? [opposing(distance, { name: 'S' })] : []);
});

describe('the gradient', () => {
  it('before the signal is stated only where it is the steeper fall', () => {
    const listed = (gradient) =>
      listedAt('bukovice/L1', (station) => (trackFrom(station, 'S1').gradient = gradient));
    expect(listed(-3)).toMatchObject({ gradient: 0, approachGradient: -3 });
    expect(listed(0)).not.toHaveProperty('approachGradient');
    expect(listed(3)).not.toHaveProperty('approachGradient');
  });

  it('of level track is 0 in both directions', () => {
    expect(['L1', 'S1'].map((name) => listedAt(`bukovice/${name}`).gradient)).toEqual([0, 0]);
  });

  it('is that of the track where a signal stands at its buffer stop', () => {
    const listed = listedAt('dubna/L1', (_, { stations: [, , , station] }) => {
      delete station.nodes.V2;
      delete station.nodes.end;
      station.tracks = station.tracks.filter(({ section }) => section !== 'V2');
      trackFrom(station, 'S1').gradient = -2;
    });
    expect(listed).toMatchObject({ gradient: -2, hazards: [buffer(0)] });
  });
});

describe('the end of a platform', () => {
  it('is the one nearer to the signal', () => {
    // The platform runs from -20 to 160, between signals at -270 and 270.
    expect(['L1', 'S1'].map((name) => listedAt(`amalin/${name}`).platformEnd)).toEqual([110, 250]);
  });

  it('is that of the nearer of two platforms', () => {
    // Signal L of Světlov is at km 11.980, and the halts end at km 11.800 and 11.920.
    const halt = (id, km) => ({ id, name: id, genitive: id, locative: id, km, length: 60 });
    const listed = listedAt('svetlov/L', (_, { lines }) => {
      lines[1].halts = [halt('bor', 11.77), halt('lom', 11.89)];
      lines[1].gradients.push({ km: 11.83, gradient: 0 });
    });
    expect(listed.platformEnd).toBe(60);
  });

  it('is not stated where none is near', () => {
    expect(listedAt('svetlov/L')).not.toHaveProperty('platformEnd');
  });
});

it('a block signal takes the name of its post', () => {
  expect(listedAt('kamenec/Lo').name).toBe('Lo Kamenec');
});
