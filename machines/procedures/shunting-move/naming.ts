import type { Fields } from '../../phrases/message.ts';
import { farNode, lineOf, otherEnd, placeOf, trackName } from '../../railway/layout/graph.ts';
import type { Layout, Signal } from '../../railway/layout/model.ts';
import { trackUnder, type Cut } from '../../railway/shunting/cut.ts';
import { lastEdge, lineBeyond, trackAtEnd, waysOf, type Way } from '../../railway/shunting/ways.ts';

export const isNamed = ({ name }: Signal, said: string | undefined): boolean =>
  name.replace(/\s/g, '').toLowerCase() === said?.toLowerCase();

/** The name of the station that an outward way points to. */
export function stationBeyond(layout: Layout, way: Way): string | undefined {
  const line = lineBeyond(way);
  return line && placeOf(layout, otherEnd(lineOf(layout, line), lastEdge(way).station ?? '')).name;
}

/** From where and to where, as a request or a consent says it (art. 665). */
export function wayFields(layout: Layout, cut: Cut, way: Way): Fields {
  const [from, to] = [trackUnder(cut), trackAtEnd(way)];
  const place = to ? undefined : stationBeyond(layout, way);
  return {
    ...(from ? { track: trackName(from) } : { origin: cut.head.edge.line ? 'line' : 'throat' }),
    ...(to ? { toTrack: trackName(to) } : place ? { place } : { end: 'buffer-stop' }),
  };
}

/** The way that a message means; undefined if the cut has none such. */
export function wayNamed(
  layout: Layout,
  station: string,
  cut: Cut,
  { track, toTrack, place, toSignal }: Fields,
): Way | undefined {
  if (track && !cut.covered.some(({ edge }) => trackName(edge) === track)) return undefined;
  const ways = waysOf(cut).filter((way) => lastEdge(way).station === station);
  const outward = ways.filter((way) => !trackAtEnd(way));
  if (toTrack) return ways.find((way) => trackName(lastEdge(way)) === toTrack);
  if (toSignal)
    return outward.find(({ edges, direction }) =>
      edges.some((edge) =>
        Object.values(farNode(edge, direction).shuntSignals).some((signal) => isNamed(signal, toSignal)),
      ),
    );
  const km = [...layout.places.values()].find(({ name }) => name === place)?.km ?? NaN;
  return (
    outward.find((way) => stationBeyond(layout, way) === place) ??
    outward.find((way) => (km - placeOf(layout, station).km) * way.direction > 0)
  );
}
