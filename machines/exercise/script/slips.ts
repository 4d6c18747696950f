import { required } from '../../common/collections.ts';
import type { Scheduler } from '../../common/scheduler.ts';
import { MINUTE, type Seconds } from '../../common/time.ts';
import type { Breach } from '../../procedures/rules.ts';
import { sameClauses } from '../../procedures/written-orders/text.ts';
import { circuitsAt, seatOf } from '../../railway/layout/graph.ts';
import type { Layout } from '../../railway/layout/model.ts';
import { intentsOf, isDue } from '../../staff/intents.ts';
import { MISTAKES } from '../../staff/mistakes/catalogue.ts';
import { ORDER_CORRECTED, type Mistake } from '../../staff/mistakes/mistake.ts';
import type { Intent, Situation } from '../../staff/situation.ts';
import type { EventBody } from '../events.ts';

/** A colleague has this long to show that he has noticed what was said. */
const NOTICING: Seconds = 3 * MINUTE;
/** What a bot forgets comes back to it by itself after this long. */
const FORGETTING: Seconds = 12 * MINUTE;

export interface MistakeOrder {
  mistake: string;
  /** By default the first bot to have the chance. */
  post?: string;
  train?: string;
}

interface Made {
  number: number;
  mistake: Mistake;
  post: string;
  train?: string;
  /** The people who could notice it. */
  witnesses: string[];
  until: Seconds;
  /** Its finding has been made. */
  found: boolean;
  /** The steps about its train that the bot leaves undone for now: he has forgotten them, or thinks them done. */
  withheld: string[];
}

interface Surroundings {
  layout: Layout;
  clock: Scheduler;
  isPerson: (post: string) => boolean;
  alert: (post: string) => void;
  /** For the instructor and the debrief only. */
  record: (event: EventBody) => void;
}

/** The mistakes that bots have been told to make: their chance, what follows from them, and who catches them. */
export class Slips {
  private readonly ordered = new Set<MistakeOrder>();
  private readonly made: Made[] = [];
  private readonly culprits = new WeakMap<Intent, MistakeOrder>();
  /** The post whose mistake is being carried out this instant. */
  private erring?: string;
  private readonly around: Surroundings;

  constructor(surroundings: Surroundings) {
    this.around = surroundings;
  }

  order(order: MistakeOrder): void {
    const { layout, alert } = this.around;
    this.ordered.add(order);
    for (const post of order.post ? [order.post] : layout.places.keys()) alert(post);
  }

  /** What a bot means to do, with its mistakes in their places. */
  intentsOf(situation: Situation): Iterable<Intent> {
    const post = situation.post.id;
    const orders = [...this.ordered].filter((order) => (order.post ?? post) === post);
    const pending = () => this.made.filter((made) => made.withheld.length > 0 && made.post === post);
    if (orders.length === 0 && pending().length === 0) return intentsOf(situation);
    let intents = [...intentsOf(situation)];
    for (const order of orders) intents = this.offerChance(order, situation, intents);
    const isWithheld = (intent: Intent) =>
      pending().some(({ withheld, train }) => withheld.includes(intent.code) && trainOf(intent) === train);
    return intents.filter((intent) => !isWithheld(intent));
  }

  /** What a bot driver does in place of `intent`, when the dispatcher `post` has dictated an order. */
  inTheCab(seat: string, intent: Intent, post: string): Intent {
    const { act, params } = intent;
    if (act.type !== 'acceptOrder' || !act.copy) return intent;
    for (const order of this.ordered) {
      const copy = mistakeOf(order).miscopies?.(act.copy);
      const isMeant = (order.post ?? seat) === seat && (order.train ?? params.train) === params.train;
      if (!copy || !isMeant || sameClauses(copy, act.copy)) continue;
      this.commit(order, seat, intent, [post]);
      return { ...intent, act: { ...act, copy } };
    }
    return intent;
  }

  /** A dispatcher has told a driver that his read-back is wrong. */
  corrected(post: string, train: string): void {
    for (const made of this.made)
      if (made.train === train && made.mistake.caughtBy.includes(ORDER_CORRECTED)) this.credit(made, post);
  }

  /** Carries an intent out, and notes it if it is the mistake. */
  carryOut(post: string, intent: Intent, give: () => void): void {
    const order = this.culprits.get(intent);
    if (order) this.commit(order, post, intent);
    if (order) this.onOrder(post, give);
    else give();
  }

