import { seededRandom } from '../../machines/common/random.ts';
import { formatMinute } from '../../machines/common/time.ts';
import { equippedLinden } from '../procedures/linden.ts';
import { train } from './trains.ts';

/** A shift on the Habrov line with a random task at one station, a PMD from the other, and passenger trains in between. */
export function shuntingShift(seed) {
  const random = seededRandom(seed, 'shunting');
  const pick = (items) => items[Math.floor(random() * items.length)];
  const at = (minutes) => formatMinute((7 * 60 + minutes) * 60);
  const [station, other] = pick([
    ['lipova', 'tisova'],
    ['tisova', 'lipova'],
  ]);
  const stations = ['habrov', 'lipova', 'tisova', 'zatisi'];
  const passenger = Array.from({ length: 4 }, (_, index) => {
    const start = 4 + index * 28 + Math.floor(random() * 12);
    const way = index % 2 === seed % 2 ? stations : stations.toReversed();
    const calls = way.map(
      (place, stop) =>
        `${place} ${stop % 3 === 0 ? at(start + stop * 8) : `${at(start + stop * 8 - 1)}-${at(start + stop * 8)}`} #1`,
    );
    return train(100 + index, 'Os', calls);
  });
  const [carried, standing] = [
    ['a', 'b', 'c'],
    ['x', 'y'],
  ];
  const from = pick(
    stations.filter(
      (place) => Math.abs(stations.indexOf(place) - stations.indexOf(station)) === 1 && place !== other,
    ),
  );
  const freight = train(900, 'Mn', [`${from} 7:02 #2`, `${station} 7:10-7:50 #3`, `${other} 7:58 #2`], {
    length: 100,
    vehicles: [{ id: 'E', kind: 'engine' }, ...carried],
  });
  const chosen = (ids) => ids.filter(() => random() < 0.5);
  const towards = pick(
    stations.filter((place) => Math.abs(stations.indexOf(place) - stations.indexOf(other)) === 1),
  );
  const km = { habrov: 3.5, lipova: 9, tisova: 9, zatisi: 14 }[towards];
  return {
    seed,
    layout: seed % 3 === 0 ? equippedLinden() : 'linden-branch',
    end: '16:00',
    randomDelays: { chance: 0.4, upTo: 8 },
    trains: [...passenger, freight],
    standing: [
      { station, track: 5, vehicles: standing },
      { station: other, track: 3, vehicles: [{ id: 'P', kind: 'engine' }, 'p'] },
    ],
    shunting: [
      { station, after: [900], leave: { 5: chosen(carried), 3: chosen(standing) }, forms: [900] },
      {
        station: other,
        at: at(Math.floor(random() * 60)),
        engine: 'P',
        pmd: { towards, km, track: 3, minutes: 16, work: pick([1, 3, 15]), special: random() < 0.3 },
      },
    ],
  };
}
