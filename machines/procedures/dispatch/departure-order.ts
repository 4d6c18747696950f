import type { Fields } from '../../phrases/message.ts';
import { placeOf } from '../../railway/layout/graph.ts';
import { callAt, legFrom, mustStopAt } from '../../railway/timetable.ts';
import type { Office, Procedure } from '../procedure.ts';
import { trainIn } from '../speech.ts';
import { orderedOff } from './permits.ts';

type World = Pick<Office, 'layout' | 'timetable' | 'railway' | 'ledger' | 'stationKnowledge'>;

/** The track of a train that can be told to leave: it stands, has just started, or need not stop (art. 545). */
function trackOf(
  { timetable, railway, stationKnowledge }: World,
  post: string,
  train: string,
): string | undefined {
  const vehicle = railway.traffic.trains.get(train);
  if (vehicle?.restingAt === post) return vehicle.head.edge.track;
  const call = callAt(timetable.services.get(train), post);
  if (!call) return undefined;
  const { arriving, departing } = stationKnowledge(post);
  return [...departing, ...(mustStopAt(call) ? [] : arriving)].find((other) => other.train === train)?.route
    .track.track;
}

/** Art. 500: a driver obeys an order only if it is surely for him, so one with a wrong detail is rejected. */
export function isOrderFor(world: World, post: string, train: string, fields: Fields): boolean {
  const { layout, timetable, ledger } = world;
  const next = legFrom(timetable.services.get(train), post)?.to.place;
  const track = next && trackOf(world, post, train);
  const expected = track && next ? `${train}, ${track}, ${placeOf(layout, next).name}` : undefined;
  const actual = `${fields.train}, ${fields.track}, ${fields.place}`;
  if (actual !== expected) ledger.reject({ rule: 'false-statement', post, train, expected, actual });
  return actual === expected;
}

/** The order to leave, given by radio (art. 497 d, 506). */
export function dispatchingByRadio(office: Office): Procedure {
  const { ledger, railway, timetable } = office;
  return {
    hearsLocally: {
      'departure-order': (utterance) => {
        const { post, circuit, fields } = utterance;
        const number = trainIn(utterance);
        if (circuit.kind !== 'radio') return ledger.reject({ rule: 'wrong-circuit', post, train: number });
        const train = railway.traffic.trains.get(number);
        if (!isOrderFor(office, post, number, fields) || train?.restingAt !== post || !office.isReady(number))
          return;
        const happening = orderedOff(train, post, railway, timetable);
        if (happening) office.tell(happening);
      },
    },
  };
}
