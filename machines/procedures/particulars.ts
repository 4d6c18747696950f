import type { Fields } from '../phrases/message.ts';
import { carries, placeOf } from '../railway/layout/graph.ts';
import type { Layout } from '../railway/layout/model.ts';
import { legFrom, type Leg } from '../railway/timetable.ts';
import type { LineKnowledge } from './knowledge.ts';
import type { Office, Speech } from './procedure.ts';

const PARTICULARS = [
  'banker',
  'bankerKm',
  'bankerTrain',
  'returnKm',
  'returnTrain',
  'returnPlace',
  'line',
  'portionTrain',
  'bankerNote',
];

/** What an offer or an announcement has to say of a run beyond its train and time (art. 226, 245-247). */
export function particularsOf(layout: Layout, { line, service, banked, excursion, from }: Leg): Fields {
  const [km, train] = [String(excursion?.km), excursion?.service.number];
  return {
    ...(!carries(line, service.direction) && { line: 'wrong' }),
    ...(banked && { banker: 'through' }),
    ...(excursion?.kind === 'banker' && { banker: 'returning', bankerKm: km, bankerTrain: train }),
    ...(excursion?.kind === 'returning' && {
      returnKm: km,
      returnTrain: train,
      returnPlace: placeOf(layout, from.place).name,
    }),
  };
}

/** Art. 278, 280: on semi-automatic block the announcement of a banked train also tells the posts how to work. */
export function bankerNoteOf({ banked, excursion }: Leg, { line, keyStuck }: LineKnowledge): Fields {
  if (line.block !== 'semi-automatic') return {};
  if (excursion?.kind === 'banker' && keyStuck) return { bankerNote: 'no-key' };
  return banked ? { bankerNote: 'through' } : {};
}

const same = (field: string, a?: string, b?: string) =>
  field.endsWith('Km') && a && b ? Number(a) === Number(b) : a === b;

/** True if a message describes the run from `from` as it is; otherwise it is rejected. */
export function describesRun(office: Office, speech: Speech, from: string): boolean {
  const { layout, timetable, ledger } = office;
  const { post, line, kind, fields, text } = speech;
  const booked = legFrom(timetable.services.get(fields.train ?? ''), from);
  const leg = booked && { ...booked, line };
  const truth = leg
    ? {
        ...particularsOf(layout, leg),
        ...(kind === 'announcement' && bankerNoteOf(leg, office.knowledgeOf(from, line))),
      }
    : {};
  // An announcement has no words for a train that turns back.
  const judged = PARTICULARS.filter(
    (field) => !(kind.startsWith('announcement') && field.startsWith('return')),
  );
  const wrong = judged.filter((field) => !same(field, fields[field], truth[field]));
  const about = { post, train: fields.train, actual: text };
  if (wrong.some((field) => fields[field] !== undefined))
    ledger.reject({ rule: 'false-statement', ...about });
  else if (wrong.length > 0) ledger.reject({ rule: 'particulars-left-out', ...about }, 'wording');
  return wrong.length === 0;
}
