import type { Seconds } from '../../machines/common/time.ts';
import type { Input, Person, Settings } from '../../machines/exercise/commands.ts';
import type { RecordedEvent } from '../../machines/exercise/events.ts';
import type { Briefing, Outcome, View } from '../../machines/exercise/view.ts';

/** The version of the JSON that an exercise is stored as. Raise it when a shape changes. */
export const RECORD_FORMAT = 1;

/** What never changes in an exercise. */
export interface Setup {
  documents: { scenario: unknown; layout: unknown };
  seed: number;
  settings: Settings;
  solo: boolean;
  /** `original`: only there to be copied for whoever joins. */
  copying?: 'original' | 'copy';
}

export interface Origin {
  parent?: string;
  kind?: 'copy' | 'branch';
  /** The moment at which a branch leaves its parent. */
  at?: Seconds;
  assignment?: string;
}

export interface Seat {
  /** A post's id, `INSTRUCTOR` or `PROJECTOR`. */
  seat: string;
  tokenHash: string;
  /** Only a post has one. */
  person: Person | null;
}

export interface Progress {
  phase: View['phase'];
  clock: Seconds;
  speed: number;
}

export interface TimedInput {
  at: Seconds;
  input: Input;
}

export interface ExerciseRecord {
  code: string;
  setup: Setup;
  /** The instructor's. With the events it makes the debrief, without the engine. */
  briefing: Briefing;
  progress: Progress;
  seats: Seat[];
}

export interface History {
  inputs: TimedInput[];
  events: RecordedEvent[];
}

export interface RequestKey {
  tokenHash: string;
  id: string;
}

/** One step of an exercise, stored whole or not at all. */
export interface Change extends History {
  /** How many inputs and events came before these. */
  after: { inputs: number; events: number };
  progress: Progress;
  /** All of them, when they have changed. */
  seats?: Seat[];
  /** When a train has been added. */
  briefing?: Briefing;
  answer?: RequestKey & { outcome: Outcome };
}
