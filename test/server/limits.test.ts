import { expect, it } from 'vitest';
import { BEYOND_LIMITS, HEAP_CAP } from '../support/beyond-limits.js';
import { vypravka } from './support/command.ts';
import { fileWith } from './support/files.ts';

// The limits on messages, commands and open exercises are in bad-messages.test.ts and http.test.ts.
it.each(Object.entries(BEYOND_LIMITS))(
  'a file beyond the limit of %s is refused by name, in a small heap',
  async (_, [text, limit]) => {
    const env = { NODE_OPTIONS: `--max-old-space-size=${HEAP_CAP}` };
    const { status, stderr } = await vypravka(['check', fileWith(text())], { env });
    expect([status, stderr.slice(0, 2000)]).toEqual([2, expect.stringMatching(limit)]);
  },
);
