import type { Path, Problems } from '../../common/checked.ts';
import { obtain, pairs } from '../../common/collections.ts';
import type { Direction } from '../drawing-types.ts';
import { checkSpacing, checkSystem } from './check-line.ts';
import { addCircuit, carries, hasBlockEquipment, opposite } from './graph.ts';
import { layTrack } from './lay-track.ts';
import type { Layout, Line, Place } from './model.ts';
import type { LineDocument, LineEnd } from './schema.ts';
import { findNode } from './station-equipment.ts';

interface TrackPlan {
  id: string;
  from: LineEnd;
  to: LineEnd;
  double?: Line['double'];
  path: Path;
}

function plansOf({ id, from, to, tracks }: LineDocument, path: Path, problems: Problems): TrackPlan[] {
  if (from && to && !tracks) return [{ id, from, to, path }];
  if (!tracks || from || to) {
    problems.add(
      path,
      'Give "from" and "to" for a single line, or "tracks" for a double one.',
      'U jednokolejné trati uveďte „from“ a „to“, u dvoukolejné „tracks“.',
    );
    return [];
  }
  return tracks.map((track, index) => {
    const other = `${id}/${tracks[1 - index]?.number}`;
    const double = { number: String(track.number), right: track.direction === 'up' ? 1 : -1, other } as const;
    return {
      id: `${id}/${track.number}`,
      from: track.from,
      to: track.to,
      double,
      path: [...path, 'tracks', index],
    };
  });
}

/** Joins two stations with the tracks, posts, block sections and telephone circuits between them. */
export function buildLine(layout: Layout, document: LineDocument, path: Path, problems: Problems): void {
  const plans = plansOf(document, path, problems);
  const [first] = plans;
  if (!first) return;
  const ends: Line['ends'] = [first.from.station, first.to.station];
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
  const halts = document.halts.map(({ id, name, genitive, locative, dative, km, subway }): Place => {
    return { id, kind: 'halt', name, genitive, locative, dative, km, subway };
  });
  for (const place of [...posts, ...halts]) layout.places.set(place.id, place);

  const lines = plans.flatMap((plan) => {
    const { block, headway } = document;
    const line: Line = {
      id: plan.id,
      block,
      headway,
      ends,
      posts,
      halts,
      double: plan.double,
      twoWay: !plan.double || document.twoWay,
      wrongLine: false,
      circuit: `${document.id}/line`,
      edges: [],
      signalled: [],
      blockSections: [],
    };
    const [start, end] = [
      findEnd(layout, line, plan, 'from', problems),
      findEnd(layout, line, plan, 'to', problems),
    ];
    if (start && end) checkSpacing(document, start, end, path, problems);
    if (!start || !end || problems.any) return [];
    const guarded = start.signals[-1]?.kind === 'entry' && end.signals[1]?.kind === 'entry';
    line.wrongLine = !line.twoWay && hasBlockEquipment(line) && guarded && document.blockPosts.length === 0;
    layTrack(layout, line, document, start, end);
    layout.lines.set(line.id, line);
    return [line];
  });
  if (!problems.any) checkSystem(layout, document, ends, path, problems);
  if (!problems.any) wireCircuits(layout, document.id, lines);
}

function findEnd(layout: Layout, line: Line, plan: TrackPlan, side: 'from' | 'to', problems: Problems) {
  const { station, node: name } = plan[side];
  const node = findNode(layout, station, name, [...plan.path, side], problems);
  const outward: Direction = side === 'from' ? 1 : -1;
  const guarded = node?.signals[opposite(outward)]?.kind === 'entry' || !carries(line, opposite(outward));
  if (!node || (node.edges[outward].length === 0 && guarded)) return node;
  return problems.add(
    [...plan.path, side],
    `A line must join "${station}" at a free outer end with an entry signal; "${name}" is not one.`,
    `Trať musí do stanice „${station}“ ústit na volném konci s vjezdovým návěstidlem; „${name}“ jím není.`,
  );
}

function wireCircuits(layout: Layout, link: string, lines: Line[]): void {
  const [{ ends, posts, circuit: main, block }] = lines as [Line, ...Line[]];
  const everyone = [ends[0], ...posts.map((post) => post.id), ends[1]];
  // One dispatcher has nobody to telephone (art. 236).
  if (block !== 'none') addCircuit(layout, { id: main, kind: 'line', lines, posts: everyone, main });
  for (const post of everyone) obtain(layout.linesAt, post, () => []).push(...lines);

  const boundaries = pairs([
    ends[0],
    ...posts.filter(({ kind }) => kind === 'block-post').map(({ id }) => id),
    ends[1],
  ]);
  boundaries.forEach((neighbours, index) => {
    const circuit = boundaries.length > 1 ? `${link}/block-${index + 1}` : main;
    if (circuit !== main) addCircuit(layout, { id: circuit, kind: 'block', lines, posts: neighbours, main });
    for (const line of lines) {
      const first = line.edges.findIndex((edge) => edge.from.place?.id === neighbours[0]);
      const edges = line.edges.slice(
        first,
        line.edges.findIndex((edge) => edge.to.place?.id === neighbours[1]) + 1,
      );
      line.blockSections.push({
        id: `${line.id}/block-${index + 1}`,
        line: line.id,
        ends: neighbours,
        edges,
        circuit,
      });
    }
  });
  if (block !== 'none') addCircuit(layout, { id: `${link}/spare`, kind: 'spare', lines, posts: ends, main });
}
