import type { Path, Problems } from '../../common/checked.ts';
import { obtain, pairs, unique } from '../../common/collections.ts';
import type { Direction } from '../drawing-types.ts';
import { fromKmh, type Metres } from '../units.ts';
import { findNode } from './build-station.ts';
import { addEdge, addNode, opposite, placeOf } from './graph.ts';
import type { Edge, Layout, Line, Place, Signal, TrackNode } from './model.ts';
import type { LineDocument } from './schema.ts';

/** Line posts and halts keep this far from the entry signals and from each other. */
const MIN_SPACING: Metres = 50;

const metres = (km: number): Metres => Math.round(km * 1000);

/** Joins two stations with the track, posts, block sections and telephone circuits between them. */
export function buildLine(layout: Layout, document: LineDocument, path: Path, problems: Problems): void {
  const start = findEnd(layout, document, 'from', path, problems);
  const end = findEnd(layout, document, 'to', path, problems);
  if (!start || !end) return;
  if (metres(end.km) - metres(start.km) < MIN_SPACING) {
    problems.add(
      path,
      'A line runs towards higher kilometres: "to" must lie beyond "from".',
      'Trať vede ve směru rostoucí kilometráže: „to“ musí ležet za „from“.',
    );
    return;
  }
  checkSpacing(document, start, end, path, problems);
  if (problems.any) return;

  const posts: Place[] = [
    ...document.blockPosts.map(({ keeper, ...post }): Place => ({
      ...post,
      kind: 'block-post',
      surname: keeper,
    })),
    ...document.crossings.map(({ id, number: name, km, keeper: surname }): Place => {
      return { id, kind: 'crossing', name, genitive: name, locative: name, km, surname };
    }),
  ].sort((a, b) => a.km - b.km);
  const halts = document.halts.map(({ id, name, genitive, locative, dative, km }): Place => {
    return { id, kind: 'halt', name, genitive, locative, dative, km };
  });
  for (const place of [...posts, ...halts]) layout.places.set(place.id, place);

  const line: Line = {
    id: document.id,
    ends: [document.from.station, document.to.station],
    edges: layTrack(layout, document, start, end, posts),
    blockSections: [],
    posts,
    halts,
    circuit: `${document.id}/line`,
  };
  layout.lines.set(line.id, line);
  wireCircuits(layout, line);
}

function findEnd(
  layout: Layout,
  document: LineDocument,
  side: 'from' | 'to',
  path: Path,
  problems: Problems,
) {
  const { station, node: name } = document[side];
  const node = findNode(layout, station, name, [...path, side], problems);
  const outward: Direction = side === 'from' ? 1 : -1;
  if (!node || (node.edges[outward].length === 0 && node.signals[opposite(outward)]?.kind === 'entry'))
    return node;
  return problems.add(
    [...path, side],
    `A line must join "${station}" at a free outer end with an entry signal; "${name}" is not one.`,
    `Trať musí do stanice „${station}“ ústit na volném konci s vjezdovým návěstidlem; „${name}“ jím není.`,
  );
}

function checkSpacing(
  document: LineDocument,
  start: TrackNode,
  end: TrackNode,
  path: Path,
  problems: Problems,
) {
  const sites = (['blockPosts', 'crossings', 'halts'] as const)
    .flatMap((list) =>
      document[list].map((site, index) => {
        const reach = 'length' in site ? site.length / 2 : 0;
        return { at: metres(site.km), reach, id: site.id, path: [...path, list, index, 'km'] };
      }),
    )
    .sort((a, b) => a.at - b.at);
  let taken = metres(start.km);
  for (const site of sites) {
    if (site.at - site.reach < taken + MIN_SPACING || site.at + site.reach > metres(end.km) - MIN_SPACING) {
      const range = `${start.km.toFixed(3)}–${end.km.toFixed(3)}`;
      problems.add(
        site.path,
        `"${site.id}" must lie within km ${range}, at least ${MIN_SPACING} m from the signals and from its neighbours.`,
        `„${site.id}“ musí ležet v km ${range}, nejméně ${MIN_SPACING} m od návěstidel a od svých sousedů.`,
      );
    }
    taken = Math.max(taken, site.at + site.reach);
  }
}

