import { obtain } from '../../common/collections.ts';
import { refuse, type Refused } from '../../common/refusal.ts';
import { placeOf, seatOf } from '../../railway/layout/graph.ts';
import type { Place } from '../../railway/layout/model.ts';
import type { Action } from '../actions.ts';
import { ChartSet, type Paperwork } from '../charting/chart-set.ts';
import type { Office } from '../procedure.ts';
import { COLUMN, UNDIVIDED_COLUMNS, type RegisterEntry } from './book.ts';
import { entryChart } from './chart.ts';
import type { Duty, Withdrawal } from './duty.ts';
import { fulfils, readsAs, trainNamedIn } from './matching.ts';
import { halfOf, Pages, type Cell } from './pages.ts';
import { WritingAhead } from './writing-ahead.ts';

export type RegisterAction = Extract<
  Action,
  { type: 'openRow' | 'writeCell' | 'writeAcross' | 'strikeEntry' }
>;

type Draft = Omit<RegisterEntry, 'writtenAt'>;

export interface RegisterListener {
  written(post: string, entry: RegisterEntry): void;
  struck(post: string, entry: number): void;
}

/** Keepers and switchmen have smaller books (art. 232, 253, 483); their columns go by the same numbers here. */
const COLUMNS: Record<Place['kind'], number[]> = {
  station: [1, 2, 3, 4, 5, 6, 7, 10, 11, 12, 13, 14, 16, 17],
  'block-post': [COLUMN.train, COLUMN.announced, COLUMN.clearance, COLUMN.notes],
  crossing: [COLUMN.train, COLUMN.announced, COLUMN.notes],
  box: [COLUMN.train, COLUMN.track, COLUMN.routeReport, COLUMN.notes],
  halt: [],
  leader: [],
};

export const columnsAt = ({ kind }: Place): number[] => COLUMNS[kind];

/** What a cancelled journey has left in the register. */
const OF_THE_JOURNEY: number[] = [COLUMN.accepted, COLUMN.announced];

/** Notes and lines across have no cell of their own. */
const cellKey = ({ train, column, half }: Pick<Duty, 'train' | 'column' | 'half'>) =>
  column === undefined || column === COLUMN.notes ? undefined : `${train} ${column} ${half}`;

/** Every post's register, kept by hand and checked against what happened, or filled automatically. */
export class Register implements Paperwork {
  private readonly books = new Map<string, Pages>();
  private readonly manual = new Set<string>();
  private readonly charts: ChartSet<typeof entryChart>;
  /** The chart that each cell or topic now answers to, by `${post} ${cell}`. */
  private readonly chartOfCell = new Map<string, string>();
  /** The charts that each entry answers to, by `${post} ${entry}`. */
  private readonly chartsOfEntry = new Map<string, string[]>();
  /** What each entry made by machine was made for, by `${post} ${entry}`. */
  private readonly inherited = new Map<string, Duty>();
  private readonly trainsMentioned = new Set<string>();
  private readonly cellsCalledFor = new Set<string>();
  private readonly ahead: WritingAhead;
  private duties = 0;
  private readonly office: Omit<Office, 'paperwork'>;
  private readonly listener: RegisterListener;

  constructor(office: Omit<Office, 'paperwork'>, listener: RegisterListener) {
    this.office = office;
    this.listener = listener;
    this.charts = new ChartSet(entryChart, { ledger: office.ledger, paperwork: this });
    this.ahead = new WritingAhead({ ...office, paperwork: this });
  }

  /** Whoever takes over an unfinished register by machine makes the entries that are owed. */
  keep(post: string, byHand: boolean): void {
    for (let task; !byHand && (task = this.tasksOf(post)[0]);) this.apply(post, task.action);
    if (byHand) this.manual.add(post);
    else this.manual.delete(post);
  }

  record(duty: Duty): void {
    const { post, train, column, half, text, red } = duty;
    // A station that is worked from another has no book of its own.
    if (seatOf(this.office.layout, post) !== post) return;
    const pages = this.pagesOf(post);
    this.trainsMentioned.add(`${post} ${train}`);
    const row = train === undefined ? undefined : pages.rowFor(train, half);
    const cell = cellKey(duty);
    if (cell) this.cellsCalledFor.add(`${post} ${cell}`);
    const present = cell && train !== undefined && column ? pages.find(train, column, half) : undefined;
    if (present) this.adopt(post, present);
    const accounted = present && (!this.manual.has(post) || this.chartsOfEntry.has(`${post} ${present.id}`));
    if (accounted && fulfils(present.text, duty)) return;
    if (!this.manual.has(post)) {
      if (present) this.strike(post, present.id);
      const target = row ?? (train === undefined ? pages.nextRow : this.openRow(post, this.headingOf(train)));
      // Frozen, so that checkpoints need not watch thousands of them.
      this.inherited.set(`${post} ${pages.entries.length}`, Object.freeze(duty));
      this.write(post, { row: target, column, half, text, red });
      return;
    }
    if (cell) {
      this.withdrawCell(post, cell);
      this.ahead.settle(post, cell);
    }
    const key = this.owe(duty);
    // A track or an announced time may have been written a moment before it was final.
    if (present && !accounted) this.account(post, key, present);
    const noted = column === COLUMN.notes ? this.noteAhead(duty) : undefined;
    if (noted) this.account(post, key, noted);
  }

