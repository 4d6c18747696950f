import type { ScenarioTexts } from '../../machines/exercise/protocol.ts';
import { readScenario } from '../../machines/exercise/scenario.ts';
import type { Layout } from '../../machines/railway/layout/model.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import type { Library } from '../content/library.ts';
import { decodeText } from '../content/read-text.ts';
import type { LoadedScenario } from '../content/scenarios.ts';
import { SourceFile } from '../content/source-file.ts';
import { Unusable, unusable } from '../content/unusable.ts';
import { faultsOf } from '../content/worded-faults.ts';
import { refused } from '../exercises/refused.ts';
import { LIMITS } from '../limits.ts';

function sourceOf(text: string, kind: 'scenario' | 'layout'): SourceFile {
  const bytes = Buffer.from(text);
  if (bytes.length > LIMITS.fileMegabytes * 2 ** 20)
    throw unusable({ file: kind }, 'file.too-large', { limit: LIMITS.fileMegabytes });
  const source = new SourceFile(decodeText(bytes, kind), kind);
  source.expectKind(kind);
  return source;
}

/** Never a file: what a browser sends must not name one on the server. */
export function layoutIn(
  texts: ScenarioTexts,
  { scenarios, layouts }: Library,
): { layout: Layout; document: unknown } {
  if (texts.layout !== undefined) {
    const source = sourceOf(texts.layout, 'layout');
    return { layout: source.accept(readLayout(source.data)), document: source.data };
  }
  const source = sourceOf(texts.scenario, 'scenario');
  const name = String(source.field('layout'));
  const layout = scenarios.find(({ scenario }) => scenario.layout.id === name)?.scenario.layout;
  if (!layout)
    throw source.faultAt(['layout'], 'file.layout-not-given', {
      name,
      bundled: [...layouts.keys()].join(', '),
    });
  return { layout, document: layouts.get(name) };
}

export function scenarioIn(
  texts: ScenarioTexts,
  { layout, document }: ReturnType<typeof layoutIn>,
): LoadedScenario {
  const source = sourceOf(texts.scenario, 'scenario');
  return {
    scenario: source.accept(readScenario(source.data, layout)),
    documents: { scenario: source.data, layout: document },
  };
}

export function insistOnScenario(texts: ScenarioTexts, library: Library): LoadedScenario {
  try {
    return scenarioIn(texts, layoutIn(texts, library));
  } catch (error) {
    if (!(error instanceof Unusable)) throw error;
    const [first] = faultsOf(error);
    throw refused('unusable-scenario', { line: String(first?.line ?? 1), ...first?.message });
  }
}
