import { z } from 'zod';
import { checkShape, Problems, type Checked, type Path } from '../common/checked.ts';
import { obtain, pairs } from '../common/collections.ts';
import { DAY, formatMinute, HOUR, momentFrom, type Seconds } from '../common/time.ts';
import type { Direction } from '../railway/drawing-types.ts';
import { carries, leaving, linesAt, stationOf } from '../railway/layout/graph.ts';
import type { Edge, Layout, Line } from '../railway/layout/model.ts';
import { brakesOf, checkTrainData } from './etcs/train-data.ts';
import {
  CATEGORIES,
  PASSENGER_CATEGORIES,
  suitsTrack,
  type Call,
  type Service,
  type Timetable,
} from '../railway/timetable.ts';
import { fromKmh } from '../railway/units.ts';
import { addExcursions, asOutward } from './excursions.ts';
import {
  countTrains,
  expandRepeats,
  MAX_TRAINS,
  trainsSchema,
  type Run,
  type TrainDocument,
} from './timetable-schema.ts';

export const timetableSchema = z.strictObject({
  kind: z.literal('timetable'),
  version: z.literal(1),
  layout: z.string().min(1),
  trains: trainsSchema,
});

export function readTimetable(data: unknown, layout: Layout): Checked<Timetable> {
  const shape = checkShape(timetableSchema, data);
  if (!shape.ok) return shape;
  const problems = new Problems();
  const timetable = buildTimetable(runsOf(shape.value.trains, problems), layout, 0, problems);
  return problems.any ? problems.failure : { ok: true, value: timetable };
}

/** The trains of a document, with repeats written out; none if there are too many. */
export function runsOf(trains: TrainDocument[], problems: Problems): Run[] {
  if (countTrains(trains) <= MAX_TRAINS) return expandRepeats(trains);
  problems.add(
    ['trains'],
    `A timetable may have at most ${MAX_TRAINS} trains.`,
    `Jízdní řád smí mít nejvýše ${MAX_TRAINS} vlaků.`,
  );
  return [];
}

export function buildTimetable(trains: Run[], layout: Layout, start: Seconds, problems: Problems): Timetable {
  problems.requireUnique(
    trains.map(({ number, index }) => ({ key: number, path: ['trains', index, 'number'] })),
  );
  const timetable: Timetable = { services: new Map(), legsOn: new Map() };
  const faulty = new Set<number>();
  trains.forEach((train) => {
    const known = problems.list.length;
    // The repeats of a faulty entry would only say the same again.
    const service = faulty.has(train.index)
      ? undefined
      : buildService(asOutward(train), layout, start, ['trains', train.index], problems);
    if (problems.list.length > known) faulty.add(train.index);
    if (!service) return;
    timetable.services.set(service.number, service);
    for (const leg of service.legs) obtain(timetable.legsOn, leg.line.id, () => []).push(leg);
  });
  for (const train of trains.filter(({ index }) => !faulty.has(index))) {
    const service = timetable.services.get(train.number);
    if (service) addExcursions({ layout, timetable, problems }, service, train, ['trains', train.index]);
  }
  for (const legs of timetable.legsOn.values()) legs.sort((a, b) => a.departure - b.departure);
  return timetable;
}

function buildService(
  train: TrainDocument,
  layout: Layout,
  start: Seconds,
  path: Path,
  problems: Problems,
): Service | undefined {
  const known = problems.list.length;
  const calls = buildCalls(train, layout, start, path, problems);
  checkTrainData(train, layout, path, problems);
  if (problems.list.length > known) return undefined;
  const passenger = PASSENGER_CATEGORIES.includes(train.category);
  const service: Service = {
    number: train.number,
    category: train.category,
    rank: CATEGORIES.indexOf(train.category),
    passenger,
    carriesStaff: train.carriesStaff,
    overlength: train.overlength,
    electric: train.electric,
    vehicle: {
      length: train.length,
      speed: fromKmh(train.speed),
      acceleration: train.acceleration ?? (passenger ? 0.5 : 0.2),
      braking: train.braking ?? (passenger ? 0.6 : 0.35),
      ...brakesOf(train),
    },
    direction: 1,
    calls,
    legs: [],
  };
  const pathOf = (call: Call): Path => [...path, 'calls', calls.indexOf(call)];
  for (const [from, to] of pairs(calls.filter(({ place }) => layout.stations.has(place)))) {
    const wanted = train.calls[calls.indexOf(from)]?.lineTrack;
    const line = linesAt(layout, from.place).find((candidate) => {
      const { ends, double } = candidate;
      const outward = leaving(candidate, from.place);
      const chosen = wanted
        ? double?.number === wanted && carries(candidate, outward)
        : (double?.right ?? outward) === outward;
      return ends.includes(to.place) && to.place !== from.place && chosen;
    });
    if (wanted && !line) {
      return problems.add(
        [...pathOf(from), 'lineTrack'],
        `No line track ${wanted} takes trains from "${from.place}" to "${to.place}".`,
        `Z „${from.place}“ do „${to.place}“ nevede traťová kolej ${wanted} pojížděná tímto směrem.`,
      );
    }
    const halts = calls.slice(calls.indexOf(from) + 1, calls.indexOf(to));
    if (line && service.legs.length === 0) service.direction = leaving(line, from.place);
    if (
      !line ||
      leaving(line, from.place) !== service.direction ||
      !liesInOrder(halts, line, service.direction)
    ) {
      return problems.add(
        pathOf(to),
        `Train ${train.number} cannot run from "${from.place}" to "${to.place}" as listed: name every station, and the halts, in running order.`,
        `Vlak ${train.number} nemůže jet z „${from.place}“ do „${to.place}“ podle seznamu: uveďte všechny stanice i zastávky v pořadí jízdy.`,
      );
    }
    service.legs.push({
      service,
      line,
      from,
      to,
      departure: from.departure ?? 0,
      arrival: to.arrival ?? to.departure ?? 0,
    });
  }
  calls.forEach((call, index) =>
    assignTrack(service, call, train.calls[index]?.track, layout, pathOf(call), problems),
  );
  return service;
}

