import type { UnusableDesign } from '../../machines/etcs/report.ts';
import { createTranslator } from '../content/translator.ts';
import type { Unusable } from '../content/unusable.ts';

const FAULTS_SENT = 20;

/** Why an uploaded file cannot be used, in both languages. */
export function worded({ faults }: Unusable): UnusableDesign {
  const [cs, en] = [createTranslator('cs'), createTranslator('en')];
  return {
    faults: faults
      .slice(0, FAULTS_SENT)
      .map(({ line, cause }) => ({ line, message: { cs: cs.say(cause), en: en.say(cause) } })),
  };
}
