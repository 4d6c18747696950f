import type { Checked, Path, Problem } from '../common/checked.ts';
import { fold, LANGUAGES, type Language, type Text } from '../common/text.ts';
import { buildGraph, openingKeys, type Graph } from './graph.ts';
import type { PhrasesDocument, WordingSource } from './schema.ts';
import { atomsOf, fieldsOf, parseTemplate, TemplateError, type Template } from './template.ts';
import { keysOf } from './tokens.ts';
import { Vocabulary } from './vocabulary.ts';

export interface Wording {
  source: WordingSource;
  path: Path;
  template: Template;
  gloss: Template;
  graph: Graph;
  /** The usual wrong ways to say it. */
  misses: Graph[];
  /** The folded fixed words and cues. */
  keys: ReadonlySet<string>;
  cues: ReadonlySet<string>;
  openings: ReadonlySet<string | undefined>;
}

/** All phrase files, compiled. */
export interface Grammar {
  wordings: [Wording, ...Wording[]];
  vocabulary: Vocabulary;
  /** Folded words that show a speaker is talking about something else. */
  talkWords: ReadonlySet<string>;
  /** English for runs of folded words. */
  hints: ReadonlyMap<string, string>;
}

type PartReader = (language: Language) => (name: string) => Template;

const fixedKeys = (template: Template) =>
  atomsOf(template).flatMap((atom) => (atom.type === 'word' ? atom.keys : []));

const twice = (name: string): Text => ({
  cs: `„${name}“ je uvedeno dvakrát.`,
  en: `“${name}” is defined twice.`,
});

function partReader(parts: ReadonlyMap<string, Text>, within: string[] = []): PartReader {
  return (language) => (name) => {
    const part = parts.get(name);
    if (!part) throw new TemplateError({ cs: `Část $${name} neexistuje.`, en: `There is no part $${name}.` });
    if (within.includes(name)) {
      throw new TemplateError({
        cs: `Část $${name} obsahuje sama sebe.`,
        en: `The part $${name} contains itself.`,
      });
    }
    return parseTemplate(part[language], partReader(parts, [...within, name])(language));
  };
}

function compileWording(
  source: WordingSource,
  path: Path,
  template: Template,
  gloss: Template,
  misses: Template[],
): Wording {
  const graph = buildGraph(template);
  const cues = new Set(source.cues.map(fold));
  const keys = new Set([...fixedKeys(template), ...cues]);
  return {
    source,
    path,
    template,
    gloss,
    graph,
    misses: misses.map(buildGraph),
    keys,
    cues,
    openings: new Set(openingKeys(graph.start)),
  };
}

function fieldProblems({ source, path, template, gloss }: Wording): Problem[] {
  const fields = fieldsOf(template);
  const mentioned = {
    gloss: [...fieldsOf(gloss)],
    defaults: Object.keys(source.defaults),
    samePlace: source.samePlace ?? [],
    differentPlace: source.differentPlace ?? [],
  };
  return Object.entries(mentioned).flatMap(([key, names]) =>
    names
      .filter((name) => !fields.has(name))
      .map((name) => ({
        path: [...path, key],
        message: { cs: `Znění nemá údaj „${name}“.`, en: `The wording has no field “${name}”.` },
      })),
  );
}

export function compileGrammar(documents: readonly PhrasesDocument[]): Checked<Grammar> {
  const problems: Problem[] = [];
  const parts = new Map(documents.flatMap((document) => Object.entries(document.parts)));
  const compile = (path: Path, text: string, language: Language): Template => {
    try {
      return parseTemplate(text, partReader(parts)(language));
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      problems.push({ path, message: error.text });
      return [];
    }
  };

  documents.forEach((document, file) => {
    for (const [name, part] of Object.entries(document.parts)) {
      if (parts.get(name) !== part) problems.push({ path: [file, 'parts', name], message: twice(name) });
      for (const language of LANGUAGES) compile([file, 'parts', name, language], part[language], language);
    }
  });
  // A broken part would be reported again by every wording that uses it.
  if (problems.length > 0) return { ok: false, problems };

  const wordings: Wording[] = [];
  documents.forEach((document, file) => {
    document.wordings.forEach((source, index) => {
      const path = [file, 'wordings', index];
      if (wordings.some((earlier) => earlier.source.kind === source.kind)) {
        problems.push({ path: [...path, 'kind'], message: twice(source.kind) });
      }
      const options = source.forms.map((form, at) => compile([...path, 'forms', at], form, 'cs'));
      const gloss = compile([...path, 'gloss'], source.gloss, 'en');
      const misses = source.misses.map((miss, at) => compile([...path, 'misses', at], miss, 'cs'));
      wordings.push(compileWording(source, path, [{ type: 'choice', options }], gloss, misses));
    });
  });
  if (problems.length === 0) problems.push(...wordings.flatMap(fieldProblems));

  // Where two wordings fit equally, the one that D2 prescribes wins.
  const [first, ...rest] = wordings.sort((a, b) => Number(b.source.prescribed) - Number(a.source.prescribed));
  if (!first)
    problems.push({ path: [0], message: { cs: 'Chybí jakékoli znění.', en: 'There is no wording.' } });
  if (!first || problems.length > 0) return { ok: false, problems };

  const talkWords = new Set(documents.flatMap((document) => document.talkWords.flatMap(keysOf)));
  const vocabulary = new Vocabulary(
    wordings.flatMap(({ template }) => fixedKeys(template)),
    [
      ...documents.flatMap((document) => document.everydayWords.flatMap(keysOf)),
      ...wordings.flatMap(({ cues }) => [...cues]),
      ...talkWords,
    ],
  );
  const hints = new Map(
    documents.flatMap(({ hints }) => Object.entries(hints).map(([cs, en]) => [keysOf(cs).join(' '), en])),
  );
  return { ok: true, value: { wordings: [first, ...rest], vocabulary, talkWords, hints } };
}
