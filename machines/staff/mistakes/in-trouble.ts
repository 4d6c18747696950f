import type { Clause, Draft } from '../../procedures/written-orders/forms.ts';
import { numberIn } from '../../procedures/written-orders/text.ts';
import { kmText } from '../../railway/units.ts';
import { ASKING_AGAIN, instead, misspeaks, ORDER_CORRECTED, type Mistake } from './mistake.ts';

const miswrites = (change: (order: Draft) => Draft | undefined) =>
  instead(['write-order'], ({ act }) => {
    const order = act.type === 'issueOrder' ? change(act.order) : undefined;
    return order && { type: 'issueOrder', order };
  });

const aKilometreOn = ({ kind, values }: Clause): Clause => ({
  kind,
  values: values.km ? { ...values, km: kmText(numberIn(values.km) + 1) } : values,
});

/** He fills in the wrong one of two parts that both name a station, or else mishears a kilometre. */
function misheard(clause: Clause): Clause {
  if (clause.kind === 'entry-permitted') return { ...clause, kind: 'occupied-track' };
  return clause.kind === 'occupied-track' ? { ...clause, kind: 'entry-permitted' } : aKilometreOn(clause);
}

/** Slips with written orders and bankers. */
export const TROUBLE_MISTAKES: Mistake[] = [
  {
    id: 'order-unsigned',
    rule: 'order-defective',
    scenario: 'failed-crossing',
    caughtBy: [],
    twist: miswrites((order) => ({ ...order, signed: false })),
  },
  {
    id: 'order-wrong-kilometre',
    rule: 'order-wrong-values',
    scenario: 'failed-crossing',
    caughtBy: [],
    twist: miswrites((order) =>
      order.clauses.some(({ values }) => values.km)
        ? { ...order, clauses: order.clauses.map(aKilometreOn) }
        : undefined,
    ),
  },
  {
    id: 'order-miscopied',
    rule: 'read-back-wrong',
    scenario: 'dark-signals',
    caughtBy: [ORDER_CORRECTED],
    miscopies: (clauses) => clauses.map(misheard),
  },
  {
    id: 'offer-omits-banker',
    rule: 'particulars-left-out',
    scenario: 'bankers',
    caughtBy: ASKING_AGAIN,
    twist: misspeaks(['offer'], ({ kind, fields }) =>
      fields.banker
        ? { kind, fields: { ...fields, banker: undefined, bankerKm: undefined, bankerTrain: undefined } }
        : undefined,
    ),
  },
  {
    id: 'clearance-omits-banker',
    rule: 'clearance-without-banker',
    scenario: 'bankers',
    caughtBy: ASKING_AGAIN,
    twist: misspeaks(['give-clearance', 'give-clearance-passed'], ({ kind, fields }) =>
      fields.banker ? { kind, fields: { ...fields, banker: undefined } } : undefined,
    ),
  },
];
