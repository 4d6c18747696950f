import { sum } from '../../machines/common/collections.ts';
import type { Report, SignalResult } from '../../machines/etcs/report.ts';
import { cellText, type Table } from '../../machines/etcs/table/table.ts';
import { formatNumber } from '../../machines/etcs/wording.ts';
import type { Translator } from '../content/translator.ts';

const GAP = '  ';

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

const lineUp = (cells: string[], widths: number[]) =>
  cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(GAP);

/** Texts next to each other, each wrapped to its width. */
function sideBySide(texts: string[], widths: number[]): string[] {
  const blocks = texts.map((text, index) => wrap(text, widths[index] ?? 0));
  const height = Math.max(...blocks.map(({ length }) => length));
  return Array.from({ length: height }, (_, line) =>
    lineUp(
      blocks.map((block) => block[line] ?? ''),
      widths,
    ),
  );
}

function tableLines({ groups, sections, language }: Table): string[] {
  const headings = groups.flatMap(({ title, columns }) => (columns.length > 0 ? columns : [title]));
  const texts = sections.map(({ rows }) => rows.map((row) => row.map((cell) => cellText(cell, language))));
  const widths = headings.map((heading, column) =>
    Math.max(
      ...[...heading.split(' '), ...texts.flat().map((row) => row[column] ?? '')].map(({ length }) => length),
    ),
  );
  const left = [...widths];
  const groupWidths = groups.map(({ columns }) => {
    const own = left.splice(0, columns.length || 1);
    return sum(own) + GAP.length * (own.length - 1);
  });
  return [
    ...sideBySide(
      groups.map(({ title, columns }) => (columns.length > 0 ? title : '')),
      groupWidths,
    ),
    lineUp(
      groups.map(({ columns }, index) => (columns.length > 0 ? '-'.repeat(groupWidths[index] ?? 0) : '')),
      groupWidths,
    ),
    ...sideBySide(headings, widths),
    lineUp(
      widths.map((width) => '-'.repeat(width)),
      widths,
    ),
    ...sections.flatMap(({ heading }, index) => [
      ...(heading ? [...(index > 0 ? [''] : []), heading] : []),
      ...(texts[index] ?? []).map((row) => lineUp(row, widths)),
    ]),
  ];
}

function resultLines(name: string, result: SignalResult, { t, language }: Translator): string[] {
  const { needed, forSpeed, available, endsAt } = result.protectiveLength;
  const lengths = { needed: formatNumber(needed, language), speed: forSpeed, name: endsAt ?? '' };
  const summary = [
    `${formatNumber(result.releaseSpeed, language)} km/h`,
    result.eoaShift > 0 ? t('rs.shifted', { metres: result.eoaShift }) : t('rs.unshifted'),
    available === null
      ? t('rs.free-length', lengths)
      : t('rs.length', { ...lengths, available: formatNumber(available, language) }),
  ];
  return [
    '',
    `${name}: ${summary.join('; ')}`,
    ...result.reasons.map(
      ({ clause, text, inferred, limits }) =>
        `  ${limits ? '!' : '·'} ${text} [${clause}${inferred ? `, ${t('rs.inferred')}` : ''}]`,
    ),
    ...result.advice.map(({ text, releaseSpeed }) => `  → ${t('rs.advice', { speed: releaseSpeed, text })}`),
  ];
}

function checkLines({ layoutChecks }: Report, { t }: Translator): string[] {
  if (!layoutChecks) return [];
  if (layoutChecks.length === 0) return ['', t('rs.no-long-tracks')];
  return ['', ...layoutChecks.map(({ ok, clause, text }) => `${ok ? '✓' : '✗'} ${clause}: ${text}`)];
}

/** The table, then each signal's reasons and advice, then the checks of a layout. */
export function reportText(report: Report, words: Translator): string {
  const { table, signals } = report;
  const lines = [
    `${table.title} · ${table.subtitle}`,
    '',
    ...tableLines(table),
    '',
    ...table.notes,
    ...table.legend,
    ...table.remarks,
    ...signals.flatMap((signal) => {
      const name = [signal.station, signal.name].filter(Boolean).join(' ');
      return signal.withoutExclusion
        ? [
            ...resultLines(name, signal.withoutExclusion, words),
            ...resultLines(`${name} (VCP)`, signal, words),
          ]
        : resultLines(name, signal, words);
    }),
    ...checkLines(report, words),
  ];
  return lines.map((line) => `${line.trimEnd()}\n`).join('');
}