  /** Whatever findings the bot earns by this are not his own doing. */
  onOrder(post: string, give: () => void): void {
    this.erring = post;
    give();
    this.erring = undefined;
  }

  /** Whether a finding follows from an ordered mistake. A person's never does: catching it was his work. */
  accountsFor({ post, train, rule }: Breach): boolean {
    const { isPerson, clock } = this.around;
    if (isPerson(post)) return false;
    const own = this.made.find((made) => made.post === post && made.mistake.rule === rule && !made.found);
    if (own) own.found = true;
    if (own?.mistake.caughtBy.length === 0) this.release(own);
    const follows = this.made.some(
      (made) => train !== undefined && made.train === train && clock.now <= made.until + FORGETTING,
    );
    return own !== undefined || this.erring === post || follows;
  }

  /** Somebody has said something; it may be the word that catches a mistake. */
  heard(speaker: string, circuit: string, kind: string): void {
    const { layout, clock } = this.around;
    for (const made of this.made) {
      const reaches = made.post !== speaker && circuitsAt(layout, made.post).some(({ id }) => id === circuit);
      if (!reaches || clock.now > made.until || !made.mistake.caughtBy.includes(kind)) continue;
      if (this.credit(made, speaker) || made.found) this.release(made);
    }
  }

  /** A witness who acts on a mistake has missed it, whatever he says afterwards. */
  missedBy({ post, train }: Breach): void {
    for (const made of this.made) {
      if (made.train !== train || !made.witnesses.includes(post)) continue;
      made.witnesses = made.witnesses.filter((witness) => witness !== post);
      this.release(made);
    }
  }

  /** True if the post was a witness, and so has caught it. */
  private credit(made: Made, post: string): boolean {
    const by = seatOf(this.around.layout, post);
    if (!made.witnesses.includes(by)) return false;
    this.around.record({ type: 'mistake-caught', number: made.number, by });
    made.witnesses = [];
    return true;
  }

  private release(made: Made): void {
    made.withheld = [];
    this.around.alert(made.post);
  }

  private offerChance(order: MistakeOrder, situation: Situation, intents: Intent[]): Intent[] {
    const { twist, forgets, isPossible } = mistakeOf(order);
    if (isPossible?.(situation) === false) return intents;
    const isMeant = (intent: Intent) => (order.train ?? trainOf(intent)) === trainOf(intent);
    const omitted = intents.find(
      (intent) => forgets?.includes(intent.code) && isDue(intent, situation) && isMeant(intent),
    );
    if (omitted) this.commit(order, situation.post.id, omitted);
    const twisted = twist?.(situation, intents);
    if (!twisted || (twisted.culprit && !isMeant(twisted.culprit))) return intents;
    if (twisted.culprit) this.culprits.set(twisted.culprit, order);
    return twisted.intents;
  }

  private commit(order: MistakeOrder, post: string, intent: Intent, listeners: string[] = []): void {
    const [{ act }, train] = [intent, trainOf(intent)];
    const { layout, clock, isPerson, record } = this.around;
    const mistake = mistakeOf(order);
    const circuit =
      'circuit' in act && mistake.caughtBy.length > 0 ? layout.circuits.get(act.circuit) : undefined;
    // On a line circuit it is for the dispatchers to notice; the keepers only listen.
    const hearers =
      circuit?.posts.filter(
        (other) => other !== post && (circuit.kind === 'block' || layout.stations.has(other)),
      ) ?? listeners;
    const witnesses = hearers.filter(isPerson).map((other) => seatOf(layout, other));

    const made = {
      number: this.made.length,
      mistake,
      post,
      train,
      witnesses,
      // He does not put it right himself while a person still could.
      withheld: mistake.forgets ?? (witnesses.length > 0 ? [intent.code] : []),
      found: false,
      until: clock.now + (mistake.forgets ? FORGETTING : NOTICING),
    };
    this.ordered.delete(order);
    this.made.push(made);
    record({
      type: 'mistake',
      number: made.number,
      mistake: mistake.id,
      rule: mistake.rule,
      post: seatOf(layout, post),
      train,
      witnesses,
    });
    clock.at(made.until, () => this.release(made));
  }
}

/** A clearance that is joined to an offer is about the train that has arrived. */
const trainOf = ({ params }: Intent) => params.cleared ?? params.train;

const mistakeOf = ({ mistake }: MistakeOrder): Mistake =>
  required(MISTAKES.get(mistake), `mistake ${mistake}`);
