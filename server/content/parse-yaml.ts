import { Composer, type CST, type Document, isMap, isScalar, Lexer, LineCounter, Parser, visit } from 'yaml';
import { LIMITS } from '../limits.ts';
import { messageOf } from '../system-error.ts';
import type { Params } from './translator.ts';
import { type Unusable, unusable } from './unusable.ts';

export interface ParsedYaml {
  data: unknown;
  tree: Document;
  lineAt: (offset: number) => number;
}

type FaultAt = (offset: number, key: string, params?: Params) => Unusable;

/** Watches the depth while parsing, because the later passes recurse. */
function tokenize(text: string, lines: LineCounter, faultAt: FaultAt): CST.Token[] {
  const parser = new Parser(lines.addNewLine);
  const tokens: CST.Token[] = [];
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    tokens.push(...parser.next(lexeme));
    // The stack also holds the document and the scalar being read.
    if (parser.stack.length > LIMITS.fileDepth + 2) {
      throw faultAt(parser.offset, 'file.too-deep', { limit: LIMITS.fileDepth });
    }
  }
  return [...tokens, ...parser.end()];
}

function compose(tokens: CST.Token[], length: number, faultAt: FaultAt): Document {
  // The library's own check of keys takes quadratic time.
  const composer = new Composer({ uniqueKeys: false, merge: true, logLevel: 'silent' });
  const documents = [...composer.compose(tokens, true, length)];
  const [error] = documents.flatMap((document) => document.errors);
  if (error?.code === 'TAB_AS_INDENT') throw faultAt(error.pos[0], 'file.tab-indent');
  if (error) throw faultAt(error.pos[0], 'file.syntax', { cause: error.message });
  const [tree, second] = documents.filter(
    ({ contents }) => contents !== null && !(isScalar(contents) && contents.value === null),
  );
  if (!tree) throw faultAt(0, 'file.empty');
  if (second) throw faultAt(second.range[0], 'file.several-documents');
  return tree;
}

function checkKeysAndAliases(tree: Document, faultAt: FaultAt): void {
  const anchors = new Set<string>();
  let aliases = 0;
  visit(tree, {
    Alias(_, { source, range }) {
      const offset = range?.[0] ?? 0;
      if (!anchors.has(source)) throw faultAt(offset, 'file.unknown-alias', { name: source });
      if (++aliases > LIMITS.fileAliases) {
        throw faultAt(offset, 'file.too-many-aliases', { limit: LIMITS.fileAliases });
      }
    },
    Value(_, node) {
      if (node.anchor) anchors.add(node.anchor);
      if (!isMap(node)) return;
      const names = new Set<string>();
      for (const { key } of node.items) {
        if (!isScalar(key)) continue;
        const name = String(key.value);
        if (names.has(name)) throw faultAt(key.range?.[0] ?? 0, 'file.duplicate-key', { name });
        names.add(name);
      }
    },
  });
}

/** Aliases can make the data deeper and larger than its text, or even circular. */
function expand(tree: Document, faultAt: FaultAt): unknown {
  let data: unknown;
  try {
    data = tree.toJS({ maxAliasCount: LIMITS.fileAliases + 1 });
  } catch (error) {
    if (error instanceof ReferenceError)
      throw faultAt(0, 'file.too-many-aliases', { limit: LIMITS.fileAliases });
    throw faultAt(0, 'file.syntax', { cause: messageOf(error) });
  }
  let values = 0;
  const measure = (value: unknown, depth: number): void => {
    if (++values > LIMITS.fileValues) throw faultAt(0, 'file.too-many-values', { limit: LIMITS.fileValues });
    if (typeof value !== 'object' || value === null) return;
    if (depth > LIMITS.fileDepth) throw faultAt(0, 'file.too-deep', { limit: LIMITS.fileDepth });
    for (const child of Object.values(value)) measure(child, depth + 1);
  };
  measure(data, 1);
  return data;
}

/** Parses one YAML (or JSON) document within the limits for a file. */
export function parseYaml(text: string, file: string): ParsedYaml {
  const lines = new LineCounter();
  const lineAt = (offset: number) => lines.linePos(offset).line;
  const faultAt: FaultAt = (offset, key, params) => unusable({ file, line: lineAt(offset) }, key, params);
  const tree = compose(tokenize(text, lines, faultAt), text.length, faultAt);
  checkKeysAndAliases(tree, faultAt);
  return { data: expand(tree, faultAt), tree, lineAt };
}
