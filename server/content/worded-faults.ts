import type { EditorFault } from '../../machines/editor/protocol.ts';
import { createTranslator } from './translator.ts';
import type { Unusable } from './unusable.ts';

const FAULTS_SENT = 20;

/** Why a file or a text cannot be used, in both languages. */
export function faultsOf({ faults }: Unusable): EditorFault[] {
  const [cs, en] = [createTranslator('cs'), createTranslator('en')];
  return faults.slice(0, FAULTS_SENT).map(({ file, line, cause }) => ({
    ...((file === 'scenario' || file === 'layout') && { document: file }),
    line,
    message: { cs: cs.say(cause), en: en.say(cause) },
  }));
}
