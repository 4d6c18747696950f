import { merged, required, unique } from '../common/collections.ts';
import type { Refused } from '../common/refusal.ts';
import { Scheduler } from '../common/scheduler.ts';
import { MINUTE, type Seconds } from '../common/time.ts';
import type { Phrasebook } from '../phrases/phrasebook.ts';
import type { Check } from '../procedures/charting/actions.ts';
import { Ledger } from '../procedures/charting/ledger.ts';
import { cabOf, trainDrivenBy } from '../procedures/drivers.ts';
import { Procedures } from '../procedures/procedures.ts';
import type { Breach, Finding, RuleCard } from '../procedures/rules.ts';
import type { WrittenOrder } from '../procedures/written-orders/forms.ts';
import type { RailwayEvent } from '../railway/events.ts';
import { seatOf } from '../railway/layout/graph.ts';
import { Railway } from '../railway/railway.ts';
import { PMD } from '../railway/shunting/job.ts';
import type { Underway } from '../railway/timetable.ts';
import type { Intent, Situation } from '../staff/situation.ts';
import { yardOf } from '../staff/tracks.ts';
import { speechContextOf } from './briefing.ts';
import { Cabs } from './cabs.ts';
import { stepOf } from './coach.ts';
import type { Command } from './commands.ts';
import { newsOf } from './equipment-news.ts';
import { Errands } from './errands.ts';
import { BlockCentre } from './etcs/block-centre.ts';
import type { EventBody, RecordedEvent } from './events.ts';
import { Fleet } from './fleet.ts';
import { giveOrder, type Order, type Workplace } from './orders/order.ts';
import { prepareOrder } from './orders/prepare.ts';
import { sayOn } from './orders/talk.ts';
import { Perception } from './perception.ts';
import { Roster, type Holder } from './roster.ts';
import type { Scenario } from './scenario.ts';
import { Cues } from './script/cues.ts';
import { Obstructions } from './script/obstructions.ts';
import { Slips } from './script/slips.ts';
import { Stage } from './script/stage.ts';
import { Yardwork } from './shunting/yardwork.ts';
import type { Step } from './view.ts';

export interface Ingredients {
  scenario: Scenario;
  seed: number;
  phrasebook: Phrasebook;
  rules: readonly RuleCard[];
  /** Told of each step that a bot at a post is about to take. */
  onStep?: (post: string, step: Step) => void;
}

/** These always come together with another event, or change nothing that a post acts on. */
const ROUTINE: RailwayEvent['type'][] = [
  'head-passed-signal',
  'tail-passed-signal',
  'train-entered-section',
  'train-on-crossing',
];

const SEEN_FROM_OUTSIDE: RailwayEvent['type'][] = ['train-approaching', 'tail-seen', 'tail-missing'];

const callsForThought = (event: EventBody) => event.type !== 'railway' || !ROUTINE.includes(event.event.type);

/** The railway, the procedures and the staff of one exercise, wired to one clock and one record. */
export class Simulation {
  readonly scenario: Scenario;
  readonly clock: Scheduler;
  readonly events: RecordedEvent[] = [];
  readonly railway: Railway;
  readonly procedures: Procedures;
  readonly blockCentre: BlockCentre;
  readonly fleet: Fleet;
  readonly roster: Roster;
  readonly cabs: Cabs;
  readonly perception: Perception;
  readonly yardwork: Yardwork;
  crashed = false;
  readonly stage: Stage;
  readonly slips: Slips;
  private readonly ledger: Ledger;
  private readonly workplace: Workplace;
  private readonly cards: Map<string, RuleCard>;

