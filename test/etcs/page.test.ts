import { describe, expect, it } from 'vitest';
import { printablePage } from '../../machines/etcs/table/page.ts';
import { tableOf } from '../../machines/etcs/table/table.ts';
import { buffer, listWith } from './support.ts';

const pageOf = (signal, language = 'en') =>
  printablePage(tableOf(listWith('mp1', [buffer(120.5)], signal), language));

describe('the printable page', () => {
  it('has two rows of headings, in which a group spans its columns', () => {
    const [upper, lower] = pageOf()
      .match(/<thead>.*<\/thead>/)[0]
      .split('</tr>');
    expect(upper.match(/(row|col)span="\d+"/g)).toEqual([
      ...Array(4).fill('rowspan="2"'),
      ...Array(3).fill('colspan="2"'),
      'rowspan="2"',
    ]);
    expect(upper).toContain('<th scope="colgroup" colspan="2">Supervised location (SvL)</th>');
    expect(lower.match(/<th /g)).toHaveLength(6);
    expect(lower).toMatch(/<th scope="col">Distance \[m\]<\/th><th scope="col">Type<\/th>$/);
  });

  it('heads a station across all eleven columns, and has no heading without one', () => {
    expect(pageOf({ station: 'Bor' })).toContain('<th scope="rowgroup" colspan="11">Bor</th>');
    expect(pageOf()).not.toContain('scope="rowgroup"');
  });

  it.each([
    ['en', '120.5'],
    ['cs', '120,5'],
  ])('writes a row in %s with the distance %s', (language, distance) => {
    const cells = [20, '-', '-', '-', '-', '-', '-', distance, 'Zar', '-'].map((cell) => `<td>${cell}</td>`);
    expect(pageOf({}, language)).toContain(`<tr><th scope="row">S1</th>${cells.join('')}</tr>`);
  });

  it('leaves a full stop in a name as it is in Czech', () => {
    expect(pageOf({ name: 'S1.a' }, 'cs')).toContain('>S1.a<');
  });

  it('lists the legend, and the notes only if there are any', () => {
    expect(pageOf()).toContain('<ul class="legend"><li>Zar – fixed buffer stop</li></ul>');
    expect(pageOf()).not.toContain('class="notes"');
    expect(pageOf({ shortened: { from: 75, to: 70, reason: 'No room.' } })).toMatch(
      /<ul class="notes"><li>1\) [^<]*No room\.<\/li><\/ul>/,
    );
  });
});