  withdraw({ post, train, half, columns = OF_THE_JOURNEY }: Withdrawal): void {
    const pages = this.pagesOf(post);
    for (const column of columns) {
      const entry = pages.find(train, column, half);
      if (entry) this.adopt(post, entry);
      this.withdrawCell(post, `${train} ${column} ${half}`);
      if (entry && !this.manual.has(post)) this.strike(post, entry.id);
    }
    pages.retire(train, half);
  }

  turnOver(post: string, train: string): void {
    for (const half of ['upper', 'lower', undefined] as const) this.pagesOf(post).retire(train, half);
    for (const cell of this.chartOfCell.keys())
      if (cell.startsWith(`${post} ${train} `)) this.chartOfCell.delete(cell);
  }

  whyNot(post: string, action: RegisterAction): Refused | undefined {
    const pages = this.pagesOf(post);
    if (!this.manual.has(post)) return refuse('register-automatic');
    if (action.type === 'strikeEntry') {
      const entry = pages.entries[action.entry];
      return entry && !entry.struck ? undefined : refuse('no-such-entry');
    }
    if (action.type !== 'writeCell') return undefined;
    const { row, column } = action;
    if (!pages.isDoubleRow(row)) return refuse('no-such-row');
    if (!columnsAt(placeOf(this.office.layout, post)).includes(column))
      return refuse('no-such-column', { column: String(column) });
    if (!action.half && !UNDIVIDED_COLUMNS.includes(column)) return refuse('half-needed');
    const taken =
      column !== COLUMN.notes && pages.standing({ row, column, half: halfOf(column, action.half) });
    return taken ? refuse('cell-taken') : undefined;
  }

  /** Judges an entry and, unless this is a trial, makes it. */
  apply(post: string, action: RegisterAction): void {
    const { ledger } = this.office;
    const pages = this.pagesOf(post);
    if (action.type === 'strikeEntry') return ledger.commit(() => this.strike(post, action.entry));
    const cell: Partial<Cell> & { row: number } =
      action.type === 'writeCell'
        ? { row: action.row, column: action.column, half: halfOf(action.column, action.half) }
        : { row: pages.nextRow, column: action.type === 'openRow' ? COLUMN.train : undefined };
    const entry = { ...cell, id: pages.entries.length, text: action.text };
    if (cell.column === COLUMN.train) this.judgeHeading(post, action.text);
    const red = cell.column !== COLUMN.train && this.judgeEntry(post, entry);
    ledger.commit(() => this.write(post, { ...cell, text: action.text, ...(red && { red }) }));
  }

  /** What a post that keeps its own register has to write next, for the coach. */
  tasksOf(post: string): { action: RegisterAction; duty: Duty }[] {
    const pages = this.pagesOf(post);
    return this.charts.active(post).map((snapshot) => {
      const { duty, entry } = snapshot.context;
      const { train, column, half, text } = duty;
      if (entry !== undefined) return { duty, action: { type: 'strikeEntry', entry } };
      if (train === undefined || column === undefined) return { duty, action: { type: 'writeAcross', text } };
      const row = pages.rowFor(train, half);
      if (row === undefined) return { duty, action: { type: 'openRow', text: this.headingOf(train) } };
      const inTheWay = column === COLUMN.notes ? undefined : pages.standing({ row, column, half });
      return {
        duty,
        action: inTheWay
          ? { type: 'strikeEntry', entry: inTheWay.id }
          : { type: 'writeCell', row, column, half, text },
      };
    });
  }

