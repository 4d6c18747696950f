/** Longer than an exercise's code, which tells the two apart; it also has to last longer. */
export const CLASS_CODE_LENGTH = 8;
