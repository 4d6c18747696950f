import fc from 'fast-check';
import { compileGrammar, type Wording } from '../../machines/phrases/grammar.ts';
import type { Fields, Message } from '../../machines/phrases/message.ts';
import { phrasesSchema } from '../../machines/phrases/schema.ts';
import type { SlotName } from '../../machines/phrases/slots/index.ts';
import type { Template } from '../../machines/phrases/template.ts';
import { documents, places, posts } from './book.ts';

const grammar = compileGrammar(documents.map((document) => phrasesSchema.parse(document)));
export const wordings = grammar.ok ? grammar.value.wordings : [];

const upTo = (max: number) => fc.nat(max).map(String);
const twoDigits = (max: number) => upTo(max).map((digits) => digits.padStart(2, '0'));
const time = fc.tuple(twoDigits(23), twoDigits(59)).map((parts) => parts.join(':'));
const surname = fc.constantFrom('Novák', 'Černá', 'Jirků', 'Vlk', 'Nováková-Malá', 'Müller', "O'Brien");

const VALUES: Record<SlotName, fc.Arbitrary<string>> = {
  train: fc.oneof(upTo(9999), upTo(999_999)),
  number: upTo(999),
  time,
  longTime: time,
  km: fc.oneof(
    upTo(999),
    fc.tuple(upTo(999), upTo(999)).map((parts) => parts.join('.')),
  ),
  track: upTo(120),
  trackName: fc.tuple(upTo(30), fc.constantFrom('', 'a', 'c')).map((parts) => parts.join('')),
  tracks: fc.array(upTo(19), { minLength: 1, maxLength: 4 }).map(String),
  signal: fc.constantFrom('Se42', 'L5', 'Sc3'),
  box: upTo(20),
  place: fc.constantFrom(...places.map(({ name }) => name)),
  post: fc.constantFrom(...posts.filter((post) => !places.some(({ name }) => name === post))),
  surname,
  signature: surname,
  words: fc.constantFrom('má poruchu lokomotivy', 'hoří'),
  sentence: fc.constantFrom('Kolej mám obsazenou', 'Posunuji na zhlaví'),
};

/** The fields of any path through a template. */
function fieldsAlong(template: Template): fc.Arbitrary<Fields> {
  const parts = template.map((part): fc.Arbitrary<Fields> => {
    if (part.type === 'choice') return fc.oneof(...part.options.map(fieldsAlong));
    if (part.type === 'slot') return VALUES[part.slot].map((value) => ({ [part.field]: value }));
    return fc.constant(part.type === 'set' ? { [part.field]: part.value } : {});
  });
  return fc.tuple(...parts).map((all) => Object.fromEntries(all.flatMap((fields) => Object.entries(fields))));
}

export function messagesOf({ source: { kind, samePlace, differentPlace }, template }: Wording) {
  return fieldsAlong(template)
    .map((fields) => (samePlace ? { ...fields, [samePlace[0]]: fields[samePlace[1]] } : fields))
    .filter((fields) => !differentPlace || fields[differentPlace[0]] !== fields[differentPlace[1]])
    .map((fields): Message => ({ kind, fields }));
}