  /** Art. 437: the kind and number go in with the first entry about a train, never beforehand. */
  private judgeHeading(post: string, text: string): void {
    const { ledger, timetable } = this.office;
    const train = trainNamedIn(text);
    const expected = timetable.services.has(train) ? this.headingOf(train) : undefined;
    const mentioned = this.trainsMentioned.has(`${post} ${train}`);
    // Art. 483: a switchman writes the number, and is not told the kind.
    const bare = this.office.layout.boxes.has(post) && readsAs(text, train);
    const met = expected ? expected === train || bare || readsAs(text, expected) : mentioned;
    if (expected && !mentioned) this.ahead.judgeHeading(post, train, text);
    ledger.judge({ rule: 'register-entry-wrong', post, train, actual: text, expected, met });
  }

  /** True if the entry is one that D2 has written in red. */
  private judgeEntry(post: string, entry: Draft): boolean {
    const { row, column, half, text } = entry;
    const train = column === undefined ? undefined : this.pagesOf(post).trainOf(row);
    const owed = this.charts
      .active(post)
      .filter((snapshot) => snapshot.matches('owed'))
      .map(({ context }) => context)
      .filter(({ duty }) => duty.train === train && duty.column === column && duty.half === half)
      // Notes may say anything, and one may settle several duties.
      .filter(({ duty }) => cellKey(duty) !== undefined || fulfils(text, duty));
    for (const { key } of owed) this.account(post, key, entry);
    const cell = cellKey({ train, column, half });
    if (cell && !this.cellsCalledFor.has(`${post} ${cell}`))
      this.ahead.judgeCell(post, cell, { train, column, half, text });
    return owed.some(({ duty }) => duty.red);
  }

  /** A note that says what this duty asks, written before it arose. */
  private noteAhead(duty: Duty): Draft | undefined {
    const pages = this.pagesOf(duty.post);
    return pages.entries.find(
      ({ id, row, column, text, struck }) =>
        column === COLUMN.notes &&
        !struck &&
        pages.trainOf(row) === duty.train &&
        !this.chartsOfEntry.has(`${duty.post} ${id}`) &&
        fulfils(text, duty),
    );
  }

  private owe(duty: Duty): string {
    const { post, topic } = duty;
    const key = String(this.duties++);
    const slot = cellKey(duty) ?? topic;
    const earlier = topic && this.chartOfCell.get(`${post} ${topic}`);
    if (earlier) this.charts.send(post, earlier, { type: 'SUPERSEDE' });
    if (slot) this.chartOfCell.set(`${post} ${slot}`, key);
    this.charts.start(post, key, { key, duty, rules: this.office.layout.localRules });
    return key;
  }

  /** Whoever takes a register over by hand answers for what becomes of the entries already in it. */
  private adopt(post: string, entry: Draft): void {
    const duty = this.inherited.get(`${post} ${entry.id}`);
    if (!duty || !this.manual.has(post)) return;
    this.inherited.delete(`${post} ${entry.id}`);
    this.account(post, this.owe(duty), entry);
  }

  private account(post: string, key: string, { id, row, column, half, text }: Draft): void {
    const inOldRow = OF_THE_JOURNEY.includes(column ?? 0) && this.pagesOf(post).isRetired(row, half);
    this.charts.send(post, key, { type: 'WRITE', entry: id, text, inOldRow });
    this.office.ledger.commit(() => obtain(this.chartsOfEntry, `${post} ${id}`, () => []).push(key));
  }

  private withdrawCell(post: string, cell: string): void {
    const key = this.chartOfCell.get(`${post} ${cell}`);
    if (key) this.charts.send(post, key, { type: 'WITHDRAW' });
  }

  private headingOf(train: string): string {
    const category = this.office.timetable.services.get(train)?.category;
    return category && category !== train ? `${category} ${train}` : train;
  }

  private openRow(post: string, text: string): number {
    const row = this.pagesOf(post).nextRow;
    this.write(post, { row, column: COLUMN.train, text });
    return row;
  }

  private write(post: string, entry: Omit<RegisterEntry, 'id' | 'writtenAt'>): void {
    this.listener.written(post, this.pagesOf(post).write(entry, this.office.ledger.now));
  }

  private strike(post: string, id: number): void {
    const entry = this.pagesOf(post).entries[id];
    if (!entry) return;
    const { row, column, half } = entry;
    if (!this.pagesOf(post).isRetired(row, half)) this.adopt(post, entry);
    entry.struck = true;
    const cell = cellKey({ train: this.pagesOf(post).trainOf(row), column, half });
    if (cell) this.ahead.settle(post, cell);
    for (const key of this.chartsOfEntry.get(`${post} ${id}`) ?? [])
      this.charts.send(post, key, { type: 'STRIKE' });
    this.listener.struck(post, id);
  }

  private pagesOf(post: string): Pages {
    return obtain(this.books, post, () => new Pages());
  }
}