  constructor({ scenario, seed, phrasebook, rules, onStep }: Ingredients) {
    const { layout, timetable } = (this.scenario = scenario);
    const clock = (this.clock = new Scheduler(scenario.start));
    this.cards = new Map(rules.map((card) => [card.id, card]));
    const railway = (this.railway = new Railway(layout, clock, {
      happened: (event) => this.happened(event),
      rolled: (wagons) => this.stage.rolled(wagons),
      shunted: (event) => this.yardwork.shunted(event),
      approachOf: (train, signal) => this.blockCentre.approachOf(train, signal),
      crashed: (accident) => {
        this.crashed = true;
        this.record({ type: 'accident', accident }, 'all');
      },
    }));
    this.blockCentre = new BlockCentre(railway);
    const ledger = (this.ledger = new Ledger(
      clock,
      (breach) => this.found(breach),
      (group) =>
        (layout.circuits.get(layout.lines.get(group)?.circuit ?? group)?.posts ?? [group]).forEach((post) =>
          this.roster.alert(post),
        ),
    ));
    const procedures = (this.procedures = new Procedures(
      {
        layout,
        timetable,
        railway,
        ledger,
        isOnTime: (train) => this.fleet.delayOf(train) < MINUTE,
        isReady: (train) => this.fleet.isReady(train),
      },
      {
        written: (post, entry) => this.record({ type: 'written', post, entry }, [post]),
        orderChanged: (order) => this.orderChanged(order),
        jobEnded: (job) => this.yardwork.ended(job),
        struck: (post, entry) => this.record({ type: 'struck', post, entry }, [post]),
      },
    ));
    const obstructions = new Obstructions({
      clock,
      railway,
      stationKnowledge: (station) => procedures.stationKnowledge(station),
    });
    this.fleet = new Fleet({
      scenario,
      seed,
      clock,
      railway,
      emit: (event) => railway.emit(event),
      yardAt: (station) => yardOf(this.situationOf(station)),
      vacated: (use) => this.reportVacated(use),
      turnedBack: (use) => procedures.tell({ type: 'turned-back', use }),
      isShunted: (train) => this.yardwork.takes(train),
      toldToGo: (train) => this.cabs.tellToGo(train),
      report: (train, trouble) => this.cabs.report(train, trouble),
    });
    const cabs = (this.cabs = new Cabs({
      clock,
      railway,
      procedures,
      seats: scenario.drivers,
      act: (seat, meant) => {
        const writer = meant.act.type === 'acceptOrder' && procedures.orders.get(meant.act.order)?.post;
        const intent = writer ? this.slips.inTheCab(seat, meant, writer) : meant;
        const order = this.prepare(seat, this.commandOf(seat, intent));
        if (!('code' in order)) giveOrder(order);
      },
    }));
    const yardwork = (this.yardwork = new Yardwork({
      clock,
      railway,
      procedures,
      plan: scenario.shunting,
      fleet: this.fleet,
      record: (event, audience) => this.record(event, audience),
      alert: (post) => this.roster.alert(post),
    }));
    const errands = new Errands(clock, railway, timetable);
    const world = {
      clock,
      railway,
      timetable,
      procedures,
      obstructions,
      cabs,
      errands,
      yardwork,
      drivers: this.fleet.drivers,
    };
    this.perception = new Perception(world);
    this.workplace = {
      ...world,
      blockCentre: this.blockCentre,
      phrasebook,
      speech: speechContextOf(layout),
      surnameAt: (post) => this.holderOf(post).surname,
      record: (event, audience) => this.record(event, audience),
    };
    const cues = new Cues({ clock, railway, seed, delayOf: (train) => this.fleet.delayOf(train) });
    this.slips = new Slips({
      layout,
      clock,
      isPerson: (post) => this.holderOf(post).by === 'person',
      alert: (post) => this.roster.alert(post),
      record: (event) => this.record(event, []),
    });
    this.stage = new Stage(this.workplace, cues, this.slips);
    this.roster = new Roster(layout, seed, {
      botIntents: (situation) => this.slips.intentsOf(situation),
      clock,
      situationOf: (post) => this.situationOf(post),
      act: (post, intent) => {
        const command = this.commandOf(post, intent);
        const order = this.prepare(post, command);
        if ('code' in order) return false;
        onStep?.(post, stepOf(intent, command));
        this.slips.carryOut(post, intent, () => giveOrder(order));
        return true;
      },
    });
  }

  /** Every train has arrived and nobody owes a word or an entry. */
  get workDone(): boolean {
    return this.fleet.allThrough && this.yardwork.allDone && this.ledger.settled && !this.stage.inEmergency;
  }

  /** The earliest moment since which a person has had a step to take. */
  get dueSince(): Seconds {
    return Math.min(this.roster.dueSince, this.cabs.dueSince);
  }

  get seats(): string[] {
    return [...this.roster.posts, ...this.cabs.seats];
  }

  holderOf(seat: string): Holder {
    return (trainDrivenBy(seat) ? this.cabs : this.roster).holderOf(seat);
  }

