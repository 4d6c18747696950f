import { obtain, sum } from '../common/collections.ts';
import { MINUTE, type Seconds } from '../common/time.ts';
import type { Finding, RuleCard } from '../procedures/rules.ts';
import type { Debrief } from './debrief.ts';
import type { CallRecord, TrainRecord } from './train-records.ts';

/** docs/marks.md explains these numbers. */
export const WEIGHTS = { safety: 30, procedure: 25, wording: 20, paperwork: 15, punctuality: 10 } as const;
export type Area = keyof typeof WEIGHTS;
export const AREAS = Object.keys(WEIGHTS) as Area[];
export const PASS_MARK = 75;
const COST = { remark: 5, error: 15, danger: 50 };
const USUAL_TRAINS = 4;
const DELAY_ALLOWED: Seconds = 2 * MINUTE;
const COST_OF_A_MINUTE = 10;
/** A train that is this overdue when an instructor ends the shift counts as work left undone. */
const OVERDUE: Seconds = 10 * MINUTE;

/** One person's marks for one exercise, each out of 100. */
export interface Marks {
  surname: string;
  /** In the order in which they were held. */
  posts: string[];
  areas: Record<Area, number>;
  trains: { due: number; done: number };
  total: number;
  dangers: number;
  passed: boolean;
  findings: Finding[];
}

interface Stint {
  post: string;
  from: Seconds;
  until: Seconds;
}

/** A person who is moved stays the same person, and so does one who comes back to the same post. */
function peopleIn({ staff }: Debrief): { surname: string; stints: Stint[] }[] {
  const people = new Map<string, { surname: string; stints: Stint[] }>();
  staff.forEach(({ post, by, surname, at, from = post }, index) => {
    if (by !== 'person') return;
    const until = staff.slice(index + 1).find((next) => next.post === post)?.at ?? Infinity;
    const person = obtain(people, `${from} ${surname}`, () => ({ surname, stints: [] }));
    people.set(`${post} ${surname}`, person);
    person.stints.push({ post, from: at, until });
  });
  return [...new Set(people.values())];
}

const plannedAt = (call: CallRecord) => call.plannedDeparture ?? call.plannedArrival ?? 0;
const actualAt = (call: CallRecord) => (call.plannedDeparture === undefined ? call.arrival : call.departure);
const delayAt = (call?: CallRecord) => (call ? Math.max(0, (actualAt(call) ?? 0) - plannedAt(call)) : 0);

/** Each train that was the post's to work, with the delay that it gained there. */
function workOf({ post, from, until }: Stint, trains: TrainRecord[]) {
  return trains.flatMap(({ calls, finished }) => {
    const index = calls.findIndex(({ place }) => place === post);
    const call = calls[index];
    const last = calls.at(-1);
    if (!call) return [];
    const at = actualAt(call);
    if ((at ?? Infinity) < from || (at ?? plannedAt(call)) >= until) return [];
    const done = at !== undefined || (finished && call === last);
    return [{ done, due: plannedAt(call), gained: delayAt(call) - delayAt(calls[index - 1]) }];
  });
}

/** A post that no timetable names has a part in every train, and none in their delays. */
const shareOf = (trains: TrainRecord[]) =>
  trains.map(({ finished, calls }) => ({
    done: finished,
    due: Math.max(...calls.map(plannedAt)),
    gained: 0,
  }));

const outOf100 = (cost: number) => Math.max(0, Math.round(100 - cost));

/** `alone`: the trainee could end the shift himself, so every train of it counts. */
export function marksOf(debrief: Debrief, rules: readonly RuleCard[], alone: boolean): Marks[] {
  const areaOf = ({ rule, severity }: Finding): Area =>
    severity === 'danger' ? 'safety' : (rules.find(({ id }) => id === rule)?.breach?.area ?? 'procedure');
  const isStation = (post: string) =>
    debrief.briefing.posts.some(({ id, role }) => id === post && role === 'dispatcher');

  return peopleIn(debrief).map(({ surname, stints }) => {
    const findings = debrief.findings.filter(
      ({ post, at, scripted }) =>
        !scripted && stints.some((stint) => stint.post === post && stint.from <= at && at < stint.until),
    );
    const work = stints
      .flatMap((stint) =>
        isStation(stint.post)
          ? workOf(stint, debrief.trains)
          : shareOf(debrief.trains).filter(({ due }) => due >= stint.from && due < stint.until),
      )
      .filter(({ done, due }) => done || alone || due + OVERDUE <= debrief.endedAt);
    const done = work.filter((train) => train.done);
    const load = Math.max(1, done.length / USUAL_TRAINS);
    const costIn = (area: Area) =>
      sum(findings.filter((finding) => areaOf(finding) === area).map(({ severity }) => COST[severity]));
    const dangers = findings.filter(({ severity }) => severity === 'danger').length;
    const lateness = sum(done.map(({ gained }) => Math.max(0, gained - DELAY_ALLOWED)));
    const areas = {
      safety: dangers > 0 && debrief.accidents.length > 0 ? 0 : outOf100(costIn('safety')),
      procedure: outOf100(costIn('procedure') / load),
      wording: outOf100(costIn('wording') / load),
      paperwork: outOf100(costIn('paperwork') / load),
      punctuality: outOf100((COST_OF_A_MINUTE * lateness) / MINUTE / Math.max(1, done.length)),
    };
    const share = work.length > 0 ? done.length / work.length : 0;
    const total = Math.round((share * sum(AREAS.map((area) => areas[area] * WEIGHTS[area]))) / 100);
    return {
      surname,
      areas,
      total,
      dangers,
      findings,
      posts: [...new Set(stints.map(({ post }) => post))],
      trains: { due: work.length, done: done.length },
      passed: dangers === 0 && total >= PASS_MARK,
    };
  });
}
