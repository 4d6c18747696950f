import { releaseSpeedsOf } from '../../machines/etcs/layout/release-speeds.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import { documentOf, valueOf } from '../support/content.ts';

/** Bukovice has tracks 1 (80 km/h) and 2 (50 km/h) from -270 to 270, points at ±340 and entry signals at ±550. */
export function alderValley(change = () => {}) {
  const document = documentOf('layouts/alder-valley');
  change(document.stations[1], document);
  return valueOf(readLayout(document));
}

export const resultOf = (layout, id, terms = {}) =>
  releaseSpeedsOf(layout, { rules: 'mp1', ...terms }).get(id);

/** Points 3 beyond L2 lead to a trap track, and the throat moves out to make room. */
export function addTrap(station, toe, end) {
  const { at } = station.nodes.L2;
  Object.assign(station.nodes, {
    V3: { at: at + toe, row: 1, points: 3, fouling: 20 },
    trap: { at: at + end, row: 1 },
  });
  station.nodes.V2.at = at + 105;
  station.tracks = station.tracks.filter(({ from }) => from !== 'L2');
  station.tracks.push(
    { from: 'L2', to: 'V3', speed: 50 },
    { from: 'V3', to: 'trap', speed: 40 },
    { from: 'V3', to: 'V2', speed: 50 },
  );
}

export const trackFrom = (station, node) => station.tracks.find(({ from }) => from === node);
