import { checkShape, type Problem, Problems } from '../common/checked.ts';
import { obtain } from '../common/collections.ts';
import { refuse, type Refused } from '../common/refusal.ts';
import { formatClock, formatMinute, HOUR, MINUTE, momentFrom, type Seconds } from '../common/time.ts';
import { trainDrivenBy } from '../procedures/drivers.ts';
import type { Intervention } from './commands.ts';
import { giveOrder } from './orders/order.ts';
import { READY_BEFORE } from './scenario.ts';
import { readScript } from './script/read-script.ts';
import { MAX_SCRIPT, scriptSchema } from './script/schema.ts';
import type { Simulation } from './simulation.ts';
import { MAX_TRAINS, trainsSchema } from './timetable-schema.ts';
import { buildTimetable } from './timetable.ts';

/** An intervention that has been checked, and so cannot fail. */
interface Accepted {
  recorded?: Intervention;
  withdrawn?: true;
  carryOut?: () => void;
}

/** Time to announce a train before it is due out. */
const LEAST_NOTICE: Seconds = 2 * MINUTE;
/** These tie a train to others or to shunting, which is planned when the scenario is read. */
const PLANNED_ONLY = ['repeat', 'turnsBack', 'vehicles', 'ready'];

const unusable = ([first]: Problem[]): Refused =>
  refuse('unusable-intervention', { ...first?.message, field: String(first?.path.at(-1) ?? '') });

function staging(written: Record<string, unknown>, simulation: Simulation): Accepted | Refused {
  const { scenario, clock, stage } = simulation;
  const hasCue = ['at', 'on', 'when'].some((cue) => cue in written);
  const event = hasCue ? written : { ...written, at: formatClock(clock.now) };
  const shape = checkShape(scriptSchema, event);
  if (!shape.ok) return unusable(shape.problems);
  if (stage.size >= MAX_SCRIPT) return refuse('script-full', { limit: String(MAX_SCRIPT) });
  const problems = new Problems();
  const inShift = (timeOfDay: Seconds) => momentFrom(timeOfDay, clock.now, HOUR);
  const script = readScript([shape.value], { ...scenario, inShift, problems });
  return problems.any
    ? unusable(problems.list)
    : { recorded: { type: 'stage', event }, carryOut: () => stage.set(script) };
}

function adding(
  written: Record<string, unknown>,
  { scenario, clock, fleet }: Simulation,
): Accepted | Refused {
  const { layout, timetable, trains, end } = scenario;
  const shape = checkShape(trainsSchema, [written]);
  if (!shape.ok) return unusable(shape.problems);
  const isPlain = PLANNED_ONLY.every((key) => !(key in written));
  if (!isPlain || shape.value.some(({ calls }) => calls.some(({ banker }) => banker)))
    return refuse('train-not-plain');
  const problems = new Problems();
  const runs = shape.value.map((train) => ({ ...train, index: 0 }));
  const [service] = buildTimetable(runs, layout, clock.now, problems).services.values();
  if (problems.any || !service) return unusable(problems.list);
  const { number, legs } = service;
  const [departure = 0, arrival = 0] = [legs[0]?.departure, legs.at(-1)?.arrival];
  if (timetable.services.has(number) || trains.length >= MAX_TRAINS)
    return refuse('train-number-taken', { train: number });
  if (departure < clock.now + LEAST_NOTICE || arrival > end) {
    const from = formatMinute(clock.now + LEAST_NOTICE + MINUTE - 1);
    return refuse('train-outside-shift', { from, until: formatMinute(end) });
  }
  return {
    carryOut() {
      timetable.services.set(number, service);
      for (const leg of legs) {
        const onLine = obtain(timetable.legsOn, leg.line.id, () => []);
        onLine.push(leg);
        onLine.sort((a, b) => a.departure - b.departure);
      }
      const train = { number, readyAt: departure - READY_BEFORE };
      trains.push(train);
      fleet.add(train);
    },
  };
}

function speaking(
  { post, circuit, text }: Extract<Intervention, { type: 'speak' }>,
  simulation: Simulation,
): Accepted | Refused {
  if (
    !simulation.seats.includes(post) &&
    !simulation.scenario.timetable.services.has(trainDrivenBy(post) ?? '')
  )
    return refuse('unknown-post');
  if (simulation.holderOf(post).by === 'person') return refuse('post-held-by-person');
  const order = simulation.prepare(post, { type: 'say', circuit, text });
  return 'code' in order ? order : { carryOut: () => simulation.slips.onOrder(post, () => giveOrder(order)) };
}

function checked(intervention: Intervention, simulation: Simulation): Accepted | Refused {
  switch (intervention.type) {
    case 'stage':
      return staging(intervention.event, simulation);
    case 'add-train':
      return adding(intervention.train, simulation);
    case 'speak':
      return speaking(intervention, simulation);
    case 'end': {
      const carryOut = simulation.stage.ending(intervention.trouble);
      const trouble = simulation.stage.troubles.find(({ number }) => number === intervention.trouble);
      return carryOut
        ? { carryOut, ...(trouble?.state === 'waiting' && { withdrawn: true }) }
        : refuse('trouble-not-open');
    }
    case 'bookmark':
      return {};
  }
}

/** Does it and records it, or changes nothing and says why. */
export function intervene(intervention: Intervention, simulation: Simulation): Refused | undefined {
  const accepted = checked(intervention, simulation);
  if ('code' in accepted) return accepted;
  const { recorded = intervention, carryOut, ...rest } = accepted;
  simulation.record({ type: 'intervened', intervention: recorded, ...rest }, []);
  carryOut?.();
  return undefined;
}
