import type { Command, Input, Person } from '../../machines/exercise/commands.ts';
import type { Exercise } from '../../machines/exercise/exercise.ts';
import type { ClockState, Control } from '../../machines/exercise/protocol.ts';
import { INSTRUCTOR, PROJECTOR, type Outcome } from '../../machines/exercise/view.ts';
import type { Change, ExerciseRecord, Progress, Seat, Setup, TimedInput } from '../store/records.ts';
import { declined, DONE } from './refused.ts';

/** The trainee keeps his own time, except in an exam that an instructor runs. */
export const worksAlone = ({ solo, copying, settings }: Setup): boolean =>
  solo || (copying === 'copy' && settings.mode !== 'exam');

const countsOf = ({ inputCount, events }: Exercise) => ({ inputs: inputCount, events: events.length });

/**
 * An exercise in memory, with its seats and its clock: who may do what, and what that changes.
 * It does no I/O; `takeChange` hands over what has yet to be stored.
 */
export class Sitting {
  readonly engine: Exercise;
  #stored: ExerciseRecord;
  #storedCount: Change['after'];
  #inputs: TimedInput[] = [];
  #trains: number;
  #seats: Seat[];
  #speed: number;
  #paused = true;

  /** What the engine has had so far counts as stored. */
  constructor(engine: Exercise, record: ExerciseRecord) {
    this.#trains = engine.scenario.trains.length;
    this.engine = engine;
    this.#stored = record;
    this.#storedCount = countsOf(engine);
    this.#seats = record.seats;
    this.#speed = record.progress.speed;
  }

  /** As of the last `takeChange`. */
  get record(): ExerciseRecord {
    return this.#stored;
  }

  /** Only before it is first stored. */
  changeCode(code: string): void {
    this.#stored = { ...this.#stored, code };
  }

  get clock(): ClockState {
    return { paused: this.#paused || this.engine.phase !== 'running', speed: this.#speed };
  }

  controlsClock({ seat }: Seat): boolean {
    return seat === INSTRUCTOR || (seat !== PROJECTOR && worksAlone(this.#stored.setup));
  }

  /** Gives a seat to this token. One that had it before no longer does. */
  grant(seat: string, tokenHash: string): void {
    const person = this.#seats.find((held) => held.seat === seat)?.person ?? null;
    this.#seats = [...this.#seats.filter((held) => held.seat !== seat), { seat, tokenHash, person }];
  }

  /** For a branch: seats everybody where they are now, wherever its `inputs` had them. */
  reseat(seats: Seat[], inputs: TimedInput[]): void {
    const staffing = inputs.map(({ input }) => input).filter((input) => input.type === 'staff');
    for (const { id: post } of this.#stored.briefing.posts) {
      const person = seats.find(({ seat }) => seat === post)?.person ?? null;
      const then = staffing.findLast((input) => input.post === post)?.person ?? null;
      if (then?.surname !== person?.surname) this.#apply({ type: 'staff', post, person });
    }
    this.#seats = seats;
  }

  seatPerson(post: string, person: Person, tokenHash: string): Outcome {
    if (this.#seats.some(({ seat }) => seat === post)) return declined('post-taken');
    const outcome = this.#apply({ type: 'staff', post, person });
    if (outcome.ok) this.#seats = [...this.#seats, { seat: post, tokenHash, person }];
    return outcome;
  }

  start(): Outcome {
    const outcome = this.#apply({ type: 'start' });
    // An original only tells its copies that the lesson has begun.
    if (outcome.ok) this.#paused = this.#stored.setup.copying === 'original';
    return outcome;
  }

  pause(): void {
    this.#paused = true;
  }

  /** The post comes from the seat, never from the request, so nobody can act for another. */
  command({ seat, person }: Seat, command: Command): Outcome {
    if (!person) return declined('instructor-has-no-post');
    return this.#apply({ type: 'command', post: seat, command });
  }

  control(by: Seat, control: Control): Outcome {
    const leavesOwnPost = control.type === 'vacate' && control.post === by.seat;
    const isInstructor = by.seat === INSTRUCTOR;
    const allowed = ['vacate', 'move', 'intervene'].includes(control.type)
      ? isInstructor || leavesOwnPost || (control.type === 'vacate' && this.#stored.setup.solo)
      : this.controlsClock(by);
    if (!allowed) return declined('instructor-only');
    switch (control.type) {
      case 'intervene':
        return this.#apply(control);
      case 'move':
        return this.#move(control.from, control.to);
      case 'start':
        return this.start();
      case 'finish':
        return this.#apply({ type: 'finish' });
      case 'vacate':
        return this.#vacate(control.post);
      case 'speed':
        this.#speed = control.speed;
        return DONE;
      case 'pause':
      case 'resume':
        return this.#whileRunning(() => (this.#paused = control.type === 'pause'));
      case 'skip':
        return this.#whileRunning(() => this.engine.skip());
    }
  }

  /** Lets this much real time pass at the chosen speed. True if the clock stopped short: for a person, or for good. */
  elapse(milliseconds: number): boolean {
    if (this.clock.paused) return false;
    const target = Math.round(this.engine.now * 1000 + milliseconds * this.#speed) / 1000;
    this.engine.runTo(target);
    return this.engine.now < target;
  }

  /** Events, or a new second, since the last `takeChange`. */
  get hasNews(): boolean {
    const { events, now } = this.engine;
    return (
      events.length > this.#storedCount.events || Math.floor(now) > Math.floor(this.#stored.progress.clock)
    );
  }

  /** What has happened since the last call. */
  takeChange(): Change {
    const progress: Progress = { phase: this.engine.phase, clock: this.engine.now, speed: this.#speed };
    const trains = this.engine.scenario.trains.length;
    const briefing = trains === this.#trains ? undefined : this.engine.briefingFor(INSTRUCTOR);
    this.#trains = trains;
    const change: Change = {
      briefing,
      after: this.#storedCount,
      inputs: this.#inputs,
      events: this.engine.events.slice(this.#storedCount.events),
      progress,
      seats: this.#seats === this.#stored.seats ? undefined : this.#seats,
    };
    this.#stored = { ...this.#stored, progress, seats: this.#seats, ...(briefing && { briefing }) };
    this.#storedCount = countsOf(this.engine);
    this.#inputs = [];
    return change;
  }

  #apply(input: Input): Outcome {
    const at = this.engine.now;
    const outcome = this.engine.apply(input);
    if (outcome.ok) this.#inputs.push({ at, input });
    return outcome;
  }

  #vacate(post: string): Outcome {
    if (!this.#seats.some(({ seat, person }) => seat === post && person)) return declined('post-not-held');
    const outcome = this.#apply({ type: 'staff', post, person: null });
    if (outcome.ok) this.#seats = this.#seats.filter(({ seat }) => seat !== post);
    return outcome;
  }

  #move(from: string, to: string): Outcome {
    const [mover, other] = [from, to].map((post) =>
      this.#seats.find(({ seat, person }) => seat === post && person),
    );
    if (!mover || from === to) return declined('post-not-held');
    const outcome = this.#apply({ type: 'staff', post: to, person: mover.person, from });
    if (!outcome.ok) return outcome;
    this.#apply({ type: 'staff', post: from, person: other?.person ?? null, from: other && to });
    this.#seats = this.#seats.map((held) =>
      held === mover ? { ...held, seat: to } : held === other ? { ...held, seat: from } : held,
    );
    return DONE;
  }

  #whileRunning(act: () => unknown): Outcome {
    if (this.engine.phase === 'lobby') return declined('not-started');
    if (this.engine.phase === 'ended') return declined('exercise-ended');
    act();
    return DONE;
  }
}
