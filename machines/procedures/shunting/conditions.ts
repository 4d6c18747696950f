import { isHandWorked, trackName } from '../../railway/layout/graph.ts';
import type { Edge, Layout, Route } from '../../railway/layout/model.ts';
import { hasEngine, isSecured } from '../../railway/shunting/cars.ts';
import { trackUnder, type Cut } from '../../railway/shunting/cut.ts';
import { isSecuredOn } from '../../railway/shunting/securing.ts';
import type { Check } from '../charting/actions.ts';
import type { KnownJob } from './knowledge.ts';

const edgesUnder = (cut: Cut | undefined): Edge[] => cut?.covered.map(({ edge }) => edge) ?? [];

/** The first running track among these edges that the permission does not name. */
export const trackNotPermitted = ({ permission }: KnownJob, edges: Edge[]): string | undefined =>
  edges.find(({ track }) => track && !permission?.tracks.includes(track))?.track;

/** The tracks that have to be free before shunting may rest: those that an order names, or else all that it has only borrowed. */
export function tracksToFree({ state, toFree, permission, job }: KnownJob): string[] {
  if (state === 'stopping') return toFree;
  const own = [...job.home.map(trackName), ...(permission?.stays ?? [])];
  return permission?.tracks.filter((track) => !own.includes(track)) ?? [];
}

/** Art. 722: it stands on a track, and nothing is left on those that are to be freed. */
export function isClear({ cut, cuts }: KnownJob, toFree: string[]): boolean {
  const inTheWay = cuts.some((other) => edgesUnder(other).some(({ track = '' }) => toFree.includes(track)));
  return cut !== undefined && !cut.move && trackUnder(cut) !== undefined && !inTheWay;
}

/**
 * Art. 719-724: shunting that has to be stopped before a train route. None does that stands clear behind a signal or
 * a derailer; a hand-worked station has no signals for it, so there the route does not matter.
 */
export function hinders(layout: Layout, { state, cut, consent, station }: KnownJob, route?: Route): boolean {
  if ((state === 'waiting' && !consent) || !cut) return false;
  if (isHandWorked(layout, station) || !route)
    return consent !== undefined || edgesUnder(cut).some((edge) => edge.station && !edge.siding);
  return [...edgesUnder(cut), ...(consent?.way.edges ?? [])].some(({ section }) =>
    route.sections.includes(section),
  );
}

const formsTrain = ({ job }: KnownJob, { cars }: Cut) =>
  job.forms.find(({ engine }) => cars.some(({ id }) => id === engine));

/** The first vehicle that is not where the job has it, or that keeps a train from leaving. */
export function misplaced(known: KnownJob): string | undefined {
  for (const cut of known.cuts) {
    const track = trackUnder(cut);
    const train = formsTrain(known, cut);
    const leading = train && (train.direction === 1 ? cut.cars.at(-1) : cut.cars[0]);
    const apart = train && known.cuts.find((other) => other !== cut && trackUnder(other) === track);
    const wrong =
      cut.cars.find((car) => (known.job.goals[car.id] ?? track) !== track || (train && isSecured(car))) ??
      (leading?.kind === 'wagon' ? leading : apart?.cars[0]);
    if (wrong) return wrong.id;
  }
  return undefined;
}

/** What a leader answers for when he has finished (art. 713, 777-785). */
export function finishingChecks(known: KnownJob): Check[] {
  const { job, cuts, permission } = known;
  const post = job.leader;
  const loose = cuts.find(({ cars, head }) => !hasEngine(cars) && !isSecuredOn(cars, head.edge));
  const occupied = cuts
    .filter((cut) => !formsTrain(known, cut))
    .flatMap(edgesUnder)
    .find(({ track = '' }) => permission?.tracks.includes(track) && !permission.stays.includes(track));
  return [
    { rule: 'vehicles-not-secured', post, met: !loose, actual: loose?.number },
    { rule: 'track-left-occupied', post, met: !occupied, actual: occupied?.track },
  ];
}
