import type { Path, Problems } from '../common/checked.ts';
import { isHandWorked, needsOffer, opposite } from '../railway/layout/graph.ts';
import type { Layout } from '../railway/layout/model.ts';
import type { Leg, Service, Timetable } from '../railway/timetable.ts';
import type { TrainDocument } from './timetable-schema.ts';
import { isClearOfPosts, lightEngine } from './underway.ts';

interface Shift {
  layout: Layout;
  timetable: Timetable;
  problems: Problems;
}

/** A train that turns back is read as if it ran to the station that it heads for. */
export const asOutward = (train: TrainDocument): TrainDocument =>
  train.turnsBack
    ? {
        ...train,
        calls: train.calls.map((call, index) =>
          index === 1 ? { at: train.turnsBack?.towards ?? '', arrival: call.arrival } : call,
        ),
      }
    : train;

function sendBack(
  { layout, timetable, problems }: Shift,
  leg: Leg,
  back: Service,
  km: number,
  path: Path,
): void {
  const { line, from, service } = leg;
  const kind = leg.turnBack ? 'returning' : 'banker';
  const returns =
    kind === 'returning' ? needsOffer(line) : line.block !== 'none' && (line.twoWay || line.wrongLine);
  if (!returns || isHandWorked(layout, from.place)) {
    problems.add(
      path,
      `Nothing can come back from "${line.id}" to "${from.place}": a banker needs a track with an entry signal at a station with a panel, and a train a single line worked by telephone.`,
      `Z trati „${line.id}“ se do stanice „${from.place}“ nelze vrátit: postrk potřebuje kolej s vjezdovým návěstidlem ve stanici s panelem, vlak jednokolejnou trať s telefonickým dorozumíváním.`,
    );
  } else if (timetable.services.has(back.number)) {
    problems.add(
      [...path, 'as'],
      `Train ${back.number} is there twice.`,
      `Vlak ${back.number} je uveden dvakrát.`,
    );
  } else if (isClearOfPosts(layout, line, km, from.place, back.vehicle.length, path, problems)) {
    timetable.services.set(back.number, back);
    leg.excursion = {
      kind,
      service: back,
      line,
      km,
      at: leg.departure,
      destination: from.place,
      behind: service.number,
      booked: true,
    };
  }
}

/** Gives a train its bankers (art. 245), or makes it one that returns from the line (art. 247). */
export function addExcursions(
  shift: Shift,
  service: Service,
  { calls, turnsBack }: TrainDocument,
  path: Path,
): void {
  const heading = opposite(service.direction);
  for (const leg of service.legs) {
    const index = service.calls.indexOf(leg.from);
    const banker = calls[index]?.banker;
    if (banker === 'through') leg.banked = true;
    else if (banker)
      sendBack(shift, leg, lightEngine(banker.as, 'Lv', heading, leg.from.place), banker.km, [
        ...path,
        'calls',
        index,
        'banker',
      ]);
  }
  const [leg] = service.legs;
  if (!turnsBack || !leg) return;
  if (calls.length !== 2 || calls[0]?.at !== calls[1]?.at || calls[0]?.banker) {
    shift.problems.add(
      [...path, 'calls'],
      'A train that turns back has two calls, both at its own station, and no banker.',
      'Vlak, který se vrací z trati, má dvě dopravny, obě ve své stanici, a nemá postrk.',
    );
    return;
  }
  leg.turnBack = true;
  service.calls = [leg.from];
  const home = { place: leg.from.place, passes: false, stop: leg.from.stop, arrival: leg.arrival };
  sendBack(
    shift,
    leg,
    { ...service, number: turnsBack.as, direction: heading, calls: [home], legs: [] },
    turnsBack.km,
    [...path, 'turnsBack'],
  );
}
