import {
  formatRailwayTime,
  MINUTE,
  nearestMoment,
  parseTimeOfDay,
  wholeMinute,
  type Seconds,
} from '../common/time.ts';
import { isLive } from '../railway/equipment/telephones.ts';
import { leaving, otherEnd, placeOf } from '../railway/layout/graph.ts';
import type { Circuit, Line } from '../railway/layout/model.ts';
import type { LocalRules } from '../railway/layout/schema.ts';
import { callAt, legFrom, mustStopAt, type Leg } from '../railway/timetable.ts';
import type { Check } from './charting/actions.ts';
import type { Movement, Passage } from './knowledge.ts';
import type { Office, Speech, Utterance } from './procedure.ts';

export const passageFrom = (line: Line, from: string, train: string): Passage => ({
  train,
  line: line.id,
  direction: leaving(line, from),
  from,
  to: otherEnd(line, from),
});

export const passageOf = (leg: Leg): Passage => passageFrom(leg.line, leg.from.place, leg.service.number);

export const keyOf = ({ from, train }: Passage): string => `${from} ${train}`;

export const trainIn = ({ fields }: Utterance): string => fields.train ?? '';

export const movementIn = ({ fields }: Speech): Movement =>
  fields.movement === 'pass' ? 'pass' : 'departure';

export const timeIn = ({ fields }: Speech, now: Seconds): Seconds =>
  nearestMoment(parseTimeOfDay(fields.time ?? '') ?? now, now);

/** True if the message names `place`, or no place at all; otherwise it is rejected. */
export function namesPlace(
  office: Office,
  speech: Utterance,
  place: string,
  rule = 'false-statement',
): boolean {
  const { name } = placeOf(office.layout, place);
  const { train, place: actual = name } = speech.fields;
  if (actual !== name) office.ledger.reject({ rule, post: speech.post, train, expected: name, actual });
  return actual === name;
}

/** The line circuit, or the spare one while that has failed (art. 239). */
export function servesAsLine({ layout, railway }: Office, circuit: Circuit, post: string): boolean {
  const main = layout.circuits.get(circuit.main);
  return (
    circuit.kind === 'line' ||
    (circuit.kind === 'spare' && main !== undefined && !isLive(main, post, railway.faults))
  );
}

/** True for a dispatcher speaking on the line circuit (art. 226, 239); otherwise the message is rejected. */
export function isBetweenStations(
  office: Office,
  { post, circuit, line, fields: { train } }: Speech,
): boolean {
  const { ledger } = office;
  if (!line.ends.includes(post)) ledger.reject({ rule: 'wrong-speaker', post, train });
  else if (!servesAsLine(office, circuit, post)) ledger.reject({ rule: 'wrong-circuit', post, train });
  else return true;
  return false;
}

/** Times are announced in whole minutes, so the window is read from the clock's minute (art. 223, 242). */
export function isInWindow(time: Seconds, now: Seconds, rules: LocalRules): boolean {
  const lead = time - wholeMinute(now);
  return lead >= rules.announceAtLeast && lead <= rules.announceAtMost;
}

export function windowCheck(
  rule: string,
  passage: Passage,
  time: Seconds,
  now: Seconds,
  rules: LocalRules,
): Check {
  const [earliest, latest] = [rules.announceAtLeast, rules.announceAtMost].map((lead) =>
    formatRailwayTime(wholeMinute(now) + lead),
  );
  return {
    rule,
    post: passage.from,
    train: passage.train,
    met: isInWindow(time, now, rules),
    expected: `${earliest}–${latest}`,
    actual: formatRailwayTime(time),
  };
}

/** The train does run this way, is still to leave, and can pass if it is said to. */
export function truthCheck(office: Office, passage: Passage, movement: Movement): Check {
  const service = office.timetable.services.get(passage.train);
  const call = callAt(service, passage.from);
  const runs = legFrom(service, passage.from)?.to.place === passage.to;
  const train = office.railway.traffic.trains.get(passage.train);
  const stands = train?.restingAt === passage.from;
  // The charts forget a train at a change of working, so this goes by the train itself.
  const gone = office.legRun(passage.train, passage.from) && train?.head.edge.station !== passage.from;
  const stops = service && call && (mustStopAt(call) || stands);
  const check = { rule: 'false-statement', post: passage.from, train: passage.train };
  if (!runs || gone) return { ...check, met: false, actual: passage.train };
  return { ...check, met: movement === 'departure' || !stops, expected: 'odjezd', actual: 'průjezd' };
}

/** Two clocks read a minute apart still agree. */
export const agrees = (stated: Seconds, actual: Seconds): boolean =>
  Math.abs(stated - wholeMinute(actual)) <= MINUTE;
