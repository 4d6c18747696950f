import type { Path, Problems } from '../../common/checked.ts';
import { carries, farNode, leaving, linesAt, opposite, stationOf } from './graph.ts';
import type { Edge, Layout, Points, Station } from './model.ts';
import type { LayoutDocument, StationDocument } from './schema.ts';

/** What a track graph can be built with, and still could not be worked with. */
export function checkWorkable(layout: Layout, document: LayoutDocument, problems: Problems): void {
  document.stations.forEach((source, index) => {
    const station = stationOf(layout, source.id);
    const path = ['stations', index];
    checkStaff(layout, station, path, problems);
    checkLines(layout, station, document, path, problems);
    if (!problems.any) checkTracks(station, source, path, problems);
    checkFouling(layout, source, path, problems);
  });
  checkEtcs(document, problems);
}

/** An authority follows locked routes and free block sections, so there must be equipment that knows them. */
function checkEtcs({ etcs, stations, lines }: LayoutDocument, problems: Problems): void {
  const unfit = [
    ...stations.filter(({ boxes }) => boxes),
    ...lines.filter(({ block }) => block !== 'automatic' && block !== 'automatic-post'),
  ].map(({ id }) => id);
  if (!etcs || unfit.length === 0) return;
  problems.add(
    ['etcs'],
    `ETCS needs a panel in every station, and automatic block or an automatic block post on every line. Not so: ${unfit.join(', ')}.`,
    `ETCS vyžaduje v každé stanici ovládací panel a na každé trati automatický blok nebo automatické hradlo. Nesplňuje: ${unfit.join(', ')}.`,
  );
}

function checkStaff(
  layout: Layout,
  { id, surname, workedFrom, boxes }: Station,
  path: Path,
  problems: Problems,
): void {
  const neighbour = linesAt(layout, id).some(
    ({ ends }) => workedFrom !== id && ends.includes(workedFrom ?? ''),
  );
  const master = layout.stations.get(workedFrom ?? '');
  if (workedFrom ? neighbour && master?.surname && !surname && boxes.length === 0 : surname) return;
  problems.add(
    path,
    `"${id}" needs a dispatcher; or else a panel, and workedFrom naming a neighbouring station that has one.`,
    `Stanice „${id}“ potřebuje výpravčího (dispatcher); jinak panel a ve workedFrom sousední stanici, která výpravčího má.`,
  );
}

function checkLines(
  layout: Layout,
  { id, routes, boxes }: Station,
  document: LayoutDocument,
  path: Path,
  problems: Problems,
): void {
  const lines = linesAt(layout, id);
  if (lines.length === 0)
    problems.add(path, `No line leads to "${id}".`, `Do stanice „${id}“ nevede žádná trať.`);
  if (boxes.length > 0 && new Set(lines.map((line) => leaving(line, id))).size < lines.length) {
    problems.add(
      path,
      `Hand-worked "${id}" can have one line at each end.`,
      `Stanice „${id}“ s ručními výhybkami může mít na každém zhlaví jednu trať.`,
    );
  }
  for (const line of lines) {
    const outward = leaving(line, id);
    const needed = [
      ...(carries(line, outward) ? ['exit'] : []),
      ...(carries(line, opposite(outward)) ? ['entry'] : []),
    ];
    if (needed.every((kind) => routes.some((route) => route.line === line && route.kind === kind))) continue;
    problems.add(
      [
        'lines',
        document.lines.findIndex((source) => line.circuit === `${source.id}/line`),
        ...(line.double ? [] : [outward === 1 ? 'from' : 'to']),
      ],
      `"${id}" needs a route from "${line.id}" to a track, and one from an exit signal onto it, for each direction it is worked in.`,
      `Stanice „${id}“ potřebuje pro každý pojížděný směr vlakovou cestu z „${line.id}“ na kolej i od odjezdového návěstidla na tuto trať.`,
    );
  }
}

function checkTracks(
  { tracks, routes }: Station,
  source: StationDocument,
  path: Path,
  problems: Problems,
): void {
  const pathOf = (key: 'number' | 'siding', name: string) => [
    ...path,
    'tracks',
    source.tracks.findIndex((track) => track[key] === name),
  ];
  for (const { track: number = '' } of tracks.filter(
    (track) => !routes.some((route) => route.track === track),
  )) {
    problems.add(
      pathOf('number', number),
      `No train route leads to or from track ${number}.`,
      `Na kolej ${number} ani z ní nevede žádná vlaková cesta.`,
    );
  }
  const open = new Set(
    routes.flatMap((route) =>
      route.holds.flatMap(({ element, position, flank }) =>
        !flank && 'legs' in element
          ? sidingsOpenTo(element, element.legs[position === 'normal' ? 'reverse' : 'normal'])
          : [],
      ),
    ),
  );
  for (const siding of open) {
    problems.add(
      pathOf('siding', siding),
      `Wagons on siding ${siding} could run into a train route: it needs a derailer or trap points.`,
      `Vozy z koleje ${siding} by mohly ujet do vlakové cesty: potřebuje výkolejku nebo odvratnou výhybku.`,
    );
  }
}

/** The sidings from which nothing keeps a vehicle off these points. */
function sidingsOpenTo(points: Points, leg: Edge): string[] {
  const away = leg.from === points.node ? 1 : -1;
  const search = (edge: Edge): string[] => {
    if (edge.siding) return [edge.siding];
    const node = farNode(edge, away);
    const guarded = node.derailer ?? node.signals[opposite(away)] ?? node.edges[opposite(away)].length > 1;
    return guarded || !edge.station ? [] : node.edges[away].flatMap(search);
  };
  return search(leg);
}

/** A train waiting at a signal must stand clear of the other leg of the points beyond it. */
function checkFouling(layout: Layout, source: StationDocument, path: Path, problems: Problems): void {
  source.signals.forEach(({ name }, index) => {
    const signal = layout.signals.get(`${source.id}/${name}`);
    const edge = signal?.node.edges[signal.facing][0];
    const points = signal && edge && farNode(edge, signal.facing).points;
    if (!edge || !points || !Object.values(points.legs).includes(edge) || edge.length >= points.fouling)
      return;
    problems.add(
      [...path, 'signals', index],
      `Signal ${name} stands ${edge.length} m from points ${points.name}, short of their fouling point at ${points.fouling} m.`,
      `Návěstidlo ${name} stojí ${edge.length} m od výhybky ${points.name}, tedy za jejím námezníkem (${points.fouling} m).`,
    );
  });
}
