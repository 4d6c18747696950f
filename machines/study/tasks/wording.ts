import { oneOf, type Random } from '../../common/random.ts';
import { fold } from '../../common/text.ts';
import { MINUTE } from '../../common/time.ts';
import { speechContextOf } from '../../exercise/briefing.ts';
import type { Phrasebook } from '../../phrases/phrasebook.ts';
import { type Moment, type Rehearsal, sceneOf, talkOn } from './rehearsal.ts';
import type { TaskOf, Verdict } from './task.ts';

/** The facts that a task can state. A message with any other is left to the simulator. */
export const FACTS = [
  'box',
  'boxKind',
  'previousTrain',
  'previousPlace',
  'train',
  'movement',
  'way',
  'track',
  'result',

  'postKind',
  'place',
  'fromPlace',
  'toPlace',
  'lineTrack',
  'system',
  'time',
  'post',
  'reason',
  'surname',
];

const RECENT = 3 * MINUTE;

/** Every mandatory wording that a bot said, with the way it was understood. */
export function wordingsIn({ exercise, moments }: Rehearsal) {
  return moments.flatMap((moment: Moment) => {
    const said = exercise.events[moment.after];
    if (said?.type !== 'said' || !said.reading?.valid || !said.reading.prescribed) return [];
    const { reading, circuit, text } = said;
    const canState = Object.keys(reading.fields).every((fact) => FACTS.includes(fact));
    return canState ? [{ moment, reading, circuit, text }] : [];
  });
}

export function wordingTask(
  rehearsal: Rehearsal,
  kind: string,
  random: Random,
  { wordings }: Phrasebook,
): TaskOf<'wording'> | undefined {
  const found = oneOf(
    random,
    wordingsIn(rehearsal).filter(({ reading }) => reading.kind === kind),
  );
  const title = wordings.find((wording) => wording.kind === kind)?.title;
  if (!found || !title) return undefined;
  const { moment, reading, circuit, text } = found;
  // An earlier message of the same kind could be copied.
  const talk = talkOn(rehearsal, circuit)
    .filter(({ index, line }) => index < moment.after && line.at > moment.at - RECENT)
    .slice(-1)
    .flatMap((earlier) => (earlier.reading.kind === kind ? [] : earlier.line));
  return {
    kind: 'wording',
    prompt: { kind: 'wording', scene: sceneOf(rehearsal, moment), title, facts: reading.fields, talk },
    solution: { text },
    key: {
      message: { kind, fields: reading.fields },
      speech: speechContextOf(rehearsal.exercise.scenario.layout),
    },
  };
}

export function markWording({ key }: TaskOf<'wording'>, text: string, phrasebook: Phrasebook): Verdict {
  const { kind, fields } = key.message;
  const reading = phrasebook.parse(text, key.speech);
  if (!reading.valid) return { right: false, why: [], ...(reading.attempt && { reading }) };
  if (reading.kind !== kind) {
    const said = phrasebook.wordings.find((wording) => wording.kind === reading.kind)?.title;
    const why = { cs: `To je jiné hlášení: ${said?.cs}.`, en: `That is another message: ${said?.en}.` };
    return { right: false, why: [why] };
  }
  // A reason is in one's own words, so only its presence counts.
  const differs = (fact: string) =>
    fact === 'reason'
      ? !fields.reason !== !reading.fields.reason
      : fold(fields[fact] ?? '') !== fold(reading.fields[fact] ?? '');
  const wrongFacts = Object.keys(fields).filter(differs);
  const adds = Object.keys(reading.fields).some((fact) => !(fact in fields) && differs(fact));
  const surplus = {
    cs: 'Hlášení uvádí něco, co tu neplatí.',
    en: 'It states something that is not so here.',
  };
  return {
    right: wrongFacts.length === 0 && !adds,
    why: adds ? [surplus] : [],
    wrongFacts,
    ...(reading.problems.length > 0 && { reading }),
  };
}
