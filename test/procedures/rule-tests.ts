import { expect, it } from 'vitest';

/** A test whose shift, returned by `work`, keeps the rule and so has no finding at all. */
export function keeps(rule, behaviour, work) {
  it(`keeps ${rule}: ${behaviour}`, () => expect(work().findings).toEqual([]));
}

/** A test whose shift, returned by `work`, has a finding under the rule. */
export function breaks(rule, behaviour, work) {
  it(`breaks ${rule}: ${behaviour}`, () => {
    expect(work().findings.map((finding) => finding.split(' ')[1])).toContain(rule);
  });
}
