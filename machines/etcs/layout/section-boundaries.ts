// ZTP 8, point 14: on a long track, detection must change section well clear of the last facing points.
import type { Text } from '../../common/text.ts';
import { positionFor } from '../../railway/layout/flank.ts';
import { farNode, nearNode } from '../../railway/layout/graph.ts';
import type { Edge, Layout, Station } from '../../railway/layout/model.ts';
import type { Metres } from '../../railway/units.ts';
import { cs, en } from '../wording.ts';
import { prefixed } from './find-hazards.ts';
import { type Heading, toDecimetre, walk } from './walk.ts';

const LONG_TRACK: Metres = 700;
const CLEARANCE: Metres = 20;

export interface BoundaryCheck {
  clause: string;
  station: string;
  track: string;
  points: string;
  /** From the fouling point to the boundary of the track's section. */
  distance: Metres;
  ok: boolean;
  text: Text;
}

/** Looks outwards from one end of a track, as far as the points that an arriving train last meets facing. */
function checkEnd(station: Station, track: Edge, outward: Heading): BoundaryCheck[] {
  const arrivesAtLeg = (edge: Edge) => positionFor(farNode(edge, outward).points, edge) !== undefined;
  const edges = walk(nearNode(track, outward), outward, Infinity, (edge) => {
    const node = nearNode(edge, outward);
    if (node === nearNode(track, outward)) return edge === track;
    return edge.station === station.id && node.edges[outward === 1 ? -1 : 1].length === 1;
  });
  const ends = [...edges].map(([edge, start]) => ({ edge, end: start + edge.length }));
  const boundary = Math.max(
    ...ends.filter(({ edge }) => edge.section === track.section).map(({ end }) => end),
  );
  return ends.flatMap(({ edge, end }) => {
    const { points } = farNode(edge, outward);
    if (!points || !arrivesAtLeg(edge)) return [];
    const distance = toDecimetre(end - points.fouling - boundary);
    const [name, number] = [prefixed('V', points.name), track.track ?? ''];
    const text = {
      en: en`${station.name}, track ${number} (${track.length} m): its section ends ${distance} m from the fouling point of ${name}; ${CLEARANCE} m is needed.`,
      cs: cs`${station.name}, kolej ${number} (${track.length} m): její úsek končí ${distance} m od námezníku ${name}; je třeba ${CLEARANCE} m.`,
    };
    const ok = distance >= CLEARANCE;
    return [{ clause: 'ZTP 8, 14', station: station.name, track: number, points: name, distance, ok, text }];
  });
}

export const checkSectionBoundaries = (layout: Layout): BoundaryCheck[] =>
  [...layout.stations.values()].flatMap((station) =>
    station.tracks
      .filter(({ length }) => length > LONG_TRACK)
      .flatMap((track) => [...checkEnd(station, track, -1), ...checkEnd(station, track, 1)]),
  );
