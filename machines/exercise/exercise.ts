import { checkShape } from '../common/checked.ts';
import { refuse } from '../common/refusal.ts';
import { MINUTE, type Seconds } from '../common/time.ts';
import type { Phrasebook } from '../phrases/phrasebook.ts';
import { trainDrivenBy } from '../procedures/drivers.ts';
import { isLeader, postsOf } from '../railway/layout/graph.ts';
import { Schematic } from '../railway/schematic.ts';
import { adviceOn, checksFor, isObjection } from './advice.ts';
import { briefingFor } from './briefing.ts';
import { commandSchema, type Command, type Input, type Settings } from './commands.ts';
import type { EndReason, ExerciseEvent, RecordedEvent } from './events.ts';
import { intervene } from './interventions.ts';
import { giveOrder, type Order } from './orders/order.ts';
import type { Holder } from './roster.ts';
import { withOwnTimetable, type Scenario } from './scenario.ts';
import { eventFor, isWorthWaitingFor, panelOf, scopeFor, viewFor } from './seat-view.ts';
import { Simulation, type Ingredients } from './simulation.ts';
import {
  INSTRUCTOR,
  PROJECTOR,
  type AdviceOutcome,
  type Briefing,
  type Outcome,
  type Refusal,
  type View,
} from './view.ts';
import { WayBack } from './way-back.ts';

/** How long the patient clock runs on after a step has fallen due. */
const PATIENCE: Seconds = 10;
/** A pause between the last word of a shift and its debrief. */
const LAST_LOOK: Seconds = 10;
const LONGEST_SKIP: Seconds = 30 * MINUTE;
/** With a step already due, a skip goes no further than this, so that it does not by itself miss a deadline. */
const SKIP_WHILE_DUE: Seconds = 20;

const DONE: Outcome = { ok: true };
const refused = (refusal: Refusal): Outcome => ({ ok: false, refusal });

interface Options extends Ingredients {
  settings: Settings;
  /** After how many events it takes a checkpoint for `stepBack`. By default it takes none. */
  checkpointEvery?: number;
}

/** A scenario being played: inputs in, events out. The same scenario, seed and timed inputs give the same events. */
export class Exercise {
  phase: View['phase'] = 'lobby';
  /** How many it has accepted. */
  inputCount = 0;
  readonly scenario: Scenario;
  readonly settings: Settings;
  private endReason?: EndReason;
  private closing = false;
  private readonly simulation: Simulation;
  private readonly schematic: Schematic;
  private readonly phrasebook: Phrasebook;
  readonly #options: Options;
  readonly #wayBack: WayBack;

