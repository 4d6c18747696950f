import { describe, expect, it } from 'vitest';
import { labelTextOn } from '../../machines/procedures/warning-label/procedure.ts';
import { lesson } from './lesson.ts';
import { diagrams, knownOf } from './seat-looks.ts';

it.each([
  [{}, undefined],
  [{ closures: [{ closure: 'power' }] }, undefined],
  [{ closures: [{ closure: 'power' }, { closure: 'track' }], pmd: {} }, 'Výluka'],
  [{ pmd: {} }, 'PMD'],
  [{ uses: [{ kind: 'returning' }] }, undefined],
  [{ uses: [{ kind: 'returning' }, { kind: 'banker' }] }, 'Postrk na trati'],
])('the label for a line with %j says %s', (known, text) => {
  expect(labelTextOn({ line: {}, closures: [], uses: [], ...known })).toBe(text);
});

describe('the label for a closed track (art. 923, 926)', () => {
  const [POST, LINE] = ['bukovice', 'bukovice-svetlov'];
  const closed = () => lesson('track-closure').upTo('hang-label');
  const label = (shift, element, text) => shift.act({ type: 'setLabel', element, text });
  const state = (shift) => [knownOf(shift, POST, LINE).label, ...diagrams(shift, POST, 'warning-label')];

  it('is owed until it hangs, and spent once the closure has ended', () => {
    const shift = closed();
    expect(state(shift)).toEqual(['owed', 'owed']);
    expect(state(shift.step())).toEqual([undefined, 'hanging']);
    expect(state(shift.upTo('remove-label'))).toEqual(['spent', 'spent']);
    expect(state(shift.step().found())).toEqual([undefined]);
  });

  it.each(['bukovice/line/amalin-bukovice', 'bukovice/L1'])('is not the one that hangs on %s', (element) => {
    expect(state(label(closed(), element, 'Výluka'))).toEqual(['owed', 'owed']);
  });

  it('is missed after three minutes', () => {
    const shift = closed().wait(150);
    expect(shift.findings).not.toContain('bukovice warning-label-missing');
    expect(shift.wait(31).findings).toContain('bukovice warning-label-missing');
  });
});