function liesInOrder(halts: Call[], line: Line, direction: Direction): boolean {
  const kms = halts.map(({ place }) => line.halts.find(({ id }) => id === place)?.km ?? NaN);
  return !kms.some(Number.isNaN) && pairs(kms).every(([first, second]) => (second - first) * direction > 0);
}

function buildCalls(
  train: TrainDocument,
  layout: Layout,
  start: Seconds,
  path: Path,
  problems: Problems,
): Call[] {
  let last: Seconds | undefined;
  return train.calls.map(({ at, arrival, departure, pass, stop, occupied }, index) => {
    const here = [...path, 'calls', index];
    const [first, final] = [index === 0, index === train.calls.length - 1];
    const kind = layout.places.get(at)?.kind;
    if (kind !== 'station' && (kind !== 'halt' || first || final)) {
      problems.add(
        [...here, 'at'],
        `"${at}" is not a station${first || final ? '' : ' or halt'} of this layout.`,
        `„${at}“ není stanice${first || final ? '' : ' ani zastávka'} této trati.`,
      );
    }
    const given = [arrival, departure, pass].map((time) => (time === undefined ? '-' : 'x')).join('');
    if (
      !(first ? ['-x-'] : final ? ['x--'] : ['xx-', '-x-', ...(kind === 'halt' ? [] : ['--x'])]).includes(
        given,
      )
    ) {
      problems.add(
        here,
        'The first call takes a departure, the last an arrival, and the others a departure (with or without an arrival) or, at a station, a pass.',
        'První dopravna má mít odjezd (departure), poslední příjezd (arrival), ostatní odjezd (s příjezdem či bez něj) nebo ve stanici průjezd (pass).',
      );
    }
    const place = (timeOfDay: Seconds | undefined) => {
      if (timeOfDay === undefined) return undefined;
      const moment =
        last === undefined
          ? momentFrom(timeOfDay, start, start === 0 ? 0 : HOUR)
          : momentFrom(timeOfDay, last, DAY / 2);
      if (moment < (last ?? moment)) {
        problems.add(
          here,
          `${formatMinute(moment)} is earlier than the time before it.`,
          `Čas ${formatMinute(moment)} je dřívější než čas před ním.`,
        );
      }
      return (last = moment);
    };
    const passes = pass !== undefined;
    return {
      place: at,
      passes,
      ...(!passes && {
        stop: stop ?? (PASSENGER_CATEGORIES.includes(train.category) ? 'passengers' : 'traffic'),
      }),
      ...(occupied && { occupied }),
      arrival: place(first || passes ? undefined : (arrival ?? departure)),
      departure: place(departure ?? pass),
    };
  });
}

function assignTrack(
  service: Service,
  call: Call,
  number: string | undefined,
  layout: Layout,
  path: Path,
  problems: Problems,
): void {
  if (!layout.stations.has(call.place)) return;
  const { tracks, routes } = stationOf(layout, call.place);
  const reachable = (track: Edge) =>
    service.legs.every(({ line, from, to }) =>
      (
        [
          [from, 'exit'],
          [to, 'entry'],
        ] as const
      ).every(
        ([end, kind]) =>
          end !== call ||
          routes.some(
            (route) => route.kind === kind && route.line === line && route.track === track && !route.deadEnd,
          ),
      ),
    );
  call.track = tracks.find(
    (track) =>
      track.track === (number ?? track.track) && suitsTrack(service, call, track) && reachable(track),
  );
  if (call.track) return;
  problems.add(
    number ? [...path, 'track'] : path,
    `"${call.place}" has no track${number ? ` ${number}` : ''} for train ${service.number}: it needs the length, a route in to a signal and one out, and a platform where passengers stop.`,
    `Stanice „${call.place}“ nemá kolej${number ? ` ${number}` : ''} pro vlak ${service.number}: potřebuje délku, cestu pro vjezd k návěstidlu i pro odjezd a pro cestující nástupiště.`,
  );
}
