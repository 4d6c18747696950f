import type { Behaviour } from '../situation.ts';

const CODES = {
  openRow: 'open-row',
  writeCell: 'write-cell',
  writeAcross: 'write-across',
  strikeEntry: 'strike-entry',
};

/** Art. 436: write each thing into the register as it happens. */
export const writing: Behaviour = function* ({ entries }) {
  const proposed = new Set<string>();
  for (const { action, duty } of entries) {
    const key = JSON.stringify(action);
    if (proposed.has(key)) continue;
    proposed.add(key);
    const params = {
      train: duty.train ?? '',
      column: String(duty.column ?? ''),
      text: 'text' in action ? action.text : '',
    };
    const code = CODES[action.type] + (action.type === 'writeCell' && action.half ? `-${action.half}` : '');
    yield {
      code,
      rule: action.type === 'strikeEntry' ? 'register-not-struck' : 'register-entry-missing',
      params,
      act: action,
    };
  }
};
