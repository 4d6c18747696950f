import { checkShape, Problems, type Checked, type Path } from '../../common/checked.ts';
import { fold } from '../../common/text.ts';
import { buildLine } from './build-line.ts';
import { addShuntingCircuits, buildStation } from './build-station.ts';
import { checkWorkable } from './check-workable.ts';
import { deriveRoutes } from './derive-routes.ts';
import type { Layout } from './model.ts';
import { layoutSchema, type LayoutDocument } from './schema.ts';

/** Seats and speakers that are not places. */
const RESERVED_IDS = ['instructor', 'driver'];
const DRIVERS_SEAT = /^driver-\d+$/;

/** Checks a layout document and builds its track graph, routes and circuits. */
export function readLayout(data: unknown): Checked<Layout> {
  const shape = checkShape(layoutSchema, data);
  if (!shape.ok) return shape;
  const document = shape.value;
  const problems = new Problems();
  const layout: Layout = {
    id: document.id,
    title: document.title,
    localRules: document.localRules,
    etcs: document.etcs,
    places: new Map(),
    stations: new Map(),
    lines: new Map(),
    circuits: new Map(),
    nodes: new Map(),
    edges: new Map(),
    signals: new Map(),
    boxes: new Map(),
    movables: new Map(),
    routes: new Map(),
    linesAt: new Map(),
    circuitsAt: new Map(),
  };
  // Each stage trusts the ones before it, so the first that finds a fault is the last.
  const stages = [
    () => checkNames(document, problems),
    () =>
      document.stations.forEach((station, index) =>
        buildStation(layout, station, ['stations', index], problems),
      ),
    () => document.lines.forEach((line, index) => buildLine(layout, line, ['lines', index], problems)),
    () => addShuntingCircuits(layout),
    () => deriveRoutes(layout),
    () => checkWorkable(layout, document, problems),
  ];
  for (const stage of stages) {
    stage();
    if (problems.any) return problems.failure;
  }
  return { ok: true, value: layout };
}

function checkNames(document: LayoutDocument, problems: Problems): void {
  const places: { id: string; name: string; path: Path }[] = [
    ...document.stations.map(({ id, name }, index) => ({ id, name, path: ['stations', index] })),
    ...document.lines.flatMap((line, lineIndex) =>
      (['blockPosts', 'crossings', 'halts'] as const).flatMap((list) =>
        line[list].map((place, index) => ({
          id: place.id,
          name: 'name' in place ? place.name : place.number,
          path: ['lines', lineIndex, list, index],
        })),
      ),
    ),
  ];
  const unnamed = [
    ...document.lines.map(({ id }, index) => ({ id, path: ['lines', index] })),
    ...document.stations.flatMap(({ boxes }, index) =>
      Object.entries(boxes ?? {}).map(([side, { id }]) => ({ id, path: ['stations', index, 'boxes', side] })),
    ),
  ];
  problems.requireUnique([
    ...[...places, ...unnamed]
      .filter(({ id }) => DRIVERS_SEAT.test(id))
      .map(({ id }) => ({ key: id, path: [] })),
    ...[
      ...RESERVED_IDS,
      ...document.stations.flatMap(({ id, shuntLeader }) => (shuntLeader ? `${id}-leader` : [])),
    ].map((key) => ({ key, path: [] })),
    ...[...places, ...unnamed].map(({ id, path }) => ({ key: id, path: [...path, 'id'] })),
  ]);
  problems.requireUnique(places.map(({ name, path }) => ({ key: fold(name), path })));
  if (document.localRules.announceAtLeast > document.localRules.announceAtMost) {
    problems.add(
      ['localRules'],
      'announceAtLeast must not exceed announceAtMost.',
      'announceAtLeast nesmí být větší než announceAtMost.',
    );
  }
}