  constructor(options: Options) {
    const { settings, checkpointEvery = Infinity, ...ingredients } = (this.#options = options);
    this.scenario = withOwnTimetable(ingredients.scenario);
    this.settings = settings;
    this.phrasebook = ingredients.phrasebook;
    this.simulation = new Simulation({ ...ingredients, scenario: this.scenario });
    this.schematic = new Schematic(this.scenario.layout);
    this.#wayBack = new WayBack(this, this.simulation.events, ingredients, checkpointEvery);
  }

  get now(): Seconds {
    return this.simulation.clock.now;
  }

  get events(): readonly RecordedEvent[] {
    return this.simulation.events;
  }

  /** The positions in the script of events whose cue never came, or that are still waiting to begin. */
  get unplayed(): number[] {
    const { cued, troubles } = this.simulation.stage;
    const waits = (position: number) =>
      troubles.some(({ number, state }) => number === position && state === 'waiting');
    return [...this.scenario.script.keys()].filter((position) => !cued.has(position) || waits(position));
  }

  /** A refused input changes nothing. */
  apply(input: Input): Outcome {
    if (this.phase === 'ended') return refused(refuse('exercise-ended'));
    if ('post' in input && !this.simulation.seats.includes(input.post))
      return refused(refuse('unknown-post'));
    const outcome = this.take(input);
    if (outcome.ok) this.inputCount++;
    this.advanceTo(this.now);
    return outcome;
  }

  /** "May I?": whether a post may give this command now, and why. Nothing is done or recorded. */
  advise(post: string, command: Command): AdviceOutcome {
    const { phase, settings, simulation } = this;
    const refusal =
      (phase !== 'running' && (phase === 'ended' ? 'exercise-ended' : 'not-started')) ||
      (!simulation.seats.includes(post) && 'unknown-post') ||
      (settings.mode === 'exam' && 'no-advice-in-exam');
    return refusal
      ? { ok: false, refusal: refuse(refusal) }
      : { ok: true, advice: adviceOn(command, post, simulation) };
  }

  /** Runs the clock to exactly this time, or to the end of the exercise. */
  advanceTo(time: Seconds): void {
    this.run(() => time);
  }

  /** As `advanceTo`, but the patient clock stops where a person has left a step undone. */
  runTo(time: Seconds): void {
    this.run(() => Math.min(time, this.patienceEnds));
  }

  /** Runs on until a person has something to do, hears a call or sees a train come. */
  skip(): void {
    const { simulation } = this;
    const { seats, events } = simulation;
    const wasDue = simulation.dueSince <= this.now;
    const limit = this.now + (wasDue ? SKIP_WHILE_DUE : LONGEST_SKIP);
    const people = seats.filter((seat) => simulation.holderOf(seat).by === 'person');
    const isNews = (event: RecordedEvent) => isWorthWaitingFor(event, people.length > 0 ? people : seats);
    let seen = events.length;
    this.run(() => {
      const stop = events.slice(seen).some(isNews) || (!wasDue && simulation.dueSince <= this.now);
      if (!stop) seen = events.length;
      return stop ? this.now : Math.min(limit, this.patienceEnds);
    });
  }

  get hasCheckpoints(): boolean {
    return !this.#wayBack.isEmpty;
  }

  /**
   * This exercise, set back to its last checkpoint that is not after `time`, or a new one if there is none.
   * It goes on as it did before when it is given the inputs from `inputCount` on.
   */
  stepBack(time: Seconds): Exercise {
    return this.#wayBack.returnTo(time) ? this : new Exercise(this.#options);
  }

  briefingFor(seat: string): Briefing {
    if (seat === PROJECTOR) return { ...this.briefingFor(INSTRUCTOR), seat, targets: undefined };
    return briefingFor(seat, this.scenario, this.settings, this.schematic, scopeFor(seat, this.simulation));
  }

  /** The whole line as it really is. */
  get panel(): View['panel'] {
    const { simulation, schematic } = this;
    return panelOf(simulation.perception.wholeScope, { simulation, schematic });
  }

  viewFor(seat: string): View {
    if (seat === PROJECTOR) return { ...this.viewFor(INSTRUCTOR), troubles: undefined };
    const { phase, endReason, settings, simulation, schematic } = this;
    const clockWaits = phase === 'running' && this.patienceEnds <= this.now;
    return viewFor(seat, { phase, endReason, clockWaits }, { settings, simulation, schematic });
  }

  /** What `seat` may know of the events from this index on. */
  eventsFor(seat: string, fromIndex = 0): ExerciseEvent[] {
    return this.events.slice(fromIndex).flatMap((event) => eventFor(seat, event, this.settings.mode) ?? []);
  }

  private get patienceEnds(): Seconds {
    const { mode, patientClock } = this.settings;
    return mode === 'guided' && patientClock ? this.simulation.dueSince + PATIENCE : Infinity;
  }

  private run(until: () => Seconds): void {
    const { simulation } = this;
    const { clock } = simulation;
    while (this.phase === 'running') {
      if (simulation.crashed) return this.end('accident');
      if (simulation.workDone && !this.closing) {
        this.closing = true;
        clock.after(LAST_LOOK, () => {
          // An instructor may have added a train in the meantime.
          this.closing = simulation.fleet.allThrough;
          if (this.closing) this.end('all-trains-through');
        });
      }
      const limit = Math.max(clock.now, until());
      if (clock.next > limit) {
        clock.now = limit;
        return;
      }
      clock.step();
      if (this.phase === 'running') this.#wayBack.takeIfDue();
    }
  }

  private take(input: Input): Outcome {
    if (input.type === 'staff') return this.staff(input);
    if (input.type === 'start')
      return this.phase === 'lobby' ? this.start() : refused(refuse('already-started'));
    if (input.type === 'finish') {
      this.end('instructor');
      return DONE;
    }
    if (this.phase !== 'running') return refused(refuse('not-started'));
    if (input.type === 'command') return this.command(input.post, input.command);
    const refusal = intervene(input.intervention, this.simulation);
    return refusal ? refused(refusal) : DONE;
  }

  private command(post: string, command: Command): Outcome {
    const { simulation } = this;
    const checked = checkShape(commandSchema, command);
    if (!checked.ok)
      return refused(refuse('malformed-command', { problem: checked.problems[0]?.path.join('.') ?? '' }));
    if (simulation.holderOf(post).by === 'bot') return refused(refuse('post-held-by-bot'));
    const order = simulation.prepare(post, checked.value);
    if ('code' in order) return refused(order);
    const objection = this.settings.mode === 'guided' ? this.objectionTo(order, post) : undefined;
    if (objection) return refused(objection);
    giveOrder(order);
    const driven = trainDrivenBy(post);
    if (driven) simulation.cabs.alert(driven, true);
    else simulation.roster.acted(post);
    return DONE;
  }

  private objectionTo(order: Order, post: string): Refusal | undefined {
    const { simulation } = this;
    const findings = checksFor(order, post, simulation)
      .filter((check) => !check.met && isObjection(check))
      .map((check) => simulation.findingOf(check));
    const { reading } = order;
    return findings.length > 0
      ? { code: 'would-breach', findings, ...(reading && !reading.valid && { reading }) }
      : undefined;
  }

  private staff({ post, person, from }: Extract<Input, { type: 'staff' }>): Outcome {
    const { simulation } = this;
    const surname = person?.surname.trim().normalize('NFC') ?? '';
    if (person && !this.phrasebook.isSurname(surname))
      return refused(refuse('unusable-surname', { surname }));
    if (!person && simulation.holderOf(post).by === 'bot') return refused(refuse('post-held-by-bot'));
    (trainDrivenBy(post) ? simulation.cabs : simulation.roster).seat(post, person && { ...person, surname });
    if (this.phase === 'running') this.takeOver(post, simulation.holderOf(post), false, from);
    return DONE;
  }

  private start(): Outcome {
    const { simulation, scenario } = this;
    const { roster, clock } = simulation;
    this.phase = 'running';
    simulation.record({ type: 'started' }, 'all');
    const relieving = roster.posts.filter((post) => scenario.handover && roster.isPerson(post));
    for (const post of roster.posts)
      this.takeOver(post, relieving.includes(post) ? roster.botAt(post) : roster.holderOf(post), true);
    for (const post of relieving) this.takeOver(post, roster.holderOf(post), false);
    for (const seat of simulation.cabs.seats) this.takeOver(seat, simulation.holderOf(seat), true);
    simulation.begin(scenario);
    clock.at(scenario.end, () => this.end('time-up'));
    return DONE;
  }

  private takeOver(post: string, { by, surname, gender }: Holder, announced: boolean, from?: string): void {
    const { simulation } = this;
    simulation.record({ type: 'staffed', post, by, surname, ...(from && { from }) }, [post]);
    if (trainDrivenBy(post) ?? isLeader(this.scenario.layout, post)) return;
    simulation.procedures.register.keep(post, by === 'person' && this.settings.register === 'manual');
    for (const worked of postsOf(this.scenario.layout, post)) {
      simulation.procedures.tell({
        type: 'took-over',
        post: worked,
        surname,
        female: gender === 'female',
        announced,
      });
    }
  }

  private end(reason: EndReason): void {
    this.phase = 'ended';
    this.endReason = reason;
    this.simulation.record({ type: 'ended', reason }, 'all');
    this.simulation.clock.clear();
  }
}