  begin({ script, underway }: Scenario): void {
    this.procedures.tell({ type: 'shift-began', underway });
    this.railway.blocks.switchOn();
    this.stage.set(script);
    this.yardwork.begin();
    this.fleet.begin();
  }

  record(event: EventBody, witnesses: RecordedEvent['audience']): void {
    const audience =
      witnesses === 'all' ? witnesses : unique(witnesses.map((post) => seatOf(this.railway.layout, post)));
    this.events.push(merged(event, { at: this.stamp, audience }));
    if (event.type === 'said' && event.reading?.valid)
      this.slips.heard(event.post, event.circuit, event.reading.kind);
    if (audience !== 'all' && callsForThought(event)) for (const post of audience) this.roster.alert(post);
  }

  situationOf(post: string): Situation {
    return this.perception.situationOf(post, this.roster.holderOf(post).surname, this.clock.now);
  }

  commandOf(post: string, { act }: Intent): Command {
    if (act.type !== 'speak') return act;
    const { phrasebook, speech } = this.workplace;
    const text = phrasebook.render(act.message, { ...speech, gender: this.holderOf(post).gender });
    return { type: 'say', circuit: act.circuit, text };
  }

  prepare(post: string, command: Command): Order | Refused {
    return prepareOrder(command, post, this.workplace);
  }

  /** The conditions that an order would be judged by, without giving it. */
  tryOut(order: Order): Check[] {
    return this.ledger.tryOut(() => order.judge?.());
  }

  findingOf({ rule, post, train, expected, actual }: Breach): Finding {
    const { articles, breach } = required(this.cards.get(rule), `rule card ${rule}`);
    const { severity } = required(breach, `a severity on rule card ${rule}`);
    return {
      at: this.stamp,
      post: seatOf(this.railway.layout, post),
      rule,
      articles,
      severity,
      scripted: false,
      ...(train && { train }),
      ...(expected && { expected }),
      ...(actual && { actual }),
    };
  }

  /** The time as it is recorded, to the millisecond. */
  private get stamp(): Seconds {
    return Math.round(this.clock.now * 1000) / 1000;
  }

  private found(breach: Breach): void {
    const finding = { ...this.findingOf(breach), scripted: this.slips.accountsFor(breach) };
    this.slips.missedBy(finding);
    this.record({ type: 'finding', finding }, [breach.post]);
  }

  private happened(event: RailwayEvent): void {
    // Switchmen see the station's signals and trains from their boxes.
    const seenFromBoxes =
      event.type === 'signal' || event.type === 'tail-seen' || event.type === 'train-cleared-station';
    const boxes = seenFromBoxes ? (this.railway.layout.stations.get(event.place)?.boxes ?? []) : [];
    const cab =
      'train' in event &&
      this.holderOf(cabOf(event.train)).by === 'person' &&
      !SEEN_FROM_OUTSIDE.includes(event.type)
        ? [cabOf(event.train)]
        : [];
    this.record({ type: 'railway', event }, [event.place, ...boxes.map(({ id }) => id), ...cab]);
    if (event.type === 'head-passed-signal') this.cabs.movedOn(event.train);
    const news = 'train' in event ? [event] : newsOf(event, this.railway, this.workplace.timetable);
    for (const happening of news) this.procedures.tell(happening);
    this.blockCentre.notice(event);
    this.fleet.notice(event);
    this.yardwork.notice(event);
    this.stage.notice(event);
  }

  private orderChanged(order: WrittenOrder): void {
    const { post, train } = order;
    // Art. 831: the leader of a PMD signs for its order too.
    this.record({ type: 'order', order }, [
      post,
      cabOf(train),
      ...(train === PMD ? this.yardwork.leadersOfRuns : []),
    ]);
    this.fleet.drivers.hold(
      train,
      this.procedures.orders.of(train).filter(({ state }) => state === 'in-force'),
    );
    if (order.state === 'dictated' && order.copy) this.slips.corrected(post, train);
    this.cabs.alert(train);
    this.yardwork.alertAll();
  }

  private reportVacated({ kind, service, line }: Underway): void {
    const { phrasebook, railway } = this.workplace;
    const text = phrasebook.render({
      kind: 'line-vacated',
      fields: kind === 'shunt' ? {} : { train: service.number },
    });
    giveOrder(
      sayOn(
        required(railway.layout.circuits.get(line.circuit), 'a line circuit'),
        cabOf(service.number),
        text,
        this.workplace,
      ),
    );
  }
}
