import { required } from '../common/collections.ts';
import type { Scheduler } from '../common/scheduler.ts';
import type { Seconds } from '../common/time.ts';
import { genderOf } from '../phrases/gender.ts';
import type { Message } from '../phrases/message.ts';
import { cabOf, trainDrivenBy } from '../procedures/drivers.ts';
import type { Procedures } from '../procedures/procedures.ts';
import { defectsOf } from '../procedures/written-orders/defects.ts';
import { forwardEnd, lineOf, radioCircuit } from '../railway/layout/graph.ts';
import type { Train } from '../railway/motion/train.ts';
import type { Railway } from '../railway/railway.ts';
import { kmText } from '../railway/units.ts';
import { cabIntents, type CabSituation } from '../staff/cab.ts';
import type { Trouble } from '../staff/drivers.ts';
import type { Intent } from '../staff/situation.ts';
import type { Person } from './commands.ts';
import type { Holder } from './roster.ts';

/** A driver reads an order before he signs for it (art. 602). */
const READING: Seconds = 12;
const ANSWERING: Seconds = 3;

const BOT: Holder = { by: 'bot', surname: '', gender: 'male' };

interface Surroundings {
  clock: Scheduler;
  railway: Railway;
  procedures: Procedures;
  /** The trains whose driver's seat a person may take. */
  seats: string[];
  act: (seat: string, intent: Intent) => void;
}

/** Who drives each train, and what he owes. Between stops every train keeps to its signals and speeds by itself. */
export class Cabs {
  private readonly people = new Map<string, Holder & { dueSince?: Seconds }>();
  private readonly toSay = new Map<string, NonNullable<CabSituation['toSay']>>();
  private readonly toStart = new Set<string>();
  private readonly waking = new Set<string>();
  private readonly around: Surroundings;

  constructor(surroundings: Surroundings) {
    this.around = surroundings;
  }

  get seats(): string[] {
    return this.around.seats.map(cabOf);
  }

  get dueSince(): Seconds {
    return Math.min(...[...this.people.values()].map(({ dueSince = Infinity }) => dueSince));
  }

  /** The seats of the people whom a station's radio reaches. */
  listeningTo(station: string): string[] {
    return [...this.people.keys()]
      .filter((train) => this.around.railway.isWithinRadioOf(train, station))
      .map(cabOf);
  }

  holderOf(seat: string): Holder {
    return this.people.get(trainDrivenBy(seat) ?? '') ?? BOT;
  }

  seat(seat: string, person: Person | null): void {
    const train = required(trainDrivenBy(seat), `a driver's seat, not ${seat}`);
    if (person)
      this.people.set(train, {
        by: 'person',
        surname: person.surname,
        gender: person.gender ?? genderOf(person.surname),
      });
    else this.people.delete(train);
    // A bot does not leave standing a train that a person has stopped.
    if (!person && this.around.railway.traffic.trains.get(train)?.halted) this.toStart.add(train);
    this.alert(train);
  }

  tellToGo(train: Train): void {
    if (!this.people.has(train.number)) return this.around.railway.traffic.start(train);
    this.toStart.add(train.number);
    this.alert(train.number);
  }

  /** What he had to report is over once the train has passed a signal. */
  movedOn(train: string): void {
    if (this.toSay.get(train)?.message.kind === 'driver-report') this.toSay.delete(train);
    if (this.people.has(train)) this.alert(train);
  }

  /** True if he had been told to. */
  started(train: string): boolean {
    return this.toStart.delete(train);
  }

  owe(train: string, circuit: string, message: Message): void {
    this.toSay.set(train, { circuit, message });
    this.alert(train);
  }

  said(train: string, kind: string): void {
    if (this.toSay.get(train)?.message.kind === kind) this.toSay.delete(train);
  }

  /** He has yet to make his report, or has been dispatched already. */
  isOccupiedWith(train: string): boolean {
    return this.toStart.has(train) || this.toSay.get(train)?.message.kind === 'driver-report';
  }

  /** To the station ahead, or the one that he stands in. */
  report(train: Train, trouble: Trouble): void {
    const { railway, clock } = this.around;
    const { line, station } = train.head.edge;
    const to = station ?? forwardEnd(lineOf(railway.layout, line ?? ''), train.direction);
    const km = trouble === 'failed' ? kmText(train.kmAt(clock.now)).replace(',', '.') : undefined;
    this.owe(train.number, radioCircuit(to), {
      kind: 'driver-report',
      fields: { train: train.number, trouble, km },
    });
  }

  situationOf(number: string): CabSituation {
    const { railway, procedures } = this.around;
    const train = railway.traffic.trains.get(number);
    const waiting = procedures.orders
      .of(number)
      .filter(({ state }) => state === 'handed' || state === 'dictated');
    const toSay = this.toSay.get(number);
    const moved = toSay?.message.kind === 'driver-report' && train?.moving !== false;
    return {
      train: number,
      unanswered: waiting.map((order) => ({
        order,
        defective: defectsOf(railway.layout, order, train?.direction ?? 1).length > 0,
      })),
      toSay: moved ? undefined : toSay,
      toStart: this.toStart.has(number),
    };
  }

  /** Something has happened that the driver may have to answer. */
  alert(train: string, acted = false): void {
    const { clock, act } = this.around;
    const [intent] = cabIntents(this.situationOf(train));
    const person = this.people.get(train);
    if (person) person.dueSince = intent && ((acted ? undefined : person.dueSince) ?? clock.now);
    if (person || !intent || this.waking.has(train)) return;
    this.waking.add(train);
    clock.after('order' in intent.act ? READING : ANSWERING, () => {
      const [due] = this.people.has(train) ? [] : cabIntents(this.situationOf(train));
      if (due) act(cabOf(train), due);
      // Whatever came of it, he does not say the same again.
      if (due?.act.type === 'speak') this.said(train, due.act.message.kind);
      if (due?.act.type === 'drive') this.toStart.delete(train);
      this.waking.delete(train);
      if (due) this.alert(train);
    });
  }
}
