import { sentence, words } from './free-words.ts';
import { place, post, signature, surname } from './names.ts';
import { box, km, longTime, number, signal, time, track, trackName, tracks, train } from './numbers.ts';

export const SLOT_TYPES = {
  train,
  time,
  longTime,
  km,
  number,
  track,
  tracks,
  trackName,
  signal,
  box,
  place,
  post,
  surname,
  signature,
  words,
  sentence,
};

export type SlotName = keyof typeof SLOT_TYPES;

export const isSlotName = (name: string): name is SlotName => Object.hasOwn(SLOT_TYPES, name);

export const isSurnameSlot = (name: SlotName): boolean => name === 'surname' || name === 'signature';

export const isFreeSlot = (name: SlotName): boolean => name === 'words' || name === 'sentence';

/** How an unfilled slot is shown: ‹příjmení›. */
export const placeholder = (name: SlotName): string => `‹${SLOT_TYPES[name].label.cs}›`;
