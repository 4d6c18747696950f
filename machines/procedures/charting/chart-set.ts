import {
  type AnyMachineSnapshot,
  type AnyStateMachine,
  type EventFromLogic,
  type InputFrom,
  type SnapshotFrom,
  type StateValue,
} from 'xstate';
import { obtain } from '../../common/collections.ts';
import type { Duty, Withdrawal } from '../register/duty.ts';
import type { ChartOutput } from './actions.ts';
import { activeStates } from './diagram.ts';
import type { Ledger } from './ledger.ts';
import { prerequisitesOf } from './prerequisites.ts';
import { firstStep, nextStep } from './step.ts';

/** Marks the states in which a chart asks nothing of anybody. */
export const AT_REST = 'at-rest';

export interface Paperwork {
  record(duty: Duty): void;
  withdraw(withdrawal: Withdrawal): void;
  /** What is written of this train from now on goes into a new double row. */
  turnOver(post: string, train: string): void;
}

export interface ShownChart {
  chart: string;
  key: string;
  train?: string;
  /** The other post concerned. */
  other?: string;
  active: string[];
}

type ListedAction<Event> =
  | { [Name in keyof ChartOutput]: { type: Name; params: ChartOutput[Name] } }[keyof ChartOutput]
  | { type: 'xstate.raise'; params: { event: Event; id: string; delay?: number } }
  | { type: 'xstate.cancel'; params: { sendId: string } };

/** All running instances of one chart. An instance has a key within a group, which is a line or a post. */
export class ChartSet<Chart extends AnyStateMachine> {
  private readonly snapshots = new Map<string, Map<string, SnapshotFrom<Chart>>>();
  private readonly busy = new Map<string, Map<string, SnapshotFrom<Chart>>>();
  private readonly chart: Chart;
  private readonly ledger: Ledger;
  private readonly paperwork: Paperwork;

  constructor(chart: Chart, { ledger, paperwork }: { ledger: Ledger; paperwork: Paperwork }) {
    this.chart = chart;
    this.ledger = ledger;
    this.paperwork = paperwork;
    ledger.keep(this);
  }

  get(group: string, key: string): SnapshotFrom<Chart> | undefined {
    return this.snapshots.get(group)?.get(key);
  }

  /** The group's instances that are neither finished nor at rest, the longest busy first. */
  active(group: string): SnapshotFrom<Chart>[] {
    const busy = this.busy.get(group);
    return busy?.size ? [...busy.values()] : [];
  }

  /** The group's busy instances that `pick` chooses, each in its own state or in the one that it is to appear in. */
  show(
    group: string,
    pick: (
      snapshot: SnapshotFrom<Chart>,
    ) => (Pick<ShownChart, 'train' | 'other'> & { as?: StateValue }) | false,
  ): ShownChart[] {
    return [...(this.busy.get(group) ?? [])].flatMap(([key, snapshot]) => {
      const picked = pick(snapshot);
      if (!picked) return [];
      const { as, ...about } = picked;
      const actual = snapshot as AnyMachineSnapshot;
      const shown = as
        ? (this.chart.resolveState({ value: as, context: actual.context as never }) as AnyMachineSnapshot)
        : actual;
      return [
        {
          chart: this.chart.id,
          key: `${this.chart.id} ${group} ${key}`,
          ...about,
          active: activeStates(shown),
        },
      ];
    });
  }

  /** Starts an instance, in place of any earlier one under this key. */
  start(group: string, key: string, input: InputFrom<Chart>): void {
    const [snapshot, actions] = firstStep(this.chart, input);
    this.store(group, key, snapshot);
    this.carryOut(group, key, actions);
  }

  /** Starts an instance unless one is running under this key. */
  ensure(group: string, key: string, input: () => InputFrom<Chart>): void {
    if (!isRunning(this.get(group, key))) this.start(group, key, input());
  }

  /** Does nothing if there is no running instance. */
  send(group: string, key: string, event: EventFromLogic<Chart>): void {
    const before = this.get(group, key);
    if (before === undefined || !isRunning(before)) return;
    this.ledger.onTrial(() => prerequisitesOf(this.chart, (before as AnyMachineSnapshot).context, event));
    const [snapshot, actions] = nextStep(this.chart, before, event);
    this.store(group, key, snapshot);
    this.carryOut(group, key, actions);
  }

  private store(group: string, key: string, snapshot: SnapshotFrom<Chart>): void {
    const all = obtain(this.snapshots, group, () => new Map<string, SnapshotFrom<Chart>>());
    const before = all.get(key);
    const busy = obtain(this.busy, group, () => new Map<string, SnapshotFrom<Chart>>());
    this.ledger.beforeChange(() => {
      // The whole group is saved, because the order of its instances counts.
      const saved = new Map(busy);
      return () => {
        this.busy.set(group, saved);
        if (before === undefined) all.delete(key);
        else all.set(key, before);
      };
    });
    all.set(key, snapshot);
    if (isRunning(snapshot) && !(snapshot as AnyMachineSnapshot).hasTag(AT_REST)) busy.set(key, snapshot);
    else busy.delete(key);
  }

  private carryOut(group: string, key: string, actions: unknown): void {
    const { ledger, paperwork } = this;
    const timer = (id: string) => `${id} ${group} ${key}`;
    for (const action of actions as ListedAction<EventFromLogic<Chart>>[]) {
      switch (action.type) {
        case 'judge':
          for (const check of action.params) ledger.judge(check);
          break;
        case 'breach':
          ledger.breach(action.params);
          break;
        case 'disregard':
          ledger.doubt ??= action.params;
          break;
        case 'record':
          ledger.commit(() => action.params.forEach((duty) => paperwork.record(duty)));
          break;
        case 'withdraw':
          ledger.commit(() => action.params.forEach((withdrawal) => paperwork.withdraw(withdrawal)));
          break;
        case 'xstate.raise': {
          const { id, delay, event } = action.params;
          if (delay !== undefined)
            ledger.startTimer(timer(id), group, delay / 1000, () => this.send(group, key, event));
          break;
        }
        case 'xstate.cancel':
          ledger.stopTimer(timer(action.params.sendId));
      }
    }
  }
}

const isRunning = (snapshot: unknown): boolean =>
  (snapshot as AnyMachineSnapshot | undefined)?.status === 'active';
