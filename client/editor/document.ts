import { Document, isCollection, isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml';
import { tidyYaml } from '../../machines/editor/write-yaml.ts';
import type { Briefing } from '../../machines/exercise/view.ts';
import { type Entry, entryOf } from '../script/entries.ts';

/** What a form gets: the scenario as it is written, the line as it was last understood, and the way to change keys. */
export interface FormProps {
  data: Entry;
  briefing: Briefing;
  change: (changes: Entry) => void;
}

/** Nothing while the text is not YAML that a form could change. */
export function dataIn(text: string): Entry | undefined {
  try {
    const document = parseDocument(text);
    return document.errors.length === 0 && isMap(document.contents) ? entryOf(document.toJS()) : undefined;
  } catch {
    return undefined;
  }
}

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

/** Keeps every node that need not change, and with it the writer's comments and layout. */
function merged(document: Document, node: unknown, value: unknown): unknown {
  const plain = (kept: unknown): unknown => (isNode(kept) ? kept.toJS(document) : kept);
  if (same(plain(node), value)) return node;
  if (isSeq(node) && Array.isArray(value)) {
    const spare = [...node.items];
    const keep = (item: unknown) => {
      const index = spare.findIndex((old) => same(plain(old), item));
      return index < 0 ? document.createNode(item) : spare.splice(index, 1)[0];
    };
    node.items =
      value.length === spare.length
        ? value.map((item, index) => merged(document, spare[index], item))
        : value.map(keep);
    return node;
  }
  if (isMap(node) && value === entryOf(value)) {
    const entry = entryOf(value);
    for (const key of new Set([...node.items.map((pair) => String(pair.key)), ...Object.keys(entry)])) {
      if (entry[key] === undefined) node.delete(key);
      else node.set(key, merged(document, node.get(key, true), entry[key]));
    }
    return node;
  }
  const fresh = document.createNode(value, { aliasDuplicateObjects: false });
  if ((isScalar(node) || isCollection(node)) && node.comment) fresh.comment = node.comment;
  return fresh;
}

export function withChanges(text: string, changes: Entry): string {
  const document: Document = parseDocument(text);
  merged(document, document.contents, { ...entryOf(document.toJS()), ...changes });
  return tidyYaml(document);
}

export const yamlOf = (data: unknown): string =>
  tidyYaml(new Document(data, { aliasDuplicateObjects: false }));
