import type { Kysely } from 'kysely';
import type { View } from '../../machines/exercise/view.ts';

/** JSON is kept as text, which every database returns byte for byte. */
type Json = string;
/** Milliseconds since 1970. */
type Instant = number;

export interface Tables {
  exercises: {
    code: string;
    format: number;
    created_at: string;
    phase: View['phase'];
    clock: number;
    speed: number;
    /** The token of the claim that may write it. */
    owner: string | null;
  };
  setups: { exercise: string; setup: Json; briefing: Json };
  seats: { exercise: string; seat: string; token_hash: string; person: Json | null };
  inputs: { exercise: string; position: number; at: number; request_id: string | null; input: Json };
  events: { exercise: string; position: number; event: Json };
  answers: { exercise: string; token_hash: string; request_id: string; outcome: Json };
  /** What an exercise is a copy or a branch of, and the assignment that it is run for. */
  origins: {
    exercise: string;
    parent: string | null;
    kind: 'copy' | 'branch' | null;
    at: number | null;
    assignment: string | null;
  };
  films: { exercise: string; format: number; film: Json };

  accounts: { id: string; login: string; name: string; password: string; created_at: Instant };
  sessions: { token_hash: string; account: string; expires_at: Instant };
  /** With an account, it sets a new password for that one. */
  invitations: { token_hash: string; expires_at: Instant; account: string | null };
  classes: { id: string; code: string; name: string; owner: string; created_at: Instant };
  assignments: { id: string; class: string; format: number; assignment: Json; created_at: Instant };
  class_questions: { id: string; class: string; format: number; question: Json; created_at: Instant };
  scenarios: { id: string; owner: string; format: number; title: string; texts: Json; saved_at: Instant };

  /** One without a token is a name on a class list that nobody has come for yet. */
  learners: {
    id: string;
    token_hash: string | null;
    name: string | null;
    class: string | null;
    created_at: Instant;
  };
  reviews: { learner: string; item: string; format: number; review: Json };
  /** The task that a learner has in hand. */
  drills: { learner: string; id: string; format: number; drill: Json; marking: Json | null };
  exams: {
    id: string;
    learner: string;
    assignment: string | null;
    format: number;
    plan: Json;
    paper: Json;
    started_at: Instant;
    ends_at: Instant;
    markings: Json | null;
    practical: string | null;
  };
  responses: { exam: string; position: number; response: Json };
  /** A learner's part in an exercise; `outcome` is filled in once it has ended. */
  attempts: {
    exercise: string;
    learner: string;
    post: string;
    surname: string;
    assignment: string | null;
    started_at: Instant;
    format: number;
    outcome: Json | null;
  };
}

export type Db = Kysely<Tables>;

/** The version of the JSON in every table that has a `format`, except `exercises`. */
export const FORMAT = 1;
