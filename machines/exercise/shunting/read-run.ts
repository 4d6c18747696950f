import type { Path, Problems } from '../../common/checked.ts';
import { forwardEnd, leaving, linesAt, otherEnd, stationOf } from '../../railway/layout/graph.ts';
import type { Layout } from '../../railway/layout/model.ts';
import type { Run } from '../../railway/shunting/job.ts';
import type { Timetable } from '../../railway/timetable.ts';
import type { ScriptedEvent } from '../script/schema.ts';
import type { RunDocument } from './schema.ts';

/** It works at least this far from both entry signals, in kilometres. */
const CLEAR_OF_STATIONS = 0.5;

export interface Setting {
  layout: Layout;
  timetable: Timetable;
  script: ScriptedEvent[];
  problems: Problems;
}

export function readRun(
  document: RunDocument,
  station: string,
  { layout, timetable, script, problems }: Setting,
  path: Path,
): Run | undefined {
  const {
    towards,
    km,
    through,
    minutes: duration,
    work,
    deliver,
    collect = [],
    special,
    fetch,
    closedTrack: closed,
  } = document;
  const objection = (key: keyof RunDocument, en: string, cs: string) => problems.add([...path, key], en, cs);
  const line = linesAt(layout, station).find(
    (each) => otherEnd(each, station) === towards && !each.double && each.block !== 'none',
  );
  if (!line)
    return objection(
      'towards',
      `A PMD needs a single line from "${station}" to "${towards}", with a dispatcher at each end.`,
      `PMD potřebuje jednokolejnou trať z „${station}“ do „${towards}“ s výpravčím na obou koncích.`,
    );
  const [first = 0, last = 0] = [line.edges[0]?.from.km, line.edges.at(-1)?.to.km];
  const needsKm = !fetch && (!through || closed || deliver.length + collect.length > 0);
  if (km === undefined ? needsKm : km < first + CLEAR_OF_STATIONS || km > last - CLEAR_OF_STATIONS)
    return objection(
      'km',
      `Give the kilometre where it works, on "${line.id}" and at least 500 m from its entry signals.`,
      `Uveďte kilometr, kde se manipuluje, na trati „${line.id}“ a alespoň 500 m od jejích vjezdových návěstidel.`,
    );
  const failing = timetable.services.get(fetch ?? '');
  const fails = script.some((event) => event.type === 'train-fails' && event.train === fetch);
  if (fetch && !(fails && failing?.legs.some((leg) => leg.line === line)))
    return objection(
      'fetch',
      `Train ${fetch} has to run over "${line.id}", and the script has to make it fail there.`,
      `Vlak ${fetch} musí jet po trati „${line.id}“ a scénář jej na ní musí nechat uváznout.`,
    );
  if (closed && !script.some((event) => event.type === 'closure' && event.line === line.id))
    return objection(
      'closedTrack',
      `The script has no closure of "${line.id}".`,
      `Scénář nemá výluku trati „${line.id}“.`,
    );
  const destination = failing ? forwardEnd(line, failing.direction) : through ? towards : station;
  const track = stationOf(layout, destination).routes.find(
    (route) => route.kind === 'entry' && route.line === line && route.track.track === document.track,
  )?.track;
  if (!track)
    return objection(
      'track',
      `"${destination}" has no track ${document.track} with a route from "${line.id}".`,
      `Stanice „${destination}“ nemá kolej ${document.track} s cestou z trati „${line.id}“.`,
    );
  return {
    line,
    direction: leaving(line, station),
    km,
    destination,
    track,
    duration,
    work,
    deliver,
    collect,
    special,
    fetch,
    closed,
  };
}
