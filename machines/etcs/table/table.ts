import { obtain, sum } from '../../common/collections.ts';
import type { Language, Text } from '../../common/text.ts';
import { describeDefaults } from '../defaults.ts';
import { withoutExclusion } from '../exclusion.ts';
import { DEFAULTS, type ListedSignal, type SignalList } from '../list/schema.ts';
import { ruleSet } from '../rules/rule-sets.ts';
import { describeShortening } from '../rules/shared-clauses.ts';
import { cs, en, formatNumber, joined } from '../wording.ts';
import { COLUMN_GROUPS, LEGEND, TABLE_TITLE } from './headings.ts';
import { type TableCell, tableRow } from './row.ts';

/** The table of release speeds in one language, ready for any medium. */
export interface Table {
  language: Language;
  title: string;
  subtitle: string;
  /** A group without columns is one column. */
  groups: { title: string; columns: string[] }[];
  /** One for each station and direction; the heading may be empty. */
  sections: { heading: string; rows: TableCell[][] }[];
  /** The numbered notes. */
  notes: string[];
  legend: string[];
  remarks: string[];
}

const INFERRED: Text = {
  en: 'The MP1 rules are inferred from one table and its notes; the method itself was not available.',
  cs: 'Pravidla MP1 jsou odvozena z jedné tabulky a jejích vysvětlivek; metodický pokyn nebyl k dispozici.',
};
const DISCLAIMER: Text = {
  en: 'A training aid: these values do not replace a designer’s approval.',
  cs: 'Výcviková pomůcka: hodnoty nenahrazují schválení projektantem.',
};

function subtitleOf(
  { title, rules, infrastructure = DEFAULTS.infrastructure }: SignalList,
  language: Language,
) {
  const built = {
    new: { en: 'new infrastructure', cs: 'nová infrastruktura' },
    existing: { en: 'existing infrastructure', cs: 'stávající infrastruktura' },
  }[infrastructure];
  return [title, ruleSet(rules).title[language], rules === 'mp1' && built[language]]
    .filter(Boolean)
    .join(' · ');
}

const headingOf = ({ station, direction }: ListedSignal, language: Language) =>
  [station, direction && `${{ en: 'Towards', cs: 'Směr' }[language]} ${direction}`]
    .filter(Boolean)
    .join(' · ');

function remarksOf(list: SignalList): Text[] {
  const defaults = describeDefaults(list);
  const taken = joined(defaults, '; ');
  return [
    ...(defaults.length > 0
      ? [{ en: en`Defaults taken: ${taken}.`, cs: cs`Výchozí hodnoty: ${taken}.` }]
      : []),
    ...(list.rules === 'mp1' ? [INFERRED] : []),
    DISCLAIMER,
  ];
}

export function tableOf(list: SignalList, language: Language): Table {
  const sections = new Map<string, ListedSignal[]>();
  for (const signal of list.signals) obtain(sections, headingOf(signal, language), () => []).push(signal);
  const notes: string[] = [];
  const rowsOf = (signal: ListedSignal) => {
    const { shortened } = signal;
    const applied = shortened && !ruleSet(list.rules).refuseShortening(shortened, list);
    const reference = applied ? `${notes.length + 1})` : undefined;
    if (applied) notes.push(`${reference} ${describeShortening(shortened)[language]}`);
    const ordinary = withoutExclusion(signal, list);
    const variants = ordinary ? [ordinary, { ...signal, name: `${signal.name} (VCP)` }] : [signal];
    return variants.map((variant) => tableRow(variant, list, language, reference));
  };
  const filled = [...sections].map(([heading, signals]) => ({ heading, rows: signals.flatMap(rowsOf) }));
  const cells = filled.flatMap(({ rows }) => rows.flat().map(String));
  return {
    language,
    title: TABLE_TITLE[language],
    subtitle: subtitleOf(list, language),
    groups: COLUMN_GROUPS.map(({ title, columns = [] }) => ({
      title: title[language],
      columns: columns.map((column) => column[language]),
    })),
    sections: filled,
    notes,
    legend: LEGEND.filter(([, shows]) => cells.some((cell) => shows.test(cell))).map(
      ([notation, , meaning]) => `${notation} – ${meaning[language]}`,
    ),
    remarks: remarksOf(list).map((remark) => remark[language]),
  };
}

export const cellText = (cell: TableCell, language: Language): string =>
  typeof cell === 'number' ? formatNumber(cell, language) : cell;

export const columnCount = ({ groups }: Table): number =>
  sum(groups.map(({ columns }) => columns.length || 1));
