import type { Fields } from '../../phrases/message.ts';
import { placeOf } from '../../railway/layout/graph.ts';
import { legFrom } from '../../railway/timetable.ts';
import type { Office, Procedure } from '../procedure.ts';
import { trainIn } from '../speech.ts';
import { orderedOff } from './permits.ts';

type World = Pick<Office, 'layout' | 'timetable' | 'railway' | 'ledger'>;

/** Art. 500: a driver obeys an order only if it is surely for him, so one with a wrong detail is rejected. */
export function isOrderFor(
  { layout, timetable, railway, ledger }: World,
  post: string,
  train: string,
  fields: Fields,
): boolean {
  const standing = railway.traffic.trains.get(train);
  const next = legFrom(timetable.services.get(train), post)?.to.place;
  const track = standing?.restingAt === post ? standing.head.edge.track : undefined;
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
        if (!isOrderFor(office, post, number, fields) || !train || !office.isReady(number)) return;
        const happening = orderedOff(train, post, railway, timetable);
        if (happening) office.tell(happening);
      },
    },
  };
}
