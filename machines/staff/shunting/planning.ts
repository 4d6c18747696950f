import { inRunningOrder, isHandWorked, linesAt, opposite, trackName } from '../../railway/layout/graph.ts';
import type { Edge, Layout } from '../../railway/layout/model.ts';
import { lengthOf, type Car } from '../../railway/shunting/cars.ts';
import { trackUnder, type Cut } from '../../railway/shunting/cut.ts';
import type { OpenJob } from '../../railway/shunting/job.ts';
import { trackAtEnd, waysOf, type Way } from '../../railway/shunting/ways.ts';
import { planShunting, roomOn, type Arrangement, type Transfer } from './plan.ts';

/** What a leader plans from. `tracks` are those that he may use. */
export interface Sight {
  layout: Layout;
  job: OpenJob;
  cut: Cut;
  /** All in the station, his own included, in kilometre order. */
  cuts: Cut[];
  tracks: Edge[];
}

/** The way onto a track, for a cut that is on none, and the transfers from there. */
export interface Course {
  inward?: Way;
  transfers: Transfer[];
}

export const goesPastLimit = ({ cars, reversal }: Transfer): boolean => lengthOf(cars) > reversal.room;

/** A search is costly and is asked for at every glance. Its result depends on its key alone. */
const plans = new WeakMap<OpenJob, Map<string, Transfer[] | undefined>>();

/** Only the job's own engine moves anything, and brakes do not matter to a plan. */
const asPlanned = ({ engine }: OpenJob, cars: readonly Car[]): Car[] =>
  cars.map((car) => ({ ...car, kind: car.id === engine ? 'engine' : 'wagon' }));

/** It goes past the shunting limit only where that saves a transfer. */
export function planFor(layout: Layout, job: OpenJob, arrangement: Arrangement): Transfer[] | undefined {
  const key = [...arrangement].map(([{ id }, cars]) => `${id}:${cars.map((car) => car.id).join()}`).join('|');
  const known = plans.get(job) ?? new Map<string, Transfer[] | undefined>();
  plans.set(job, known);
  if (known.has(key)) return known.get(key);
  const start = new Map([...arrangement].map(([track, cars]) => [track, asPlanned(job, cars)]));
  const task = {
    leave: job.goals,
    engineAt: job.forms.find(({ engine }) => engine === job.engine)?.direction,
    signalled: !isHandWorked(layout, job.station),
  };
  const pastLimit = linesAt(layout, job.station).flatMap(({ id, double }) => (double ? [] : id));
  const shortest = planShunting(start, { ...task, pastLimit });
  const within = shortest?.some(goesPastLimit) ? planShunting(start, task) : shortest;
  const plan = within && within.length === shortest?.length ? within : shortest;
  known.set(key, plan);
  return plan;
}

/** Sidings first and main lines last, which is the order in which a leader would try them. */
export const tracksOf = (layout: Layout, station: string): Edge[] =>
  [...layout.edges.values()]
    .filter((edge) => edge.station === station && trackName(edge))
    .sort(
      (a, b) => Number(!!a.track) - Number(!!b.track) || parseInt(b.track ?? '0') - parseInt(a.track ?? '0'),
    );

/** Undefined if the job cannot be done on these tracks. */
export function courseFor({ layout, job, cut, cuts, tracks }: Sight): Course | undefined {
  const arrangement: Arrangement = new Map(
    tracks.map((track) => [
      track,
      cuts.filter((other) => trackUnder(other) === track).flatMap(({ cars }) => cars),
    ]),
  );
  const unreachable = cuts.some((other) => {
    const track = trackUnder(other);
    return (
      track &&
      !tracks.includes(track) &&
      (other === cut || other.cars.some(({ id }) => (job.goals[id] ?? track) !== track))
    );
  });
  if (unreachable) return undefined;
  if (trackUnder(cut)) {
    const transfers = planFor(layout, job, arrangement);
    return transfers && { transfers };
  }
  const courses = waysOf(cut).flatMap((inward) => {
    const track = trackAtEnd(inward);
    const there = track && arrangement.get(track);
    if (!there || roomOn(track, there) < cut.vehicle.length) return [];
    const joined = inRunningOrder([there, cut.cars], opposite(inward.direction)).flat();
    const transfers = planFor(layout, job, new Map([...arrangement, [track, joined]]));
    return transfers ? { inward, transfers } : [];
  });
  return courses.sort((a, b) => a.transfers.length - b.transfers.length)[0];
}
