import { setup } from 'xstate';
import { MINUTE } from '../../common/time.ts';
import { linesAt } from '../../railway/layout/graph.ts';
import { chartActions, milliseconds } from '../charting/actions.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { LineKnowledge } from '../knowledge.ts';
import type { Office } from '../procedure.ts';
import type { Breach } from '../rules.ts';
import { COLUMN } from './book.ts';
import type { Duty } from './duty.ts';
import { isMark } from './matching.ts';

/** Times of things that have happened, which therefore cannot be written beforehand. */
const AFTER_THE_FACT: number[] = [COLUMN.accepted, COLUMN.neighbourDeparture, COLUMN.time, COLUMN.clearance];

/** A time written for a message that the writer is about to give: "with the message" (art. 436) allows either order. */
export const entryAheadChart = setup({
  types: { context: {} as Breach, events: {} as { type: 'SETTLE' }, input: {} as Breach },
  actions: chartActions,
  delays: { together: milliseconds(MINUTE) },
}).createMachine({
  id: 'entry-ahead',
  context: ({ input }) => input,
  initial: 'written',
  states: {
    written: {
      after: {
        together: {
          meta: { articles: [436] },
          target: 'settled',
          actions: { type: 'breach', params: ({ context }) => context },
        },
      },
      on: { SETTLE: 'settled' },
    },
    settled: { type: 'final' },
  },
});

/** Judges entries that nothing has called for yet (art. 436, 437). */
export class WritingAhead {
  private readonly charts: ChartSet<typeof entryAheadChart>;
  private readonly office: Office;

  constructor(office: Office) {
    this.office = office;
    this.charts = new ChartSet(entryAheadChart, office);
  }

  /** A row may be begun for a train that is being talked about, or that is seen coming. */
  judgeHeading(post: string, train: string, text: string): void {
    const { ledger, railway } = this.office;
    const spokenOf = this.linesOf(post).some(
      ({ offers, uses }) =>
        offers.some((offer) => offer.train === train) || uses.some(({ service }) => service.number === train),
    );
    const vehicle = railway.traffic.trains.get(train);
    const coming = !!vehicle && vehicle.restingAt !== post && vehicle.head.edge.watchers.includes(post);
    ledger.judge({ rule: 'register-entry-ahead', post, train, actual: text, met: spokenOf || coming });
  }

  judgeCell(post: string, cell: string, { train, column, half, text }: Omit<Duty, 'post'>): void {
    if (!AFTER_THE_FACT.includes(column ?? 0) || isMark(text)) return;
    const breach = { rule: 'register-entry-ahead', post, train, actual: text };
    const aboutToSay = this.linesOf(post).some(({ offers, occupations }) =>
      column === COLUMN.accepted
        ? offers.some((offer) => offer.train === train && offer.to === post && offer.state === 'offered')
        : column === COLUMN.clearance &&
          occupations.some((other) => other.train === train && other.state === 'whole'),
    );
    if (aboutToSay && half === 'upper') this.charts.start(post, cell, breach);
    else this.office.ledger.breach(breach);
  }

  /** The message has been given, or the entry struck. */
  settle(post: string, cell: string): void {
    this.charts.send(post, cell, { type: 'SETTLE' });
  }

  private linesOf(post: string): LineKnowledge[] {
    return linesAt(this.office.layout, post).map((line) => this.office.knowledgeOf(post, line));
  }
}
