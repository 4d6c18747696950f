import { refuse, type Refused } from '../../common/refusal.ts';
import { isOrderFor } from '../../procedures/dispatch/departure-order.ts';
import { orderedOff, permittedBy } from '../../procedures/dispatch/permits.ts';
import type { Reading } from '../../phrases/message.ts';
import { cabOf, trainDrivenBy } from '../../procedures/drivers.ts';
import type { Train } from '../../railway/motion/train.ts';
import { telling, type Handlers, type Workplace } from './order.ts';

function standingAt(post: string, number: string, { railway }: Workplace): Train | Refused {
  const train = railway.traffic.trains.get(number);
  if (!railway.layout.stations.has(post)) return refuse('not-your-equipment');
  const here =
    train && !train.vehicles && !train.moving && (train.restingAt === post || train.overran?.place === post);
  return here ? train : refuse('train-not-standing', { train: number });
}

/** Art. 497 b, 507: an order in words counts only in its wording, and only for the train that it names. */
function isValidOrder(
  reading: Reading,
  text: string,
  post: string,
  train: string,
  { procedures: { office } }: Workplace,
): boolean {
  const worded = reading.valid && reading.kind === 'departure-order';
  if (!worded) office.ledger.reject({ rule: 'wording', post, train, actual: text }, 'wording');
  return worded && isOrderFor(office, post, train, reading.fields);
}

/** A train that has slid past its entry signal needs a route like any other. */
function judgeRestart({ overran, number }: Train, post: string, at: Workplace): void {
  const { railway, timetable, procedures } = at;
  const route = overran && railway.routeFrom(overran);
  if (route) telling(at, ...permittedBy(route, railway, timetable))();
  else procedures.office.ledger.breach({ rule: 'dispatch-before-route', post, train: number });
}

export const trainOrders: Handlers<'dispatch' | 'callToReadiness' | 'warnPassengers' | 'drive'> = {
  drive({ action }, seat, at) {
    const { railway, drivers, cabs } = at;
    const train = railway.traffic.trains.get(trainDrivenBy(seat) ?? '');
    if (!train || drivers.hasFinished(train)) return refuse('not-your-equipment');
    const params = { train: train.number };
    const halt = (halted: boolean) => () => {
      train.halted = halted;
      railway.traffic.rethink(train);
    };
    if (action === 'stop')
      return train.moving && !train.halted ? { carryOut: halt(true) } : refuse('already-stopping');
    if (drivers.hasFailed(train) || drivers.readyAt(train) !== undefined)
      return refuse('train-not-ready', params);
    const stands = train.restingAt !== undefined || (train.overran !== undefined && !train.moving);
    if (!stands)
      return train.halted
        ? { carryOut: halt(false) }
        : refuse(train.moving ? 'train-moving' : 'signal-holds-train', params);
    if (train.head.edge.station && !drivers.mayStart(train)) return refuse('signal-holds-train', params);
    const told = cabs.situationOf(train.number).toStart;
    return {
      judge: telling(at, told ? undefined : { type: 'start-unbidden', post: seat, train: train.number }),
      carryOut: () => {
        cabs.started(train.number);
        [train.unbidden, train.halted] = [!told, false];
        railway.traffic.start(train);
        train.unbidden = false;
      },
    };
  },
  dispatch({ train: number, order }, post, at) {
    const { railway, drivers } = at;
    const train = standingAt(post, number, at);
    if ('code' in train) return train;
    if (railway.layout.stations.get(post)?.workedFrom && !train.overran) return refuse('nobody-there');
    const reading = order && at.phrasebook.parse(order.text, at.speech);
    let heeded = false;
    const judge = () => {
      heeded = !order || !reading || isValidOrder(reading, order.text, post, number, at);
      if (!heeded) return;
      if (train.overran) return void (train.inattentive && judgeRestart(train, post, at));
      const happening = orderedOff(train, post, railway, at.timetable);
      telling(
        at,
        happening?.type === 'authorised' ? { type: 'paddle-given', post, train: number } : undefined,
        happening,
      )();
    };
    return (
      drivers.whyNotDispatch(train, post) ?? {
        reading,
        note: () =>
          at.record({ type: 'dispatched', post, train: number, ...(order && { order }) }, [
            post,
            cabOf(number),
          ]),
        judge,
        carryOut: () => heeded && drivers.mayStart(train) && drivers.setOff(train),
      }
    );
  },
  callToReadiness({ train: number }, post, at) {
    const train = standingAt(post, number, at);
    if ('code' in train) return train;
    const exchange = at.drivers.exchangeOf(train);
    if (exchange !== 'not-called')
      return refuse(exchange ? 'already-called' : 'no-readiness-call', { train: number });
    const event = { type: 'called-to-readiness', post, train: number } as const;
    return {
      note: () => at.record(event, [post]),
      judge: telling(at, event),
      carryOut: () => at.drivers.callToReadiness(train),
    };
  },
  warnPassengers({ train: number }, post, at) {
    const train = standingAt(post, number, at);
    if ('code' in train) return train;
    if (!at.timetable.services.get(number)?.passenger) return refuse('no-passengers', { train: number });
    const event = { type: 'passengers-warned', post, train: number } as const;
    return { note: () => at.record(event, [post]), judge: telling(at, event) };
  },
};
