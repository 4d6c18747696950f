import type { Command, Input, Person } from '../../machines/exercise/commands.ts';
import type { Exercise } from '../../machines/exercise/exercise.ts';
import type { ClockState, Control } from '../../machines/exercise/protocol.ts';
import { INSTRUCTOR, type Outcome } from '../../machines/exercise/view.ts';
import type { Change, ExerciseRecord, History, Progress, Seat, TimedInput } from '../store/records.ts';
import { declined, DONE } from './refused.ts';

/**
 * An exercise in memory, with its seats and its clock: who may do what, and what that changes.
 * It does no I/O; `takeChange` hands over what has yet to be stored.
 */
export class Sitting {
  readonly engine: Exercise;
  #stored: ExerciseRecord;
  #storedCount: Change['after'];
  #inputs: TimedInput[] = [];
  #seats: Seat[];
  #speed: number;
  #paused = true;

  constructor(engine: Exercise, record: ExerciseRecord, history: History) {
    this.engine = engine;
    this.#stored = record;
    this.#storedCount = { inputs: history.inputs.length, events: history.events.length };
    this.#seats = record.seats;
    this.#speed = record.progress.speed;
  }

  /** As of the last `takeChange`. */
  get record(): ExerciseRecord {
    return this.#stored;
  }

  get clock(): ClockState {
    return { paused: this.#paused || this.engine.phase !== 'running', speed: this.#speed };
  }

  controlsClock({ seat }: Seat): boolean {
    return seat === INSTRUCTOR || this.#stored.setup.solo;
  }

  seatInstructor(tokenHash: string): void {
    this.#seats = [...this.#seats, { seat: INSTRUCTOR, tokenHash, person: null }];
  }

  seatPerson(post: string, person: Person, tokenHash: string): Outcome {
    if (this.#seats.some(({ seat }) => seat === post)) return declined('post-taken');
    const outcome = this.#apply({ type: 'staff', post, person });
    if (outcome.ok) this.#seats = [...this.#seats, { seat: post, tokenHash, person }];
    return outcome;
  }

  start(): Outcome {
    const outcome = this.#apply({ type: 'start' });
    if (outcome.ok) this.#paused = false;
    return outcome;
  }

  pause(): void {
    this.#paused = true;
  }

  /** The post comes from the seat, never from the request, so nobody can act for another. */
  command({ seat }: Seat, command: Command): Outcome {
    if (seat === INSTRUCTOR) return declined('instructor-has-no-post');
    return this.#apply({ type: 'command', post: seat, command });
  }

  control(by: Seat, control: Control): Outcome {
    const leavesOwnPost = control.type === 'vacate' && control.post === by.seat;
    if (!leavesOwnPost && !this.controlsClock(by)) return declined('instructor-only');
    switch (control.type) {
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

  /** Lets this much real time pass at the chosen speed. */
  elapse(milliseconds: number): void {
    if (this.clock.paused) return;
    this.engine.runTo(Math.round(this.engine.now * 1000 + milliseconds * this.#speed) / 1000);
  }

  /** What has happened since the last call. */
  takeChange(): Change {
    const progress: Progress = { phase: this.engine.phase, clock: this.engine.now, speed: this.#speed };
    const change: Change = {
      after: this.#storedCount,
      inputs: this.#inputs,
      events: this.engine.events.slice(this.#storedCount.events),
      progress,
      seats: this.#seats === this.#stored.seats ? undefined : this.#seats,
    };
    this.#stored = { ...this.#stored, progress, seats: this.#seats };
    this.#storedCount = {
      inputs: change.after.inputs + this.#inputs.length,
      events: this.engine.events.length,
    };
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

  #whileRunning(act: () => unknown): Outcome {
    if (this.engine.phase === 'lobby') return declined('not-started');
    if (this.engine.phase === 'ended') return declined('exercise-ended');
    act();
    return DONE;
  }
}
