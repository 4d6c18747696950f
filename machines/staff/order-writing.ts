import type { LineKnowledge } from '../procedures/knowledge.ts';
import { positionOf } from '../procedures/written-orders/defects.ts';
import { clausesHeld, partOf, type Clause, type Form } from '../procedures/written-orders/forms.ts';
import {
  crossingNeed,
  crossingsOn,
  isOutOfDate,
  lineTrackOn,
  meets,
  ordersNeeded,
  type Need,
} from '../procedures/written-orders/needs.ts';
import { blanksIn, stretchesOf } from '../procedures/written-orders/text.ts';
import { hasBlockEquipment } from '../railway/layout/graph.ts';
import type { Signal } from '../railway/layout/model.ts';
import type { Leg } from '../railway/timetable.ts';
import { sendsPermitWith } from './behaviours/on-sight.ts';
import { hasFault, type Intent, type Situation } from './situation.ts';

/** A crossing keeper who has been called this often in vain is taken not to have heard (art. 228). */
export const CALLS_TO_A_KEEPER = 2;

const ordersOf = ({ station }: Situation, train: string) =>
  station?.written.filter((order) => order.train === train) ?? [];

/** The step that issues one order with these clauses; `wait` while the driver has another before him. */
export function issuing(
  situation: Situation,
  train: string,
  form: Form,
  clauses: Clause[],
  rule: string,
): Intent | 'wait' {
  const { layout, timetable } = situation;
  if (ordersOf(situation, train).some(({ state }) => state !== 'in-force')) return 'wait';
  const direction = timetable.services.get(train)?.direction ?? 1;
  const position = (clause: Clause) =>
    form === 'V PMD'
      ? Number(partOf(form, clause.kind))
      : (positionOf(layout, clause, direction) ?? -Number.MAX_VALUE);
  const order = {
    form,
    train,
    signed: true,
    clauses: clauses.map(({ kind, values }) => ({ kind, values })).sort((a, b) => position(a) - position(b)),
  };
  return {
    code: form === 'Pv' ? 'dictate-order' : 'write-order',
    rule,
    params: { train, form },
    act: { type: 'issueOrder', order },
  };
}

/** All that a train has to be told in writing before it leaves on a leg. */
export function needsOf(situation: Situation, known: LineKnowledge, leg: Leg): Need[] {
  const announcement = known.announcements.find(({ train }) => train === leg.service.number);
  if (!known.unusual && (announcement?.calls ?? 0) < CALLS_TO_A_KEEPER) return [];
  const needs = ordersNeeded(known, leg);
  const givenUp = announcement && announcement.calls >= CALLS_TO_A_KEEPER;
  const silent = crossingsOn(leg)
    .filter(({ id }) => givenUp && !announcement.confirmed.includes(id))
    .map((crossing) => crossingNeed(leg, crossing))
    .filter((need) => !needs.some((other) => meets(other, need)));
  const permit: Need[] = sendsPermitWith(situation, known, leg)
    ? [{ form: 'V', kind: 'permit', values: { station: leg.to.place } }]
    : [];
  return [...silent, ...needs, ...permit];
}

/**
 * The next step towards a standing train's holding the right orders. `atStop` is its exit signal, where a
 * route is locked and the signal will not clear.
 */
export function nextOrder(
  situation: Situation,
  known: LineKnowledge,
  leg: Leg,
  atStop?: Signal,
): Intent | 'wait' | undefined {
  const train = leg.service.number;
  const needs = needsOf(situation, known, leg);
  const inForce = ordersOf(situation, train).filter(({ state }) => state === 'in-force');
  const stale = inForce.find(
    (order) =>
      order.post === leg.from.place && clausesHeld(order).some((clause) => isOutOfDate(clause, needs)),
  );
  if (stale) {
    const params = { train, form: stale.form };
    return {
      code: 'cancel-order',
      rule: 'order-out-of-date',
      params,
      act: { type: 'cancelOrder', order: stale.id },
    };
  }
  const missing = needs.filter((need) => !inForce.flatMap(clausesHeld).some((clause) => meets(clause, need)));
  // Art. 563: onto a line worked by telephone, the call-on signal comes before an order.
  const mayName = atStop && (hasBlockEquipment(leg.line) || hasFault(situation, 'signal-dark', atStop.id));
  const naming =
    mayName && missing.find(({ form, kind }) => blanksIn(stretchesOf(form, kind)).includes('signal'));
  if (atStop && naming)
    missing[missing.indexOf(naming)] = { ...naming, values: { ...naming.values, signal: atStop.name } };
  else if (atStop && hasFault(situation, 'signal-dark', atStop.id)) {
    const automatic = leg.line.block === 'automatic';
    const values = { signal: atStop.name, lineTrack: automatic ? lineTrackOn(leg) : undefined };
    missing.push({ form: automatic ? 'Z' : 'V', kind: 'exit-permitted', values });
  }
  // The order that takes the train past its signal comes last, since the driver may then be dispatched.
  const form = (['Op', 'Z', 'V'] as const).find((each) => missing.some((need) => need.form === each));
  const clauses = missing.filter((need) => need.form === form || need.form === 'V');
  return form && issuing(situation, train, form, clauses, 'order-missing');
}
