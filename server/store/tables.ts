import type { Kysely } from 'kysely';
import type { View } from '../../machines/exercise/view.ts';

/** JSON is kept as text, which every database returns byte for byte. */
type Json = string;

export interface Tables {
  exercises: {
    code: string;
    format: number;
    created_at: string;
    phase: View['phase'];
    clock: number;
    speed: number;
  };
  setups: { exercise: string; setup: Json; briefing: Json };
  seats: { exercise: string; seat: string; token_hash: string; person: Json | null };
  inputs: { exercise: string; position: number; at: number; request_id: string | null; input: Json };
  events: { exercise: string; position: number; event: Json };
  answers: { exercise: string; token_hash: string; request_id: string; outcome: Json };
}

/** What the store needs of a database, whatever its dialect. */
export interface Database {
  /** Its commits are on the disk before they return. */
  db: Kysely<Tables>;
  /** For frequent writes that must survive the death of the process, but need not survive a power cut. */
  withoutFlush: (write: (db: Kysely<Tables>) => Promise<unknown>) => Promise<void>;
  close: () => Promise<void>;
}
