import type { Text } from '../common/text.ts';

export type Gender = 'male' | 'female';

export interface PlaceName {
  name: string;
  genitive: string;
  locative: string;
  /** Defaults to the locative. */
  dative?: string;
}

/**
 * What a message states, whatever way it was typed. Places are in the nominative, trains are digits
 * only and times are `HH:MM`. A wording may add fields of its own.
 */
export interface Fields {
  /** With two trains in a message, the one being offered or announced. */
  train?: string;
  place?: string;
  time?: string;
  surname?: string;
  /** `departure` (odjezd, odjede, odjel) or `pass` (průjezd, projede, projel). */
  movement?: string;
  previousTrain?: string;
  previousPlace?: string;
  /** The line post that confirms: a name, or a crossing keeper's number. */
  post?: string;
  /** Free words. */
  reason?: string;
  [field: string]: string | undefined;
}

export interface Message {
  /** The wording's id in content/phrases. */
  kind: string;
  fields: Fields;
}

export interface PhraseProblem {
  code: string;
  /** A remark leaves the message valid. */
  severity: 'remark' | 'error';
  said?: string;
  expected?: string;
  message: Text;
}

/** One word of what was typed, lined up with the required form. */
export interface WordComparison {
  status: 'same' | 'slip' | 'missing' | 'added' | 'replaced';
  said?: string;
  expected?: string;
}

export interface Reading extends Message {
  valid: boolean;
  /**
   * False for free talk: text too far from every wording to be a try at one. `kind` is still the
   * nearest wording.
   */
  attempt: boolean;
  /** False where D2 prescribes the content but not the words. */
  prescribed: boolean;
  articles: number[];
  problems: PhraseProblem[];
  /** Empty when the message is valid without remarks. */
  comparison: WordComparison[];
}

export interface SpeechContext {
  /** The places that exist. Without them, any name passes. */
  places?: readonly PlaceName[];
  /** Names and numbers by which line posts confirm. Without them, any passes. */
  posts?: readonly string[];
  /** Chooses Rozuměl or Rozuměla; by default it follows the surname. */
  gender?: Gender;
}
