import type { Path, Problems } from '../../common/checked.ts';
import type { Seconds } from '../../common/time.ts';
import { trainDrivenBy } from '../../procedures/drivers.ts';
import type { Layout } from '../../railway/layout/model.ts';
import { callAt, type Timetable } from '../../railway/timetable.ts';
import { MISTAKES } from '../../staff/mistakes/catalogue.ts';
import { objectionTo } from './check-troubles.ts';
import type { Cue, EventOf, ScriptedEvent } from './schema.ts';

interface Reader {
  layout: Layout;
  timetable: Timetable;
  inShift: (timeOfDay: Seconds) => Seconds;
  problems: Problems;
}

export function checkTrain(
  { timetable, problems }: Pick<Reader, 'timetable' | 'problems'>,
  train: string | undefined,
  path: Path,
): void {
  if (train !== undefined && !timetable.services.has(train))
    problems.add(path, `There is no train ${train}.`, `Vlak ${train} v jízdním řádu není.`);
}

const given = (...values: unknown[]) => values.filter((value) => value !== undefined).length;

function checkEvent(
  reader: Reader,
  { train, passes, arrives, departs }: NonNullable<Cue['on']>,
  path: Path,
): void {
  const { layout, timetable, problems } = reader;
  const place = arrives ?? departs;
  checkTrain(reader, train, [...path, 'train']);
  if (given(passes, arrives, departs) !== 1) {
    problems.add(
      path,
      'Give one of "passes", "arrives" and "departs".',
      'Uveďte právě jedno z „passes“, „arrives“ a „departs“.',
    );
  } else if (passes !== undefined && !layout.signals.has(passes)) {
    problems.add(
      [...path, 'passes'],
      `There is no signal "${passes}"; write it as post/name, such as bukovice/L.`,
      `Návěstidlo „${passes}“ neexistuje; pište stanoviště/název, např. bukovice/L.`,
    );
  } else if (
    place !== undefined &&
    timetable.services.has(train) &&
    !callAt(timetable.services.get(train), place)
  ) {
    problems.add(
      path,
      `Train ${train} does not call at "${place}".`,
      `Vlak ${train} přes „${place}“ nejede.`,
    );
  }
}

function checkCondition(
  reader: Reader,
  { train, lateBy, station, holds }: NonNullable<Cue['when']>,
  path: Path,
): void {
  const { layout, problems } = reader;
  checkTrain(reader, train, [...path, 'train']);
  if (given(train, lateBy, station, holds) !== 2 || given(train, lateBy) === 1) {
    problems.add(
      path,
      'Give "train" with "lateBy", or "station" with "holds".',
      'Uveďte „train“ s „lateBy“, nebo „station“ s „holds“.',
    );
  } else if (station !== undefined && !layout.stations.has(station)) {
    problems.add(
      [...path, 'station'],
      `"${station}" is not a station of this layout.`,
      `„${station}“ není stanice této trati.`,
    );
  }
}

function readCue<T extends Cue>(reader: Reader, cue: T, path: Path): T {
  const { at, on, when } = cue;
  if (given(at, on, when) !== 1)
    reader.problems.add(
      path,
      'Give one of "at", "on" and "when".',
      'Uveďte právě jedno z „at“, „on“ a „when“.',
    );
  if (on) checkEvent(reader, on, [...path, 'on']);
  if (when) checkCondition(reader, when, [...path, 'when']);
  return { ...cue, at: at === undefined ? undefined : reader.inShift(at) };
}

function checkOverrun(
  { layout, timetable, problems }: Reader,
  event: EventOf<'signal-overrun' | 'eoa-overrun'>,
  path: Path,
): void {
  const service = timetable.services.get(event.train);
  if (!service) return;
  const { number, vehicle, legs } = service;
  if ((event.type === 'eoa-overrun') !== (vehicle.brakes !== undefined)) {
    const [fits, has, ma] = vehicle.brakes
      ? ['eoa-overrun', 'has', 'má']
      : ['signal-overrun', 'has no', 'nemá'];
    problems.add(
      [...path, 'type'],
      `Train ${number} ${has} ETCS; use "${fits}".`,
      `Vlak ${number} ${ma} ETCS; použijte „${fits}“.`,
    );
  } else if (
    event.type === 'eoa-overrun' &&
    !legs.some(({ to }) => to.place === event.station && layout.stations.has(to.place))
  ) {
    problems.add(
      [...path, 'station'],
      `Train ${number} does not arrive at a station "${event.station}".`,
      `Vlak ${number} do stanice „${event.station}“ nepřijíždí.`,
    );
  }
}

function checkSubject(reader: Reader, event: ScriptedEvent, path: Path): void {
  const { layout, problems } = reader;
  if ('train' in event) checkTrain(reader, event.train, [...path, 'train']);
  if (event.type === 'signal-overrun' || event.type === 'eoa-overrun') checkOverrun(reader, event, path);
  if (event.type === 'shunting' && !layout.boxes.has(event.box)) {
    problems.add(
      [...path, 'box'],
      `"${event.box}" is not a switchman's box.`,
      `„${event.box}“ není stanoviště výhybkáře.`,
    );
  }
  if (event.type === 'mistake' && !MISTAKES.has(event.mistake)) {
    problems.add(
      [...path, 'mistake'],
      `There is no mistake "${event.mistake}"; "vypravka mistakes" lists them.`,
      `Chyba „${event.mistake}“ neexistuje; seznam vypíše „vypravka mistakes“.`,
    );
  }
  const isPost = (post: string) =>
    layout.places.get(post)?.surname ?? reader.timetable.services.has(trainDrivenBy(post) ?? '');
  if (event.type === 'mistake' && event.post !== undefined && !isPost(event.post)) {
    problems.add(
      [...path, 'post'],
      `"${event.post}" is not a post of this layout.`,
      `„${event.post}“ není stanoviště této trati.`,
    );
  }
  const objection = objectionTo(event, reader);
  if (objection) problems.add([...path, objection.key], objection.en, objection.cs);
  if (event.type !== 'wagons') return;
  const track = layout.stations.get(event.station)?.tracks.find((edge) => edge.track === event.track);
  if (track && event.length + 30 <= track.length) return;
  problems.add(
    [...path, 'track'],
    `"${event.station}" has no track ${event.track} that holds ${event.length} m of wagons.`,
    `Stanice „${event.station}“ nemá kolej ${event.track}, na kterou se vejde ${event.length} m vozů.`,
  );
}

/** Checks what each event refers to, and places its times in the shift. */
export function readScript(events: ScriptedEvent[], reader: Reader): ScriptedEvent[] {
  return events.map((source, index) => {
    const path = ['script', index];
    const event = readCue(reader, source, path);
    checkSubject(reader, event, path);
    return 'until' in event && event.until
      ? { ...event, until: readCue(reader, event.until, [...path, 'until']) }
      : event;
  });
}
