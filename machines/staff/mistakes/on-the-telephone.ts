import { formatMinute, formatRailwayTime, MINUTE, parseTimeOfDay } from '../../common/time.ts';
import type { Fields } from '../../phrases/message.ts';
import { ASKING_AGAIN, misspeaks, misstates, type Mistake } from './mistake.ts';

const CLEARANCES = ['give-clearance', 'give-clearance-passed'];

const later =
  (minutes: number) =>
  ({ time = '' }: Fields) => ({ time: formatMinute((parseTimeOfDay(time) ?? 0) + minutes * MINUTE) });

/** The slip of one digit, which keeps the direction that the number implies. */
const anotherTrain = ({ train }: Fields): Fields => ({ train: String(Number(train) + 10) });

const aboutTalk = { scenario: 'first-shift', caughtBy: ASKING_AGAIN };

/** Slips that the hearer can tell from the message itself. */
export const TELEPHONE_MISTAKES: Mistake[] = [
  {
    ...aboutTalk,
    id: 'offer-in-own-words',
    rule: 'wording',
    twist: misspeaks(
      ['offer'],
      ({ fields: { train, time = '', surname } }) =>
        `Vezmete vlak ${train} v ${formatRailwayTime(parseTimeOfDay(time) ?? 0)}? ${surname}.`,
    ),
  },
  {
    ...aboutTalk,
    id: 'acceptance-cut-short',
    rule: 'wording',
    twist: misspeaks(
      ['accept'],
      ({ fields: { train, surname } }) => `Ano, přijímám vlak ${train}. ${surname}.`,
    ),
  },
  {
    ...aboutTalk,
    id: 'clearance-in-own-words',
    rule: 'wording',
    twist: misspeaks(
      CLEARANCES,
      ({ fields: { train, surname } }, situation) =>
        `Vlak ${train} dojel do ${situation.post.genitive}. ${surname}.`,
    ),
  },
  {
    ...aboutTalk,
    id: 'another-surname',
    rule: 'surname-mismatch',
    twist: misstates(['offer', 'accept', ...CLEARANCES], ({ surname }) => ({
      surname: surname === 'Procházka' ? 'Marek' : 'Procházka',
    })),
  },
  {
    ...aboutTalk,
    id: 'acceptance-wrong-time',
    rule: 'acceptance-differs',
    twist: misstates(['accept'], later(2)),
  },
  {
    ...aboutTalk,
    id: 'acceptance-wrong-train',
    rule: 'acceptance-differs',
    twist: misstates(['accept'], anotherTrain),
  },
  {
    ...aboutTalk,
    id: 'clearance-wrong-train',
    rule: 'false-statement',
    twist: misstates(CLEARANCES, anotherTrain),
  },
  {
    ...aboutTalk,
    id: 'clearance-read-back-wrong',
    rule: 'read-back-wrong',
    twist: misstates(['acknowledge-clearance'], anotherTrain),
  },
  {
    id: 'offer-too-early',
    rule: 'offer-outside-window',
    scenario: 'first-shift',
    caughtBy: [...ASKING_AGAIN, 'refusal'],
    twist: misstates(['offer'], later(7)),
  },
  {
    id: 'offer-without-opening',
    rule: 'offer-form',
    scenario: 'morning-crossings',
    caughtBy: ASKING_AGAIN,
    twist: misspeaks(['offer'], ({ kind, fields }) =>
      kind === 'offer' ? undefined : { kind: 'offer', fields },
    ),
  },
  {
    id: 'announcement-read-back-wrong',
    rule: 'read-back-wrong',
    scenario: 'automatic-block',
    caughtBy: [...ASKING_AGAIN, 'announcement'],
    twist: misstates(['repeat-announcement'], later(2)),
  },
  {
    id: 'announcement-only-confirmed',
    rule: 'announcement-not-repeated',
    scenario: 'automatic-block',
    caughtBy: ASKING_AGAIN,
    twist: misspeaks(['repeat-announcement'], ({ fields: { post } }) => ({
      kind: 'confirmation',
      fields: { post },
    })),
  },
];
