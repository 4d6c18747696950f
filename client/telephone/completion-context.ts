import { formatMinute, MINUTE, type Seconds } from '../../machines/common/time.ts';
import type { CircuitInfo } from '../../machines/exercise/view.ts';
import type { CompletionContext, Phrasebook } from '../../machines/phrases/phrasebook.ts';
import type { Seat } from '../connection/seat-context.ts';
import { workings } from '../desk/workings.ts';
import { shuntingValues, suitsTasks } from '../yard/completions.ts';

/** A departure is announced one to five minutes ahead (art. 241), and reported just after it. */
const MINUTES_ON_OFFER = [1, 2, 3, 4, 5, 0, -1];
/** Of a long timetable, only the trains nearest in time are offered. */
const TRAINS_ON_OFFER = 8;

const SMALL_TALK = /^(understood|repeat-request|correction-request)$/;
const AT_THE_STATION = /^(route-|box-|points-|track-occupied)/;
/** Offered only once something has gone wrong, so that an ordinary shift has few words to choose from. */
const IN_TROUBLE =
  /^(telephone-|block-working|offer-after-(first|headway)|track-(out|closed|opened)|part-of|on-sight|power-|service-|traffic-|runaway|line-cleared|train-whole|lost-tail|crossing-failed)/;
/** Where routes are reported by telephone at all, they always are. */
const NOT_OFFERED = /^telephone-reporting/;
const IN_SHUNTING = /^(shunting-|limit-|crewless-|run-|closed-track-)/;
const OF_SHUNTING = /^(pmd-|past-limit-)/;
const TO_A_DRIVER = /^(driver-|departure-order)/;

function belongsOn(circuit: CircuitInfo['kind'] | undefined, wording: string): boolean {
  if (NOT_OFFERED.test(wording)) return false;
  if (SMALL_TALK.test(wording)) return true;
  if (circuit === 'shunting' || IN_SHUNTING.test(wording))
    return circuit === 'shunting' && IN_SHUNTING.test(wording);
  if (circuit === 'radio') return TO_A_DRIVER.test(wording);
  if (circuit === 'station')
    return AT_THE_STATION.test(wording) || /^(introduction|surname-|announcement)/.test(wording);
  return !AT_THE_STATION.test(wording) && !TO_A_DRIVER.test(wording);
}

const distinct = (values: (string | undefined)[]) => [...new Set(values.flatMap((value) => value ?? []))];

/** The wordings and values that make sense for this seat, on this circuit, now. */
export function completionContext(
  { briefing, view, dueStep }: Seat,
  circuitId: string,
  now: Seconds,
  { wordings }: Phrasebook,
): CompletionContext {
  const { stations, routes, lines, box } = briefing;
  const post = briefing.posts.find(({ id }) => id === briefing.seat);
  const circuit = briefing.circuits.find(({ id }) => id === circuitId);
  const neighbours = distinct(
    routes.map(({ kind, neighbour }) => (kind === 'shunt' ? undefined : neighbour)),
  );
  const onCircuit = briefing.places.filter(({ id }) => circuit?.posts.includes(id)).map(({ name }) => name);
  const nearby =
    circuit?.kind !== 'station' && circuit?.kind !== 'radio'
      ? onCircuit
      : [...onCircuit.slice(0, 1), ...neighbours];
  const wanted = dueStep?.message?.fields ?? {};
  const announced = view.lines.flatMap(({ time }) => time ?? []);
  const times = [...announced, ...MINUTES_ON_OFFER.map((minutes) => now + minutes * MINUTE)];
  const troubled = view.notices.length + view.panel.faults.length > 0;
  const spoken = wordings.filter(
    ({ kind, written, speakers }) =>
      !written &&
      post &&
      speakers.includes(post.role) &&
      belongsOn(circuit?.kind, kind) &&
      suitsTasks(briefing, kind) &&
      (troubled || !IN_TROUBLE.test(kind)) &&
      (troubled || briefing.shunting || !OF_SHUNTING.test(kind)),
  );
  const booked = workings(briefing, stations[0]?.id)
    .sort((a, b) => Math.abs(a.time - now) - Math.abs(b.time - now))
    .slice(0, TRAINS_ON_OFFER)
    .map(({ train }) => train);
  const lineTracks = distinct([
    ...lines.map(({ double }) => double?.number),
    ...routes.map(({ lineTrack }) => lineTrack),
  ]);
  const usual: Record<string, string[]> = {
    train: distinct(
      [...view.routeOrders, ...view.trains, ...view.lines, ...booked].map(({ train }) => train),
    ),
    time: times.map(formatMinute),
    track: distinct(stations.flatMap(({ tracks }) => tracks.map(({ number }) => number))).sort(),
    place: nearby,
    previousPlace: nearby,
    fromPlace: circuit?.kind === 'station' ? neighbours : onCircuit,
    toPlace: circuit?.kind === 'station' ? neighbours : onCircuit,
    lineTrack: lineTracks,
    fromLineTrack: lineTracks,
    toLineTrack: lineTracks,
    viaPoints: distinct(routes.map(({ variant }) => variant)),
    box: distinct([box?.number]),
    post: distinct([post?.name]),
    ...shuntingValues(briefing, view, circuit, now),
  };
  const fields = distinct([...Object.keys(usual), ...Object.keys(wanted)]);
  return {
    ...view.speaker,
    places: briefing.places,
    trains: usual.train,
    tracks: usual.track,
    kinds: distinct([dueStep?.message?.kind, ...spoken.map(({ kind }) => kind)]),
    values: Object.fromEntries(
      fields.map((field) => [field, distinct([...(usual[field] ?? []), wanted[field]])]),
    ),
  };
}
