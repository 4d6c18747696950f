import type { Path, Problems } from '../../common/checked.ts';
import { unique } from '../../common/collections.ts';
import { fromKmh } from '../units.ts';
import {
  addCircuit,
  addEdge,
  addNode,
  linesAt,
  otherEnd,
  radioCircuit,
  shuntingCircuit,
  stationCircuit,
  stationOf,
} from './graph.ts';
import type { Box, Edge, Layout, Station, TrackNode } from './model.ts';
import type { StationDocument } from './schema.ts';
import { addMovables, addSignals, findNode, type Site } from './station-equipment.ts';

type TrackDocument = StationDocument['tracks'][number];

/** Adds a station's own track graph, posts and circuits to the layout. */
export function buildStation(
  layout: Layout,
  document: StationDocument,
  path: Path,
  problems: Problems,
): void {
  const {
    id,
    name,
    genitive,
    locative,
    dative,
    km,
    dispatcher,
    workedFrom,
    levelAccess,
    simultaneousEntries,
  } = document;
  const station: Station = {
    id,
    name,
    genitive,
    locative,
    dative,
    km,
    workedFrom,
    levelAccess,
    simultaneousEntries,
    kind: 'station',
    surname: dispatcher,
    // Nobody is there to give the paddle.
    signalDispatch: document.signalDispatch || workedFrom !== undefined,
    tracks: [],
    routes: [],
    shuntRoutes: [],
    boxes: [],
    crossings: document.crossings.map(({ name, at }) => ({
      id: `${id}/crossing-${name}`,
      name,
      km: km + at / 1000,
    })),
  };
  layout.places.set(id, station);
  layout.stations.set(id, station);
  for (const [nodeName, { at, row }] of Object.entries(document.nodes)) {
    addNode(layout, { id: `${id}/${nodeName}`, km: km + at / 1000, row: document.row + row, place: station });
  }
  const site = { layout, station, document, path, problems };
  addBoxes(site);
  addLeader(site);
  addTracks(site);
  addSignals(site);
  if (!problems.any) addMovables(site);
  addCircuit(layout, { id: radioCircuit(id), kind: 'radio', lines: [], posts: [id], main: radioCircuit(id) });
}

function addBoxes({ layout, station, document }: Site): void {
  if (!document.boxes) return;
  const throats = Object.values(document.nodes).flatMap(({ at, points }) => (points ? [at] : []));
  station.boxes = (
    [
      [document.boxes.low, -1],
      [document.boxes.high, 1],
    ] as const
  ).map(([box, side]): Box => {
    const name = `${station.name} St. ${box.number}`;
    const km = station.km + (side * Math.max(1, ...throats.map((at) => at * side))) / 1000;
    const names = { name, genitive: name, locative: name };
    return {
      id: box.id,
      kind: 'box',
      ...names,
      km,
      surname: box.keeper,
      station: station.id,
      number: String(box.number),
      boxKind: box.kind,
      side,
    };
  });
  for (const box of station.boxes) {
    layout.places.set(box.id, box);
    layout.boxes.set(box.id, box);
  }
  const id = stationCircuit(station.id);
  addCircuit(layout, {
    id,
    kind: 'station',
    lines: [],
    posts: [station.id, ...station.boxes.map((box) => box.id)],
    main: id,
  });
}

function addLeader({ layout, station, document: { shuntLeader: surname } }: Site): void {
  if (!surname) return;
  const { name, genitive, locative, km } = station;
  station.leader = `${station.id}-leader`;
  layout.places.set(station.leader, {
    id: station.leader,
    kind: 'leader',
    name,
    genitive,
    locative,
    km,
    surname,
  });
}

/** A leader's radio has a channel for his own station, and for each that he could take a PMD to. */
export function addShuntingCircuits(layout: Layout): void {
  for (const { id: station, boxes, leader } of layout.stations.values()) {
    const neighbours = linesAt(layout, station).map(
      (line) => stationOf(layout, otherEnd(line, station)).leader,
    );
    const leaders = unique([...neighbours, leader].filter((post) => post !== undefined));
    const id = shuntingCircuit(station);
    const posts = [station, ...boxes.map((box) => box.id), ...leaders];
    if (leaders.length > 0) addCircuit(layout, { id, kind: 'shunting', lines: [], posts, main: id });
  }
}

function addTracks(site: Site): void {
  const { document, path, problems } = site;
  const keysOf = ({ from, to, number, siding }: TrackDocument) =>
    [`${from}-${to}`, number, siding].filter((key) => key !== undefined);
  problems.requireUnique(
    document.tracks.flatMap((track, index) =>
      keysOf(track).map((key) => ({ key, path: [...path, 'tracks', index] })),
    ),
  );
  document.tracks.forEach((track, index) => addTrack(site, track, [...path, 'tracks', index]));
}

function addTrack(site: Site, track: TrackDocument, path: Path): void {
  const { layout, station, document, problems } = site;
  const from = findNode(layout, station.id, track.from, [...path, 'from'], problems);
  const to = findNode(layout, station.id, track.to, [...path, 'to'], problems);
  const [first, last] = [document.nodes[track.from], document.nodes[track.to]];
  if (!from || !to || !first || !last) return;
  if (last.at <= first.at) {
    return problems.add(
      path,
      `A track runs towards higher kilometres, but "${track.to}" does not lie beyond "${track.from}".`,
      `Kolej vede ve směru rostoucí kilometráže, ale „${track.to}“ neleží za „${track.from}“.`,
    );
  }
  const { platform } = track;
  if (platform && !(first.at <= platform.from && platform.from < platform.to && platform.to <= last.at)) {
    problems.add(
      [...path, 'platform'],
      `The platform must lie along its track, between ${first.at} m and ${last.at} m.`,
      `Nástupiště musí ležet u své koleje, mezi ${first.at} m a ${last.at} m.`,
    );
  }
  const name = `${track.from}-${track.to}`;
  const number = track.number ?? track.siding;
  const named = track.section ?? (number && `${number}K`);
  if (!named && first.points && last.points) {
    // Each of the two points has a section of its own, so the track between them is cut in half.
    const middle = addNode(layout, {
      id: `${station.id}/${name}`,
      km: (from.km + to.km) / 2,
      row: (from.row + to.row) / 2,
      place: station,
    });
    layEdge(site, track, `${name}-a`, [from, middle], `V${first.points}`);
    layEdge(site, track, `${name}-b`, [middle, to], `V${last.points}`);
    return;
  }
  const points = first.points ?? last.points;
  const edge = layEdge(site, track, name, [from, to], named ?? (points ? `V${points}` : name));
  edge.platform = platform && {
    place: station.id,
    start: platform.from - first.at,
    end: platform.to - first.at,
  };
  if (track.number) station.tracks.push(edge);
}

function layEdge(
  { layout, station, document }: Site,
  track: TrackDocument,
  name: string,
  [from, to]: [TrackNode, TrackNode],
  section: string,
): Edge {
  const side = Math.sign(from.km + to.km - 2 * station.km);
  return addEdge(layout, {
    id: `${station.id}/${name}`,
    from,
    to,
    length: Math.round((to.km - from.km) * 10_000) / 10,
    speed: fromKmh(track.speed ?? document.speed),
    gradient: track.gradient ?? document.gradient,
    section: `${station.id}/${section}`,
    watchers: [
      station.id,
      ...station.boxes.filter((box) => track.number !== undefined || box.side === side).map((box) => box.id),
    ],
    station: station.id,
    track: track.number,
    siding: track.siding,
  });
}
