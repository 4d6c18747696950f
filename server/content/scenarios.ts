import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { obtain } from '../../machines/common/collections.ts';
import { readScenario, type Scenario } from '../../machines/exercise/scenario.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import { bundledFiles, readBundled } from './bundled.ts';
import { SourceFile } from './source-file.ts';
import { unusable } from './unusable.ts';

export interface LoadedScenario {
  scenario: Scenario;
  /** What it was read from. An exercise keeps these, so that later edits do not change it. */
  documents: { scenario: unknown; layout: unknown };
}

async function readLayoutFile(file: string) {
  const source = await SourceFile.read(file);
  source.expectKind('layout');
  return { layout: source.accept(readLayout(source.data)), document: source.data };
}

/** Dozens of lessons share each of these. */
const bundledLayouts = new Map<string, ReturnType<typeof readLayoutFile>>();

/** The layout that a scenario or a timetable names: a bundled one, or a file beside it. */
export async function layoutFor(source: SourceFile) {
  const layouts = bundledFiles('layouts');
  const bundled = [...layouts.keys()].join(', ');
  const name = source.field('layout');
  if (typeof name !== 'string' || name === '') {
    throw source.faultAt(['layout'], 'file.layout-required', { bundled });
  }
  const file = layouts.get(name) ?? (isAbsolute(name) ? name : join(dirname(source.file), name));
  if (!existsSync(file)) throw source.faultAt(['layout'], 'file.unknown-layout', { name, bundled });
  return layouts.has(name) ? obtain(bundledLayouts, name, () => readLayoutFile(file)) : readLayoutFile(file);
}

export async function scenarioOf(source: SourceFile): Promise<LoadedScenario> {
  source.expectKind('scenario');
  const { layout, document } = await layoutFor(source);
  return {
    scenario: source.accept(readScenario(source.data, layout)),
    documents: { scenario: source.data, layout: document },
  };
}

export async function loadScenario(idOrFile: string): Promise<LoadedScenario> {
  const scenarios = bundledFiles('scenarios');
  const file = scenarios.get(idOrFile) ?? idOrFile;
  if (!existsSync(file)) {
    throw unusable({ file }, 'file.unknown-scenario', { bundled: [...scenarios.keys()].join(', ') });
  }
  return scenarioOf(await SourceFile.read(file));
}

/** In course order. */
export async function loadBundledScenarios(): Promise<LoadedScenario[]> {
  const loaded = await Promise.all((await readBundled('scenarios')).map(scenarioOf));
  return loaded.sort((a, b) => a.scenario.order - b.scenario.order);
}
