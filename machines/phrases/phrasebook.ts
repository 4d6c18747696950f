import { z } from 'zod';
import { checkShape, type Checked, type Problem } from '../common/checked.ts';
import type { Text } from '../common/text.ts';
import { complete, type Completion } from './complete.ts';
import { compileGrammar, type Grammar, type Wording } from './grammar.ts';
import type { Message, Reading, SpeechContext } from './message.ts';
import { parse } from './parse.ts';
import { gloss, pattern, render } from './render.ts';
import { phrasesSchema, type Speaker } from './schema.ts';
import type { CompletionContext } from './suggestions.ts';
import { atomsOf } from './template.ts';

export type { Completion, CompletionOption } from './complete.ts';
export type { Speaker } from './schema.ts';
export type { CompletionContext } from './suggestions.ts';

export interface WordingSummary {
  kind: string;
  /** Its own first, then those of its optional parts. */
  articles: number[];
  prescribed: boolean;
  /** An entry or a written order, not something said. */
  written: boolean;
  title: Text;
  /** `Vlak ‹číslo vlaku› v ‹dopravna›. ‹příjmení›.` */
  pattern: string;
  example: string;
  speakers: Speaker[];
}

export interface Phrasebook {
  wordings: readonly WordingSummary[];
  parse: (text: string, context?: SpeechContext) => Reading;
  /** Throws for an unknown kind or a lacking field; ignores fields that the wording has no place for. */
  render: (message: Message, context?: SpeechContext) => string;
  /** In English; empty for an unknown kind. */
  gloss: (message: Message) => string;
  complete: (text: string, context: CompletionContext) => Completion;
  isSurname: (word: string) => boolean;
}

function summarize({ source, template }: Wording): WordingSummary {
  const { kind, prescribed, written, title, example, speakers } = source;
  const added = atomsOf(template).flatMap((atom) => (atom.type === 'article' ? [atom.article] : []));
  const articles = [...new Set([...source.articles, ...added.sort((a, b) => a - b)])];
  return { kind, articles, prescribed, written, title, pattern: pattern(template), example, speakers };
}

/** Catches a template that does not say what its author meant, or that another wording shadows. */
function exampleProblems(grammar: Grammar): Problem[] {
  return grammar.wordings.flatMap(({ source, path }) => {
    const { kind, problems } = parse(grammar, source.example, {});
    const shadowed = { cs: `Příklad se čte jako „${kind}“.`, en: `The example reads as “${kind}”.` };
    const message = problems[0]?.message ?? (kind === source.kind ? undefined : shadowed);
    return message ? [{ path: [...path, 'example'], message }] : [];
  });
}

function phrasebookOf(grammar: Grammar): Phrasebook {
  const byKind = new Map(grammar.wordings.map((wording) => [wording.source.kind, wording]));
  return {
    wordings: grammar.wordings.map(summarize),
    parse: (text, context = {}) => parse(grammar, text, context),
    render({ kind, fields }, context = {}) {
      const wording = byKind.get(kind);
      if (!wording) throw new Error(`There is no wording ${kind}`);
      return render(wording, fields, context);
    },
    gloss({ kind, fields }) {
      const wording = byKind.get(kind);
      return wording ? gloss(wording, fields) : '';
    },
    complete: (text, context) => complete(grammar, text, context),
    isSurname: (word) => grammar.vocabulary.isSurname(word),
  };
}

/** Builds the phrasebook from the parsed files of content/phrases. A problem's path starts with the file's index. */
export function readPhrasebook(documents: unknown[]): Checked<Phrasebook> {
  const shaped = checkShape(z.array(phrasesSchema), documents);
  const grammar = shaped.ok ? compileGrammar(shaped.value) : shaped;
  if (!grammar.ok) return grammar;
  const problems = exampleProblems(grammar.value);
  return problems.length > 0 ? { ok: false, problems } : { ok: true, value: phrasebookOf(grammar.value) };
}
