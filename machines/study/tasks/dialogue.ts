import { unique } from '../../common/collections.ts';
import { between, oneOf, type Random, shuffled } from '../../common/random.ts';
import type { Text } from '../../common/text.ts';
import { formatMinute, MINUTE, parseTimeOfDay } from '../../common/time.ts';
import { speechContextOf } from '../../exercise/briefing.ts';
import type { Reading, SpeechContext } from '../../phrases/message.ts';
import type { Phrasebook } from '../../phrases/phrasebook.ts';
import { type Rehearsal, talkOn } from './rehearsal.ts';
import type { TaskOf } from './task.ts';
import { wordingsIn } from './wording.ts';

const LINES = 4;
const FAULTLESS = 0.15;

/** What people say in place of the mandatory words. The phrasebook decides whether the result is wrong. */
const SLIPS: [RegExp, string][] = [
  [/Přijmete/, 'Vezmete'],
  [/Přijmete/, 'Můžete přijmout'],
  [/Ano, přijímám/, 'Přijímám'],
  [/přijímám/, 'beru'],
  [/Rozuměla? /, 'Rozumím, '],
  [/Rozuměla? /, ''],
  [/Rozumí /, 'Slyší '],
  [/odjede/, 'pojede'],
  [/projede/, 'pojede'],
  [/ s (odjezdem|průjezdem) \S+ \S+/, ''],
  [/ ve? \d+\.\d\d/, ''],
  [/(\d) (ve? \p{Lu})/u, '$1 dojel $2'],
  [/ dojel\./, ' je tady.'],
  [/Nikoliv, čekejte/, 'Ne, počkejte'],
  [/postaveno a volno|volno/, 'hotovo'],
  [/zavádím/, 'začíná'],
  [/vyloučena/, 'uzavřena'],
  [/ukončena/, 'skončila'],
  [/^Ruším/, 'Odvolávám'],
  [/([.?]) \p{Lu}\p{Ll}+\.$/u, '$1'],
];

/** A reply that must repeat the message before it. */
const REPEATS = [
  'acceptance',
  'clearance-ack',
  'announcement-repeat',
  'track-closed-repeat',
  'track-opened-repeat',
];

interface Spoilt {
  text: string;
  why: Text[];
  reading?: Reading;
}

function misworded(text: string, phrasebook: Phrasebook, speech: SpeechContext): Spoilt[] {
  return unique(SLIPS.map(([words, slip]) => text.replace(words, slip))).flatMap((changed) => {
    const reading = phrasebook.parse(changed, speech);
    return reading.valid || !reading.attempt ? [] : [{ text: changed, why: [], reading }];
  });
}

function misheard({ kind, fields }: Reading, before: Reading, render: (reply: Reading['fields']) => string) {
  if (!REPEATS.includes(kind)) return [];
  const { train, time } = fields;
  const wrong = {
    train: train && String(Number(train) + 10),
    time: time && formatMinute((parseTimeOfDay(time) ?? 0) + 2 * MINUTE),
  };
  return (['train', 'time'] as const).flatMap((fact): Spoilt[] => {
    if (!wrong[fact] || before.fields[fact] !== fields[fact]) return [];
    const [cs, en] = fact === 'train' ? ['jiné číslo vlaku', 'another train'] : ['jiný čas', 'another time'];
    const why = { cs: `Odpověď uvádí ${cs}, než zaznělo.`, en: `The reply gives ${en} than was said.` };
    return [{ text: render({ ...fields, [fact]: wrong[fact] }), why: [why] }];
  });
}

/** A stretch of real talk around a wording of this kind, which is usually spoilt. */
export function dialogueTask(
  rehearsal: Rehearsal,
  kind: string,
  random: Random,
  phrasebook: Phrasebook,
): TaskOf<'dialogue'> | undefined {
  const speech = speechContextOf(rehearsal.exercise.scenario.layout);
  const candidates = wordingsIn(rehearsal).filter(({ reading }) => reading.kind === kind);
  for (const { moment, circuit, reading, text } of shuffled(random, candidates)) {
    const all = talkOn(rehearsal, circuit).filter((said) => said.reading.valid && said.reading.prescribed);
    const at = all.findIndex(({ index }) => index === moment.after);
    const first = Math.max(0, Math.min(all.length - LINES, at - between(random, 0, LINES - 1)));
    const stretch = all.slice(first, first + LINES);
    const before = at > first ? all[at - 1]?.reading : undefined;
    const render = (fields: Reading['fields']) => phrasebook.render({ kind, fields }, speech);
    const fault = oneOf(random, [
      ...misworded(text, phrasebook, speech),
      ...(before ? misheard(reading, before, render) : []),
    ]);
    if (!fault || stretch.length < LINES) continue;
    const spoilt = random() < FAULTLESS ? undefined : fault;
    const talk = stretch.map(({ line }, index) =>
      spoilt && first + index === at ? { ...line, text: spoilt.text } : line,
    );
    const model = { cs: `Správně: „${text}“`, en: `It should be: “${text}”` };
    const faultless = {
      cs: 'Všechna hlášení mají závazné znění.',
      en: 'Every message has its mandatory wording.',
    };
    return {
      kind: 'dialogue',
      prompt: { kind: 'dialogue', talk },
      solution: { choice: spoilt ? at - first : talk.length },
      key: spoilt ? { why: [...spoilt.why, model], reading: spoilt.reading } : { why: [faultless] },
    };
  }
  return undefined;
}
