import type { Language, Text } from '../common/text.ts';
import { adviceFor } from './advice.ts';
import { assess } from './assess.ts';
import { defaultsOf } from './defaults.ts';
import { withoutExclusion } from './exclusion.ts';
import type { BoundaryCheck } from './layout/section-boundaries.ts';
import { DEFAULTS, type ListedSignal, type SignalList, type Terms } from './list/schema.ts';
import { tableOf } from './table/table.ts';

/** A signal list, and for one that was found in a layout the checks of ZTP 8, point 14. */
export interface Design {
  list: SignalList;
  boundaries?: BoundaryCheck[];
}

/** A design that comes with the product. */
export interface BundledDesign extends Design {
  id: string;
  title: Text;
}

/** Why an uploaded file gives no design. */
export interface UnusableDesign {
  faults: { line?: number; message: Text }[];
}

export const boundariesUnder = ({ list, boundaries }: Design): BoundaryCheck[] | undefined =>
  list.rules === 'ztp8' ? boundaries : undefined;

function resultOf(signal: ListedSignal, terms: Terms, language: Language) {
  const assessment = assess(signal, terms);
  return {
    ...assessment,
    reasons: assessment.reasons.map((reason) => ({ ...reason, text: reason.text[language] })),
    advice: adviceFor(signal, terms).map(({ text, releaseSpeed, eoaShift }) => ({
      text: text[language],
      releaseSpeed,
      eoaShift,
    })),
  };
}

export type SignalResult = ReturnType<typeof resultOf>;

/** Everything that is known of a design, in one language: what `vypravka rs --json` prints. */
export function reportOf(design: Design, language: Language) {
  const { list } = design;
  const { infrastructure = DEFAULTS.infrastructure } = list;
  return {
    version: 1,
    rules: list.rules,
    infrastructure,
    defaults: list.infrastructure ? {} : { infrastructure },
    signals: list.signals.map((signal) => {
      const ordinary = withoutExclusion(signal, list);
      return {
        name: signal.name,
        station: signal.station,
        ...resultOf(signal, list, language),
        defaults: defaultsOf(signal),
        withoutExclusion: ordinary && resultOf(ordinary, list, language),
      };
    }),
    table: tableOf(list, language),
    layoutChecks: boundariesUnder(design)?.map((check) => ({ ...check, text: check.text[language] })),
  };
}

export type Report = ReturnType<typeof reportOf>;