/** Cuts the line wherever something stands, the gradient changes or a post's sight ends. */
function layTrack(
  layout: Layout,
  document: LineDocument,
  start: TrackNode,
  end: TrackNode,
  posts: Place[],
): Edge[] {
  const [first, last] = [metres(start.km), metres(end.km)];
  const { sightMetres } = layout.localRules;
  const lookouts = [
    { id: document.from.station, at: first },
    ...posts.map((post) => ({ id: post.id, at: metres(post.km) })),
    { id: document.to.station, at: last },
  ];
  const gradients = document.gradients.toSorted((a, b) => a.km - b.km);
  const cuts = unique([
    ...lookouts.flatMap(({ at }) => [at - sightMetres, at, at + sightMetres]),
    ...gradients.map(({ km }) => metres(km)),
    ...document.halts.flatMap(({ km, length }) => [metres(km) - length / 2, metres(km) + length / 2]),
  ]).filter((at) => at > first && at < last);

  const inner = cuts
    .sort((a, b) => a - b)
    .map((at) => {
      const place = posts.find((post) => metres(post.km) === at);
      const node = addNode(layout, { id: `${document.id}/${at}`, km: at / 1000, row: start.row, place });
      if (place?.kind === 'block-post') addBlockSignals(layout, node, place);
      return node;
    });
  return pairs([start, ...inner, end]).map(([from, to], index) => {
    const length = Math.round((to.km - from.km) * 10_000) / 10;
    const middle = metres(from.km) + length / 2;
    const halt = document.halts.find(({ km, length: span }) => Math.abs(metres(km) - middle) < span / 2);
    const haltStart = halt ? metres(halt.km) - halt.length / 2 - metres(from.km) : 0;
    const id = `${document.id}/edge-${index + 1}`;
    return addEdge(layout, {
      id,
      from,
      to,
      length,
      speed: fromKmh(document.speed),
      gradient: gradients.findLast(({ km }) => metres(km) < middle)?.gradient ?? 0,
      section: id,
      watchers: lookouts.filter(({ at }) => Math.abs(at - middle) < sightMetres).map((lookout) => lookout.id),
      line: document.id,
      platform: halt && { place: halt.id, start: haltStart, end: haltStart + halt.length },
    });
  });
}

function addBlockSignals(layout: Layout, node: TrackNode, post: Place): void {
  for (const [name, facing] of [
    ['Lo', 1],
    ['So', -1],
  ] as const) {
    const signal: Signal = { id: `${post.id}/${name}`, name, kind: 'block', place: post.id, node, facing };
    node.signals[facing] = signal;
    layout.signals.set(signal.id, signal);
  }
}

function wireCircuits(layout: Layout, line: Line): void {
  const everyone = [line.ends[0], ...line.posts.map((post) => post.id), line.ends[1]];
  layout.circuits.set(line.circuit, { id: line.circuit, kind: 'line', line, posts: everyone });
  for (const post of everyone) obtain(layout.linesAt, post, () => []).push(line);

  const boundaries = pairs(everyone.filter((post) => placeOf(layout, post).kind !== 'crossing'));
  line.blockSections = boundaries.map((ends, index) => {
    const id = `${line.id}/block-${index + 1}`;
    if (boundaries.length > 1) layout.circuits.set(id, { id, kind: 'block', line, posts: ends });
    const first = line.edges.findIndex((edge) => edge.from.place?.id === ends[0]);
    const edges = line.edges.slice(first, line.edges.findIndex((edge) => edge.to.place?.id === ends[1]) + 1);
    return { id, line: line.id, ends, edges, circuit: boundaries.length > 1 ? id : line.circuit };
  });
}
