import { seededRandom } from '../../machines/common/random.ts';
import { formatMinute } from '../../machines/common/time.ts';
import { train } from './trains.ts';

/** Trains of every kind over parts of a chain of stations, timed with no regard for each other. */
export function randomTrains(seed, stations, count, { from = 7 * 3600 + 300, within = 3600 } = {}) {
  const random = seededRandom(seed, 'timetable');
  const pick = (items) => items[Math.floor(random() * items.length)];
  return Array.from({ length: count }, (_, index) => {
    const category = pick(['Os', 'Os', 'R', 'Pn', 'Mn', 'Lv']);
    const first = Math.floor(random() * (stations.length - 1));
    const way = stations.slice(first, first + 2 + Math.floor(random() * (stations.length - first)));
    if (random() < 0.5) way.reverse();
    let time = from + random() * within;
    const calls = way.map(([place, km], stop) => {
      if (stop > 0)
        time += Math.abs(km - way[stop - 1][1]) * (category === 'Os' || category === 'R' ? 55 : 75) + 40;
      const arrival = formatMinute(time);
      if (stop === 0 || stop === way.length - 1) return `${place} ${arrival}`;
      if (category !== 'Os' && random() < 0.6) return `${place} pass ${arrival}`;
      return `${place} ${arrival}-${formatMinute((time += 60 + random() * 240))}`;
    });
    const early = category === 'Mn' ? { ready: formatMinute(from) } : {};
    return train(1000 + index, category, calls, early);
  });
}
