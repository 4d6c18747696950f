import { type Document, isCollection, isPair, visit } from 'yaml';

const NESTED_KEYS = [
  'calls',
  'tracks',
  'nodes',
  'signals',
  'trains',
  'stations',
  'lines',
  'script',
  'objectives',
];

/** Lays new entries out as the bundled files are: a call, a node or an event on one line. */
export function tidyYaml(document: Document): string {
  visit(document, (_, node, ancestors) => {
    if (!isCollection(node) || node === document.contents || node.range) return;
    const parent = ancestors.at(-1);
    const isList = isPair(parent) && NESTED_KEYS.includes(String(parent.key));
    node.flow = !isList && !NESTED_KEYS.some((key) => node.has(key));
  });
  return document.toString({ lineWidth: 0, singleQuote: true });
}
