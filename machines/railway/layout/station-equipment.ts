import type { Path, Problems } from '../../common/checked.ts';
import { farNode, opposite } from './graph.ts';
import type { Layout, Signal, Station, TrackNode } from './model.ts';
import type { StationDocument } from './schema.ts';

/** A station while it is being built. */
export interface Site {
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

export function addSignals({ layout, station, document, path, problems }: Site): void {
  problems.requireUnique(
    document.signals.map(({ name }, index) => ({ key: name, path: [...path, 'signals', index] })),
  );
  document.signals.forEach(({ name, kind, node: nodeName, facing: way }, index) => {
    const here = [...path, 'signals', index];
    const node = findNode(layout, station.id, nodeName, [...here, 'node'], problems);
    if (!node) return;
    const facing = way === 'up' ? 1 : -1;
    if (node.signals[facing] ?? node.shuntSignals[facing] ?? document.nodes[nodeName]?.points) {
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
    (kind === 'shunt' ? node.shuntSignals : node.signals)[facing] = signal;
    layout.signals.set(signal.id, signal);
  });
}

/** Adds the points and derailers, and checks that tracks branch nowhere else. */
export function addMovables(site: Site): void {
  const { layout, station, document, path, problems } = site;
  const nodes = Object.entries(document.nodes);
  problems.requireUnique(
    nodes.flatMap(([name, node]) =>
      [node.points, node.derailer].flatMap((key) => (key ? [{ key, path: [...path, 'nodes', name] }] : [])),
    ),
  );
  for (const [nodeName, { points, derailer, fouling }] of nodes) {
    const here = [...path, 'nodes', nodeName];
    const node = findNode(layout, station.id, nodeName, here, problems);
    if (!node) continue;
    const edges = [...node.edges[-1], ...node.edges[1]];
    if (points) {
      addPoints(site, node, points, fouling, here);
    } else if (node.edges[1].length > 1 || node.edges[-1].length > 1 || edges.length === 0) {
      problems.add(
        here,
        `Node "${nodeName}" needs one track on a side; where tracks branch, name its points.`,
        `Uzel „${nodeName}“ má mít na straně jednu kolej; kde se koleje větví, uveďte výhybku (points).`,
      );
    } else if (derailer) {
      // It lies in the throat's section, so that wagons on the siding do not hold it.
      const section = (edges.find((edge) => !edge.siding) ?? edges[0])?.section ?? '';
      node.derailer = {
        id: `${station.id}/derailer-${derailer}`,
        name: derailer,
        station: station.id,
        node,
        section,
      };
      layout.movables.set(node.derailer.id, node.derailer);
    }
  }
}

function addPoints(
  { layout, station, problems }: Site,
  node: TrackNode,
  name: string,
  fouling: number,
  path: Path,
): void {
  const edges = [...node.edges[-1], ...node.edges[1]];
  const legs = legsOf(node);
  if (!legs || edges.length !== 3 || edges.some((edge) => edge.section !== legs.normal.section)) {
    return problems.add(
      path,
      `Points ${name} need one track on one side and two on the other, all in one section.`,
      `Výhybka ${name} potřebuje na jedné straně jednu kolej a na druhé dvě, všechny v jednom úseku.`,
    );
  }
  node.points = {
    id: `${station.id}/points-${name}`,
    name,
    station: station.id,
    node,
    section: legs.normal.section,
    legs,
    fouling,
  };
  layout.movables.set(node.points.id, node.points);
}

/** The normal leg is the one that stays in its row, or else the one listed first. */
function legsOf(node: TrackNode) {
  const direction = node.edges[1].length === 2 ? 1 : -1;
  const [first, second] = node.edges[direction];
  if (!first || !second) return undefined;
  const swap = farNode(first, direction).row !== node.row && farNode(second, direction).row === node.row;
  return swap ? { normal: second, reverse: first } : { normal: first, reverse: second };
}
