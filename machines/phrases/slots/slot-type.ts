import type { Text } from '../../common/text.ts';
import type { Case } from '../czech/ordinals.ts';
import type { PhraseProblem, SpeechContext } from '../message.ts';
import type { Token } from '../tokens.ts';
import type { Vocabulary } from '../vocabulary.ts';

/** One typed message, as slots see it. */
export interface Speech {
  tokens: readonly Token[];
  context: SpeechContext;
  vocabulary: Vocabulary;
  /** Whether the rest of the message, from this token on, is a wording of its own. */
  isWordingFrom(start: number): boolean;
}

/** One way to fill a slot from the tokens up to `end`. */
export interface Filling {
  end: number;
  /** Absent when `problem` is an error. */
  value?: string;
  problem?: PhraseProblem;
  /** Any words would have done, so they say nothing about which wording was meant. */
  guessed?: boolean;
}

export interface SlotType {
  label: Text;
  /** Every way to fill the slot from `start`, the likeliest first. */
  read(speech: Speech, start: number, inCase: Case): Filling[];
  write(value: string, inCase: Case, context: SpeechContext): string;
  /** Written in common words, which take a capital at the start of a sentence. */
  spelled?: boolean;
  /** How digits begin when read aloud, which decides between v and ve. */
  sound?(value: string): string;
}
