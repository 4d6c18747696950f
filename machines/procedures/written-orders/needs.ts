import { carries, crossingsOf, farNode, inRunningOrder, otherEnd } from '../../railway/layout/graph.ts';
import type { Place } from '../../railway/layout/model.ts';
import type { Leg } from '../../railway/timetable.ts';
import { kmText } from '../../railway/units.ts';
import type { LineKnowledge } from '../knowledge.ts';
import type { Blank, Clause, Form } from './forms.ts';
import { sameClause } from './text.ts';

/** A clause that a train has to have, and the form that it belongs on. */
export interface Need extends Clause {
  form: Form;
  /** Another clause that does as well. */
  or?: Clause;
}

/** Blanks that the writer may fill or strike as he sees fit. */
const OPEN_BLANKS: Blank[] = ['signal', 'lasting'];

export const meets = (clause: Clause, need: Need): boolean =>
  [need, need.or].some((wanted) => wanted && sameClause(clause, wanted, OPEN_BLANKS));

/** Appendix 20: the track is named only where the equipment works both ways. */
export const lineTrackOn = ({ line }: Leg): string | undefined =>
  line.twoWay ? line.double?.number : undefined;

/** The manned crossings that a train runs over, in their order. */
export const crossingsOn = ({ line, service, turnBack }: Leg): Place[] =>
  turnBack ? [] : inRunningOrder(crossingsOf(line), service.direction);

export const crossingNeed = ({ from, to }: Leg, { km }: Place): Need => ({
  form: 'Op',
  kind: 'crossing',
  values: { km: kmText(km), from: from.place, to: to.place },
});

/** Art. 300, 301, 395, 428: what a driver is told where the block signals are not for him. */
function blockNeeds({ working }: LineKnowledge, leg: Leg): Need[] {
  const { line, service } = leg;
  const to = leg.to.place;
  const automatic = line.block === 'automatic';
  if (!carries(line, service.direction))
    return [{ form: automatic ? 'Z' : 'V', kind: 'wrong-line', values: { to } }];
  const [first, second] = inRunningOrder(line.signalled, service.direction);
  const lastEdge = first && inRunningOrder(first.edges, service.direction).at(-1);
  if (!working.byTelephone.includes(service.direction) || !second || !lastEdge) return [];
  const values = { to, lineTrack: lineTrackOn(leg) };
  if (automatic) return [{ form: 'Z', kind: 'station-section', values }];
  const km = kmText(farNode(lastEdge, service.direction).km);
  return line.block === 'automatic-post'
    ? [{ form: 'V', kind: 'block-post-failed', values: { ...values, km } }]
    : [];
}

/** Art. 259, 405: a block post that cannot be reached learns from a train that the section is free. */
function cutOffNeeds({ line, working, previous, cutOff }: LineKnowledge, leg: Leg): Need[] {
  if (!cutOff || working.blockSections.length > 1) return [];
  const plain: Clause = {
    kind: 'station-section',
    values: { to: leg.to.place, lineTrack: lineTrackOn(leg) },
  };
  if (!previous || !('train' in previous)) return [{ form: 'V', ...plain }];
  const station = previous.kind === 'arrival' ? leg.from.place : otherEnd(line, leg.from.place);
  const message: Clause = {
    kind: 'block-post-message',
    values: { blockPost: cutOff.post, previousTrain: previous.train, station, lasting: 'yes' },
  };
  return [cutOff.told ? { form: 'V', ...plain, or: message } : { form: 'V', ...message }];
}

/** The orders without which a train may not leave on a leg, by what its station knows of the line. */
export function ordersNeeded(known: LineKnowledge, leg: Leg): Need[] {
  if (!known.unusual) return [];
  const { working, failedCrossings, unreached, restrictions, closures, closedPosts } = known;
  const { service, from, to, departure } = leg;
  const stretch = (km: [number, number]) => {
    const [fromKm, toKm] = inRunningOrder(km, service.direction).map(kmText);
    return { fromKm, toKm };
  };
  const unguarded = crossingsOn(leg).filter(
    ({ id }) => working.onSight || failedCrossings.includes(id) || unreached.includes(id),
  );
  const dead = closures.flatMap(({ closure, state, km }) =>
    closure === 'power' && state !== 'ready' && km && service.electric ? [km] : [],
  );
  // Art. 580: a train that runs to time knows of the closing from its timetable.
  const unexpected = closedPosts.filter(
    ({ hours, post }) => post !== to.place && (departure < hours[0] || departure >= hours[1]),
  );
  return [
    ...unguarded.map((crossing) => crossingNeed(leg, crossing)),
    ...(working.onSight
      ? [{ form: 'Op', kind: 'on-sight', values: { to: to.place } } as const]
      : [...blockNeeds(known, leg), ...cutOffNeeds(known, leg)]),
    ...restrictions.map(({ km, speed }): Need => ({
      form: 'V',
      kind: 'speed',
      values: { ...stretch(km), speed: String(speed) },
    })),
    ...dead.map((km): Need => ({
      form: 'V',
      kind: 'pantographs',
      values: { from: from.place, to: to.place, ...stretch(km) },
    })),
    // Art. 281, 291, 308. The banker has no cab of its own here, so the order goes with its train.
    ...(known.keyStuck && leg.excursion?.kind === 'banker'
      ? [{ form: 'V', kind: 'no-key', values: {} } as const]
      : []),
    ...unexpected.map(({ post }): Need => ({ form: 'V', kind: 'post-closed', values: { blockPost: post } })),
  ];
}

/** These take the place of signals, so a train must not keep one that no longer holds. */
const OF_THE_WORKING: Clause['kind'][] = ['station-section', 'wrong-line', 'block-post-failed', 'on-sight'];

/** A clause that the working of the line no longer calls for (art. 599, 618). */
export const isOutOfDate = ({ kind }: Clause, needs: Need[]): boolean =>
  OF_THE_WORKING.includes(kind) && !needs.some((need) => need.kind === kind || need.or?.kind === kind);
