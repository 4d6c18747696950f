import { required } from '../common/collections.ts';
import { seededRandom, type Random } from '../common/random.ts';
import type { Scheduler, Timer } from '../common/scheduler.ts';
import { MINUTE, type Seconds } from '../common/time.ts';
import { genderOf } from '../phrases/gender.ts';
import type { Gender } from '../phrases/message.ts';
import { placeOf, postsOf, seatOf } from '../railway/layout/graph.ts';
import type { Layout } from '../railway/layout/model.ts';
import { intentsOf, isDue } from '../staff/intents.ts';
import type { Intent, Situation } from '../staff/situation.ts';
import type { Person } from './commands.ts';

const QUICKEST_REACTION: Seconds = 3;
const REACTION_SPREAD: Seconds = 3;
/** Forecasts drift, so whoever has a train to think of looks up this often even when nothing has happened. */
const GLANCE: Seconds = MINUTE;

export interface Holder {
  by: 'person' | 'bot';
  surname: string;
  gender: Gender;
}

interface Seat extends Holder {
  post: string;
  random: Random;
  wake?: { at: Seconds; timer: Timer };
  /** Since when a person has had a step to take. */
  dueSince?: Seconds;
}

interface Surroundings {
  clock: Scheduler;
  situationOf: (post: string) => Situation;
  /** What a bot means to do, which on order may be the wrong thing. */
  botIntents: (situation: Situation) => Iterable<Intent>;
  /** False if the equipment refused. */
  act: (post: string, intent: Intent) => boolean;
}

/** Who holds each post. It wakes bots when they have something to do, and notes when people have. */
export class Roster {
  private readonly seats = new Map<string, Seat>();
  private readonly around: Surroundings;
  private readonly layout: Layout;

  constructor(layout: Layout, seed: number, surroundings: Surroundings) {
    this.around = surroundings;
    this.layout = layout;
    for (const post of layout.places.keys()) {
      if (!placeOf(layout, seatOf(layout, post)).surname) continue;
      this.seats.set(post, { post, ...this.botAt(post), random: seededRandom(seed, `bot ${post}`) });
    }
  }

  /** The posts that somebody can sit at. */
  get posts(): string[] {
    return [...this.seats.keys()].filter((post) => this.has(post));
  }

  /** The earliest moment since which a person has had a step to take. */
  get dueSince(): Seconds {
    let earliest = Infinity;
    for (const { dueSince = Infinity } of this.seats.values()) earliest = Math.min(earliest, dueSince);
    return earliest;
  }

  has(post: string): boolean {
    return this.seats.has(post) && seatOf(this.layout, post) === post;
  }

  isPerson(post: string): boolean {
    return this.seats.get(post)?.by === 'person';
  }

  holderOf(post: string): Holder {
    return required(this.seats.get(post), `post ${post}`);
  }

  botAt(post: string): Holder {
    const surname = required(placeOf(this.layout, seatOf(this.layout, post)).surname, `post ${post}`);
    return { by: 'bot', surname, gender: genderOf(surname) };
  }

  seat(post: string, person: Person | null): void {
    const holder = person
      ? { by: 'person', surname: person.surname, gender: person.gender ?? genderOf(person.surname) }
      : this.botAt(post);
    for (const worked of postsOf(this.layout, post))
      Object.assign(this.holderOf(worked), holder, { dueSince: undefined });
  }

  /** A person who has just acted has the next step ahead of them afresh. */
  acted(post: string): void {
    for (const worked of postsOf(this.layout, post))
      required(this.seats.get(worked), `post ${worked}`).dueSince = undefined;
    this.alert(post);
  }

  /** Something has happened that the post can know of. */
  alert(post: string): void {
    for (const worked of postsOf(this.layout, seatOf(this.layout, post))) {
      const seat = this.seats.get(worked);
      if (seat) this.rouse(seat);
    }
  }

  private rouse(seat: Seat): void {
    const { now } = this.around.clock;
    if (seat.by === 'person') this.wakeAt(seat, now);
    else if ((seat.wake?.at ?? Infinity) > now + QUICKEST_REACTION + REACTION_SPREAD)
      this.wakeAt(seat, now + reaction(seat));
  }

  private wakeAt(seat: Seat, at: Seconds): void {
    if (seat.wake && seat.wake.at <= at) return;
    seat.wake?.timer.cancel();
    seat.wake = { at, timer: this.around.clock.at(at, () => this.attend(seat)) };
  }

  private attend(seat: Seat): void {
    const { clock, situationOf, botIntents, act } = this.around;
    const situation = situationOf(seat.post);
    let next = isQuiet(situation) ? Infinity : clock.now + GLANCE;
    let busy = false;
    seat.wake = undefined;
    for (const intent of (seat.by === 'bot' ? botIntents : intentsOf)(situation)) {
      if (!isDue(intent, situation)) next = Math.min(next, intent.dueAt ?? next);
      else if ((busy = seat.by === 'person' || act(seat.post, intent))) break;
    }
    if (seat.by === 'person') seat.dueSince = busy ? (seat.dueSince ?? clock.now) : undefined;
    else if (busy) this.alert(seat.post);
    if (next < Infinity) this.wakeAt(seat, next);
  }
}

const isQuiet = ({ trains, lines, station }: Situation) =>
  trains.length === 0 &&
  !station?.shunting.length &&
  !station?.orders.length &&
  lines.every(
    ({ offers, expected, unusual, ownHours }) =>
      offers.length + expected.length === 0 && !unusual && !ownHours,
  );

const reaction = (seat: Seat): Seconds =>
  QUICKEST_REACTION + Math.floor(seat.random() * (REACTION_SPREAD + 1));
