import type { Path, Problems } from '../../common/checked.ts';
import { fromKmh } from '../units.ts';
import { addEdge, addNode, farNode, opposite } from './graph.ts';
import type { Layout, Signal, Station, TrackNode } from './model.ts';
import type { StationDocument } from './schema.ts';

interface Site {
  layout: Layout;
  station: Station;
  document: StationDocument;
  path: Path;
  problems: Problems;
}

export function findNode(layout: Layout, station: string, name: string, path: Path, problems: Problems) {
  return (
    layout.nodes.get(`${station}/${name}`) ??
    problems.add(
      path,
      `Station "${station}" has no node "${name}".`,
      `Stanice „${station}“ nemá uzel „${name}“.`,
    )
  );
}

/** Adds a station's own track graph to the layout. */
export function buildStation(
  layout: Layout,
  document: StationDocument,
  path: Path,
  problems: Problems,
): void {
  const { id, name, genitive, locative, dative, km, dispatcher: surname } = document;
  const station: Station = {
    id,
    kind: 'station',
    name,
    genitive,
    locative,
    dative,
    km,
    surname,
    tracks: [],
    routes: [],
  };
  layout.places.set(id, station);
  layout.stations.set(id, station);
  for (const [nodeName, { at, row }] of Object.entries(document.nodes)) {
    addNode(layout, { id: `${id}/${nodeName}`, km: km + at / 1000, row, place: station });
  }
  const site = { layout, station, document, path, problems };
  addTracks(site);
  addSignals(site);
  if (!problems.any) addPoints(site);
}

function addTracks({ layout, station, document, path, problems }: Site): void {
  const paths = document.tracks.map((_, index) => [...path, 'tracks', index]);
  problems.requireUnique(
    document.tracks.flatMap(({ from, to, number }, index) =>
      [`${from}-${to}`, ...(number ? [number] : [])].map((key) => ({ key, path: paths[index] ?? path })),
    ),
  );
  document.tracks.forEach((track, index) => {
    const here = paths[index] ?? path;
    const from = findNode(layout, station.id, track.from, [...here, 'from'], problems);
    const to = findNode(layout, station.id, track.to, [...here, 'to'], problems);
    const [start, end] = [document.nodes[track.from]?.at, document.nodes[track.to]?.at];
    if (!from || !to || start === undefined || end === undefined) return;
    if (end <= start) {
      problems.add(
        here,
        `A track runs towards higher kilometres, but "${track.to}" does not lie beyond "${track.from}".`,
        `Kolej vede ve směru rostoucí kilometráže, ale „${track.to}“ neleží za „${track.from}“.`,
      );
      return;
    }
    const { platform } = track;
    if (platform && !(start <= platform.from && platform.from < platform.to && platform.to <= end)) {
      problems.add(
        [...here, 'platform'],
        `The platform must lie along its track, between ${start} m and ${end} m.`,
        `Nástupiště musí ležet u své koleje, mezi ${start} m a ${end} m.`,
      );
    }
    const name = `${track.from}-${track.to}`;
    const edge = addEdge(layout, {
      id: `${station.id}/${name}`,
      from,
      to,
      length: end - start,
      speed: fromKmh(track.speed ?? document.speed),
      gradient: track.gradient ?? document.gradient,
      section: `${station.id}/${track.section ?? (track.number ? `${track.number}K` : name)}`,
      watchers: [station.id],
      station: station.id,
      track: track.number,
      platform: platform && { place: station.id, start: platform.from - start, end: platform.to - start },
    });
    if (track.number) station.tracks.push(edge);
  });
}

function addSignals({ layout, station, document, path, problems }: Site): void {
  problems.requireUnique(
    document.signals.map(({ name }, index) => ({ key: name, path: [...path, 'signals', index] })),
  );
  document.signals.forEach(({ name, kind, node: nodeName, facing: way }, index) => {
    const here = [...path, 'signals', index];
    const node = findNode(layout, station.id, nodeName, [...here, 'node'], problems);
    if (!node) return;
    const facing = way === 'up' ? 1 : -1;
    if (node.signals[facing] || document.nodes[nodeName]?.points) {
      problems.add(
        here,
        `Signal ${name} cannot stand at "${nodeName}": points or another signal of its direction are there.`,
        `Návěstidlo ${name} nemůže stát v uzlu „${nodeName}“: je tam výhybka nebo jiné návěstidlo téhož směru.`,
      );
    }
    if (kind === 'exit' && !node.edges[opposite(facing)][0]?.track) {
      problems.add(
        here,
        `Exit signal ${name} must stand at the end of a numbered track.`,
        `Odjezdové návěstidlo ${name} musí stát na konci číslované koleje.`,
      );
    }
    const signal: Signal = { id: `${station.id}/${name}`, name, kind, place: station.id, node, facing };
    node.signals[facing] = signal;
    layout.signals.set(signal.id, signal);
  });
}

function addPoints({ layout, station, document, path, problems }: Site): void {
  const nodes = Object.entries(document.nodes);
  problems.requireUnique(
    nodes.flatMap(([name, { points }]) => (points ? [{ key: points, path: [...path, 'nodes', name] }] : [])),
  );
  for (const [nodeName, { points: name, fouling }] of nodes) {
    const here = [...path, 'nodes', nodeName];
    const node = findNode(layout, station.id, nodeName, here, problems);
    if (!node) continue;
    const [up, down] = [node.edges[1].length, node.edges[-1].length];
    if (!name) {
      if (up > 1 || down > 1 || up + down === 0) {
        problems.add(
          here,
          `Node "${nodeName}" needs one track on a side; where tracks branch, name its points.`,
          `Uzel „${nodeName}“ má mít na straně jednu kolej; kde se koleje větví, uveďte výhybku (points).`,
        );
      }
      continue;
    }
    const legs = legsOf(node);
    const sections = new Set([...node.edges[1], ...node.edges[-1]].map((edge) => edge.section));
    if (!legs || up + down !== 3 || sections.size !== 1) {
      problems.add(
        here,
        `Points ${name} need one track on one side and two on the other, all in one section.`,
        `Výhybka ${name} potřebuje na jedné straně jednu kolej a na druhé dvě, všechny v jednom úseku.`,
      );
      continue;
    }
    const id = `${station.id}/points-${name}`;
    node.points = { id, name, station: station.id, node, section: legs.normal.section, legs, fouling };
    layout.points.set(id, node.points);
  }
}

/** The normal leg is the one that stays in its row, or else the one listed first. */
function legsOf(node: TrackNode) {
  const direction = node.edges[1].length === 2 ? 1 : -1;
  const [first, second] = node.edges[direction];
  if (!first || !second) return undefined;
  const swap = farNode(first, direction).row !== node.row && farNode(second, direction).row === node.row;
  return swap ? { normal: second, reverse: first } : { normal: first, reverse: second };
}
