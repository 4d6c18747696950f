import { BOX_MISTAKES } from './at-the-box.ts';
import { SHUNTING_MISTAKES } from './in-shunting.ts';
import { TROUBLE_MISTAKES } from './in-trouble.ts';
import type { Mistake } from './mistake.ts';
import { LINE_MISTAKES } from './on-the-line.ts';
import { TELEPHONE_MISTAKES } from './on-the-telephone.ts';

/** Every mistake that a bot can be told to make, by id. */
export const MISTAKES: ReadonlyMap<string, Mistake> = new Map(
  [...TELEPHONE_MISTAKES, ...LINE_MISTAKES, ...BOX_MISTAKES, ...TROUBLE_MISTAKES, ...SHUNTING_MISTAKES].map(
    (mistake) => [mistake.id, mistake],
  ),
);
