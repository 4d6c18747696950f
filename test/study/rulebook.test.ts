import { describe, expect, it } from 'vitest';
import { formatRanges } from '../../machines/study/rulebook/ranges.ts';
import { splitRulebook } from '../../machines/study/rulebook/split.ts';
import { DAMAGED_COPY } from './damaged-copy.ts';

const LIVE = [238, 239, 240, 241, 242, 243, 252, 900];

describe('a damaged copy', () => {
  const { articles, report } = splitRulebook(DAMAGED_COPY, LIVE);
  const textOf = (number: number) => articles.find((article) => article.number === number)?.text;

  it('is split at every style of heading, and not at the items of a list', () => {
    expect(articles.map(({ number }) => number)).toEqual([238, 239, 240, 241, 243, 244, 252]);
  });

  it('loses its markup, page numbers and section titles, and has its sentences joined', () => {
    expect(textOf(238)).toBe('Žádost o souhlas šíří žluťoučký kůň.');
    expect(textOf(239)).toBe(
      'Věta přerušená koncem stránky pokračuje a rozdělené slovo také.\n1. první bod výčtu;\n2. druhý bod výčtu.',
    );
    expect(textOf(252)).toBe('Poslední článek.');
  });

  it('does not quote text under a misread number as the article before it', () => {
    expect(textOf(241)).toMatch(/večer\.$/);
  });

  it('has all that was not placed reported, with its lines', () => {
    expect(report).toMatchObject({ imported: 7, missing: [242, 900], unexpected: [244] });
    const lines = DAMAGED_COPY.split('\n');
    expect(
      report.unplaced.map(({ reason, line, lastLine }) => [reason, lines[line - 1], lines[lastLine - 1]]),
    ).toEqual([
      ['before-articles', '# Zkušební předpis', 'Obsah ..... 3'],
      ['out-of-order', '**842.**', 'Tento článek má špatně přečtené číslo.'],
      ['under-vacant', '**250.-251.** Neobsazeno.', 'Zbloudilý odstavec.'],
      ['after-articles', '## PŘÍLOHY', 'Bod přílohy.'],
    ]);
  });
});

it('reads plain text whose articles start on the line of their number', () => {
  const text = '238. První:\n1. bod\n239. Druhý.\nČl. 240 Třetí.\n241. Neobsazeno.';
  expect(splitRulebook(text, LIVE).articles).toEqual([
    { number: 238, text: 'První:\n1. bod' },
    { number: 239, text: 'Druhý.' },
    { number: 240, text: 'Třetí.' },
  ]);
});

it('writes runs of numbers as ranges', () => {
  expect(formatRanges([1, 2, 3, 5, 7, 8])).toBe('1–3, 5, 7–8');
});
