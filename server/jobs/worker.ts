import type { Language } from '../../machines/common/text.ts';
import { tryWithBots } from '../../machines/editor/trial.ts';
import type { RuleSetId, SignalList } from '../../machines/etcs/list/schema.ts';
import type { ScenarioTexts } from '../../machines/exercise/protocol.ts';
import type { Refusal } from '../../machines/exercise/view.ts';
import { importRulebook } from '../assistant/import-rulebook.ts';
import { loadLibrary } from '../content/library.ts';
import { type Fault, Unusable } from '../content/unusable.ts';
import { checkup } from '../editor/checkup.ts';
import { insistOnScenario, layoutIn } from '../editor/read-texts.ts';
import { readTimetableFile } from '../editor/timetable-file.ts';
import { type FileFormat, writeDesign } from '../etcs/formats.ts';
import { readDesign } from '../etcs/read-design.ts';
import { Refused, refused } from '../exercises/refused.ts';
import { LIMITS } from '../limits.ts';
import { readClassListFile } from '../school/class-list-file.ts';
import { inSlices } from '../slices.ts';

interface TableWish extends Partial<Pick<SignalList, 'infrastructure'>> {
  name: string;
  rules?: RuleSetId;
  under?: RuleSetId;
  format: FileFormat;
  lang: Language;
}

/** What may take seconds on a user's file. */
const JOBS = {
  check: async (texts: ScenarioTexts) => checkup(texts, await loadLibrary()),
  async trial(texts: ScenarioTexts) {
    const library = await loadLibrary();
    const { scenario } = insistOnScenario(texts, library);
    const deadline = performance.now() + LIMITS.trialSeconds * 1000;
    const { rules, phrases } = library;
    return inSlices(tryWithBots({ scenario, seed: 1, rules, phrasebook: phrases.phrasebook }), () => {
      if (performance.now() > deadline)
        throw refused('trial-too-long', { limit: String(LIMITS.trialSeconds) });
    });
  },
  timetable: async (bytes: Uint8Array, texts: ScenarioTexts) =>
    readTimetableFile(bytes, 'upload', layoutIn(texts, await loadLibrary()).layout),
  classList: (bytes: Uint8Array) => readClassListFile(bytes, 'upload'),
  rulebook: importRulebook,
  design: (bytes: Uint8Array, name: string, rules?: RuleSetId) => readDesign(bytes, name, { rules }),
  async designTable(bytes: Uint8Array, wish: TableWish): Promise<string | Uint8Array> {
    const design = await readDesign(bytes, wish.name, { rules: wish.rules });
    const { under: rules = design.list.rules, infrastructure = design.list.infrastructure } = wish;
    return writeDesign(
      { ...design, list: { ...design.list, rules, infrastructure } },
      wish.format,
      wish.lang,
    );
  },
};
export type Jobs = typeof JOBS;

/** An error loses its class on the way out of a thread, so the two that a caller is told of travel as data. */
export interface JobResult {
  value?: unknown;
  faults?: Fault[];
  refusal?: Refusal;
}

export default async function work({ job, args }: { job: keyof Jobs; args: unknown[] }): Promise<JobResult> {
  try {
    return { value: await (JOBS[job] as (...args: unknown[]) => Promise<unknown>)(...args) };
  } catch (error) {
    if (error instanceof Unusable) return { faults: error.faults };
    if (error instanceof Refused) return { refusal: error.refusal };
    throw error;
  }
}
