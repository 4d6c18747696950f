import type { Text } from '../common/text.ts';
import type { PhraseProblem } from './message.ts';

type Describe = (said: string, expected: string) => Text;

const MESSAGES = {
  'missing-word': (_, expected) => ({ cs: `Chybí „${expected}“.`, en: `“${expected}” is missing.` }),
  'added-word': (said) => ({
    cs: `„${said}“ do znění nepatří.`,
    en: `“${said}” is not part of the wording.`,
  }),
  'replaced-word': (said, expected) => ({
    cs: `Místo „${said}“ má být „${expected}“.`,
    en: `“${said}” stands where “${expected}” belongs.`,
  }),
  'reordered-word': (said) => ({
    cs: `„${said}“ patří ve znění na jiné místo.`,
    en: `“${said}” belongs elsewhere in the wording.`,
  }),
  'no-surname': () => ({ cs: 'Chybí příjmení.', en: 'The surname is missing.' }),
  'impossible-time': (said) => ({
    cs: `„${said}“ není platný čas. Uveďte hodiny a minuty, např. 7.05.`,
    en: `“${said}” is not a time of day. Give hours and minutes, such as 7.05.`,
  }),
  'joined-messages': (said) => ({
    cs: `Dvě hlášení nelze spojit. „${said}“ řekněte zvlášť.`,
    en: `Two messages cannot be joined. Say “${said}” separately.`,
  }),
  'unknown-place': (said) => ({
    cs: `Dopravna „${said}“ na této trati není.`,
    en: `There is no place called “${said}” on this line.`,
  }),
  'unknown-post': (said) => ({
    cs: `Stanoviště „${said}“ na této trati není.`,
    en: `There is no post called “${said}” on this line.`,
  }),
  inconsistent: (said, expected) => ({
    cs: `Údaje si odporují: jednou „${expected}“, podruhé „${said}“.`,
    en: `The message contradicts itself: first “${expected}”, then “${said}”.`,
  }),
  'same-place': (said) => ({
    cs: `„${said}“ má být jiná dopravna než ta první.`,
    en: `“${said}” must be another place than the first one.`,
  }),
  'too-long': (_, expected) => ({
    cs: `Hlášení smí mít nejvýše ${expected} znaků.`,
    en: `A message may have at most ${expected} characters.`,
  }),
  slip: (said, expected) => ({
    cs: `Překlep: „${said}“ místo „${expected}“.`,
    en: `A slip: “${said}” for “${expected}”.`,
  }),
  'wrong-case': (said, expected) => ({
    cs: `„${said}“ je v nesprávném pádě, má být „${expected}“.`,
    en: `“${said}” is in the wrong grammatical case; here it is “${expected}”.`,
  }),
} satisfies Record<string, Describe>;

export type ProblemCode = keyof typeof MESSAGES;

const REMARKS: readonly ProblemCode[] = ['slip', 'wrong-case'];

export function problem(code: ProblemCode, words: { said?: string; expected?: string }): PhraseProblem {
  const describe: Describe = MESSAGES[code];
  const severity = REMARKS.includes(code) ? 'remark' : 'error';
  return { code, severity, ...words, message: describe(words.said ?? '', words.expected ?? '') };
}
