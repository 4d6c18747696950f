import { fold, type Text } from '../common/text.ts';
import { CASES, type Case } from './czech/ordinals.ts';
import { isVocalizable } from './czech/prepositions.ts';
import { PLACE_CASES } from './slots/directory.ts';
import { isSlotName, type SlotName } from './slots/index.ts';

export interface Word {
  type: 'word';
  text: string;
  /** What a woman says instead. */
  female?: string;
  /** Every folded spelling that counts as this word. */
  keys: string[];
}

export interface Slot {
  type: 'slot';
  field: string;
  slot: SlotName;
  case: Case;
}

export type Atom =
  | Word
  | Slot
  | { type: 'mark'; text: string }
  | { type: 'set'; field: string; value: string }
  | { type: 'article'; article: number };

/** An optional part is a choice whose first option is empty. */
export interface Choice {
  type: 'choice';
  options: Template[];
}

export type Template = (Atom | Choice)[];

export class TemplateError extends Error {
  readonly text: Text;

  constructor(text: Text) {
    super(text.en);
    this.text = text;
  }
}

const LEXEME = /\{[^{}]*\}|<[^<>]*>|\$[\w-]+|@\d+|\p{L}[\p{L}'/-]*|\S/gu;
const MARKS = '.,?!:;-„“–';
const CLOSING: Record<string, string> = { '(': ')', '[': ']' };

const unexpected = (lexeme: string) =>
  new TemplateError({
    cs: `Šablona obsahuje nečekané „${lexeme}“.`,
    en: `Unexpected “${lexeme}” in the template.`,
  });

function readSlot(lexeme: string): Slot {
  const [, field, slot = field, caseName = 'nom'] = /^\{(\w+)(?::(\w+))?(?:\.(\w+))?\}$/.exec(lexeme) ?? [];
  if (field === undefined || slot === undefined || !isSlotName(slot)) {
    throw new TemplateError({
      cs: `Údaj ${lexeme} nemá známý typ.`,
      en: `The slot ${lexeme} has no known type.`,
    });
  }
  const cases =
    slot === 'place' ? PLACE_CASES : slot === 'track' || slot === 'tracks' ? CASES : (['nom'] as const);
  const inCase = cases.find((name) => name === caseName);
  if (!inCase) {
    throw new TemplateError({
      cs: `Údaj ${lexeme} tento pád nemá.`,
      en: `The slot ${lexeme} has no such case.`,
    });
  }
  return { type: 'slot', field, slot, case: inCase };
}

function readAtom(lexeme: string): Atom {
  if (MARKS.includes(lexeme)) return { type: 'mark', text: lexeme };
  if (/^\{.*\}$/.test(lexeme)) return readSlot(lexeme);
  if (/^@\d/.test(lexeme)) return { type: 'article', article: Number(lexeme.slice(1)) };
  const [, field, value] = /^<(\w+)=([\p{L}\w-]+)>$/u.exec(lexeme) ?? [];
  if (field && value) return { type: 'set', field, value };
  const [, text, female] = /^(\p{L}[\p{L}'-]*)(?:\/(\p{L}+))?$/u.exec(lexeme) ?? [];
  if (!text) throw unexpected(lexeme);
  const spellings = isVocalizable(text) ? [text, `${text}e`] : female ? [text, female] : [text];
  return { type: 'word', text, female, keys: spellings.map(fold) };
}

/** Reads the notation of docs/wordings.md. `partNamed` supplies what `$name` stands for. */
export function parseTemplate(source: string, partNamed: (name: string) => Template): Template {
  const lexemes = [...(source.normalize('NFC').match(LEXEME) ?? [])].reverse();

  function readOptions(closing: string | undefined): Template[] {
    let option: Template = [];
    const options = [option];
    for (let lexeme = lexemes.pop(); lexeme !== closing; lexeme = lexemes.pop()) {
      if (lexeme === undefined) {
        throw new TemplateError({
          cs: `V šabloně chybí „${closing}“.`,
          en: `The template lacks “${closing}”.`,
        });
      }
      if (lexeme === '|') options.push((option = []));
      else if (lexeme === '(' || lexeme === '[') {
        const inner = readOptions(CLOSING[lexeme]);
        option.push({ type: 'choice', options: lexeme === '[' ? [[], ...inner] : inner });
      } else if (/^\$./.test(lexeme)) option.push(...partNamed(lexeme.slice(1)));
      else option.push(readAtom(lexeme));
    }
    return options;
  }

  const options = readOptions(undefined);
  return options.length === 1 ? options.flat() : [{ type: 'choice', options }];
}

export const atomsOf = (template: Template): Atom[] =>
  template.flatMap((part) => (part.type === 'choice' ? part.options.flatMap(atomsOf) : [part]));

export const fieldsOf = (template: Template): Set<string> =>
  new Set(atomsOf(template).flatMap((atom) => ('field' in atom ? [atom.field] : [])));

/** An option that can state nothing which an earlier one cannot: understood, but never suggested. */
export function isSynonym(choice: Choice, index: number): boolean {
  const statements = (option: Template = []) =>
    atomsOf(option).flatMap((atom) => {
      if (atom.type === 'set') return [`${atom.field}=${atom.value}`];
      return atom.type === 'slot' ? [atom.field] : [];
    });
  const own = statements(choice.options[index]);
  return choice.options
    .slice(0, index)
    .map(statements)
    .some((earlier) => own.every((statement) => earlier.includes(statement)));
}
