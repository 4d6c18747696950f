import { isAlias, isMap, isNode, isScalar, isSeq } from 'yaml';
import type { Checked, Path, Problem } from '../../machines/common/checked.ts';
import { type ParsedYaml, parseYaml } from './parse-yaml.ts';
import { readTextFile } from './read-text.ts';
import type { Params } from './translator.ts';
import { type Fault, Unusable, unusable } from './unusable.ts';

const FORMAT_VERSION = 1;

/** A document that remembers its lines, so that a problem in its data can be shown in its text. */
export class SourceFile {
  readonly file: string;
  readonly #yaml: ParsedYaml;

  constructor(text: string, file: string) {
    this.file = file;
    this.#yaml = parseYaml(text, file);
  }

  static async read(file: string): Promise<SourceFile> {
    return new SourceFile(await readTextFile(file), file);
  }

  get data(): unknown {
    return this.#yaml.data;
  }

  field(name: string): unknown {
    const { data } = this;
    return typeof data === 'object' && data !== null ? (data as Record<string, unknown>)[name] : undefined;
  }

  /** Checks that the document is of one of these kinds, in the version that we read. */
  expectKind<Kind extends string>(...kinds: Kind[]): Kind {
    const kind = kinds.find((candidate) => candidate === this.field('kind'));
    if (!kind) throw this.faultAt(['kind'], 'file.wrong-kind', { expected: kinds.join(' | ') });
    if (this.field('version') !== FORMAT_VERSION) {
      throw this.faultAt(['version'], 'file.wrong-version', { expected: FORMAT_VERSION });
    }
    return kind;
  }

  /** The checked value; its problems are thrown with their lines. */
  accept<Value>(checked: Checked<Value>): Value {
    if (checked.ok) return checked.value;
    throw new Unusable(checked.problems.map((problem) => this.locate(problem)));
  }

  locate({ path, message }: Problem): Fault {
    return { file: this.file, line: this.#lineOf(path), path, cause: message };
  }

  faultAt(path: Path, key: string, params?: Params): Unusable {
    return unusable({ file: this.file, line: this.#lineOf(path) }, key, params);
  }

  /** Where the value is missing, the line of the nearest thing that should contain it. */
  #lineOf(path: Path): number {
    const { tree, lineAt } = this.#yaml;
    let node: unknown = tree.contents;
    let offset = tree.contents?.range?.[0] ?? 0;
    for (const step of path) {
      if (isAlias(node)) node = node.resolve(tree);
      const pair = isMap(node)
        ? node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step))
        : undefined;
      const start = pair?.key ?? (isSeq(node) ? node.items[Number(step)] : undefined);
      if (!isNode(start)) break;
      offset = start.range?.[0] ?? offset;
      node = pair ? pair.value : start;
    }
    return lineAt(offset);
  }
}
