import { formatMinute, type Seconds } from '../../common/time.ts';
import type { Passage } from '../knowledge.ts';
import { COLUMN } from '../register/book.ts';
import { clockTime, type Duty } from '../register/duty.ts';

/** Art. 240: both dispatchers write the time of the acceptance. */
export const acceptanceEntries = ({ from, to, train }: Passage, now: Seconds): Duty[] => [
  clockTime({ post: from, train, column: COLUMN.accepted, half: 'lower' }, now),
  clockTime({ post: to, train, column: COLUMN.accepted, half: 'upper' }, now),
];

/** Art. 240: the one who offered notes the time of a refusal. */
export function refusalNote({ from: post, train }: Passage, now: Seconds): Duty {
  const entry = clockTime({ post, train, column: COLUMN.notes }, now);
  return { ...entry, text: `${entry.text} čekat`, words: ['čekat'] };
}

interface Cancellation {
  now: Seconds;
  surname: string;
  reason: string;
  linePosts: string[];
}

/** Art. 248: the red note beside the struck entries, which is shorter at a line post. */
export function cancellationNotes(
  { from, to, train }: Passage,
  { now, surname, reason, linePosts }: Cancellation,
): Duty[] {
  const [hours, minutes] = formatMinute(now).split(':').map(Number);
  const note = (post: string, words: string): Duty => ({
    ...clockTime({ post, train, column: COLUMN.notes }, now),
    text: `V ${hours} h ${minutes} min ${words}`,
    words: ['zrušeno'],
    red: true,
  });
  return [
    ...[from, to].map((post) => note(post, `přijetí zrušeno. ${surname}. (${reason})`)),
    ...linePosts.map((post) => note(post, `zrušeno. ${surname}.`)),
  ];
}
