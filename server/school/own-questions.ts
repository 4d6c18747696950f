import type { Text } from '../../machines/common/text.ts';
import type { OwnQuestion } from '../../machines/school/protocol.ts';
import type { Question } from '../../machines/study/questions.ts';

const inBoth = (text: string): Text => ({ cs: text, en: text });

export const itemOf = ({ id }: OwnQuestion): string => `question:${id}`;

/** An instructor writes in one language, and all see it in that one. */
export const asQuestion = ({
  id,
  ask,
  right,
  wrong: [first, second],
  why = '',
  article,
}: OwnQuestion): Question => ({
  id,
  ask: inBoth(ask),
  right: inBoth(right),
  why: inBoth(why),
  wrong: [inBoth(first), inBoth(second)],
  articles: article ? [article] : [],
});
