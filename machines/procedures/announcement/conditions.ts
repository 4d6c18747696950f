import { formatRailwayTime, MINUTE, wholeMinute, type Seconds } from '../../common/time.ts';
import type { Place } from '../../railway/layout/model.ts';
import type { LocalRules } from '../../railway/layout/schema.ts';
import type { Check } from '../charting/actions.ts';
import type { Movement, Passage } from '../knowledge.ts';
import { COLUMN } from '../register/book.ts';
import type { Duty, Withdrawal } from '../register/duty.ts';
import { agrees } from '../speech.ts';

/** With hand-worked barriers ahead, a train may be let pass at most this long before its time (art. 225). */
export const EARLIEST_PASS: Seconds = 3 * MINUTE;

export interface AnnouncementInput extends Passage {
  rules: LocalRules;
  /** The line posts, from the nearest to the furthest. */
  posts: Place[];
}

/** How the line stands when a train is announced. */
export interface Hearing {
  /** The line posts that could not be reached, and those that are closed. */
  unreached: string[];
  closed: string[];
  /** Art. 234: a single line worked by telephone with no block post. */
  alwaysReported: boolean;
}

export interface Terms {
  time: Seconds;
  movement: Movement;
}

export interface Context extends AnnouncementInput, Terms, Hearing {
  calls: number;
  since: Seconds;
  awaiting: string[];
  confirmed: string[];
  departure?: Terms;
  reported?: Seconds;
  /** The line posts that confirmed an offer for this time without waiting for its acceptance. */
  hasty?: { time: Seconds; posts: string[] };
  /** The train has reached the next station. */
  cleared?: boolean;
}

const crossings = ({ posts }: Context) => posts.filter((post) => post.kind === 'crossing');
/** The line posts that hear an announcement. */
export const hearers = ({
  posts,
  unreached,
  closed,
}: Pick<Context, 'posts' | 'unreached' | 'closed'>): string[] =>
  posts.map(({ id }) => id).filter((id) => !unreached.includes(id) && !closed.includes(id));
const listeners = (context: Context) => [...hearers(context), context.to];
export const halves = (context: Context): Withdrawal[] => [
  { post: context.from, train: context.train, half: 'lower' },
  ...listeners(context).map((post) => ({ post, train: context.train, half: 'upper' as const })),
];

/** The furthest line post repeats, the others confirm, and the station comes last (art. 226). */
export function orderAfterAnnouncement(context: Context): string[] {
  const posts = hearers(context);
  return [...posts.slice(-1), ...posts.slice(0, -1), context.to];
}

export function departureChecks(
  context: Context,
  { now, how, warnedOf }: { now: Seconds; how: Movement; warnedOf: string[] },
): Check[] {
  const { from: post, train, time, movement, rules, confirmed } = context;
  const barriers = crossings(context).length > 0;
  const passing = how === 'pass' && movement === 'pass';
  const earliest = passing ? time - EARLIEST_PASS : time;
  // A keeper who could not be called at all is a matter for the order that the train needs anyway.
  const excused = [...confirmed, ...warnedOf, ...context.unreached];
  const silent = crossings(context).filter(({ id }) => !excused.includes(id));
  const times = { expected: formatRailwayTime(earliest), actual: formatRailwayTime(now) };
  return [
    {
      rule: 'dispatch-before-announced-time',
      post,
      train,
      met: now >= earliest || (passing && !barriers),
      ...times,
    },
    {
      rule: 'announcement-not-cancelled',
      post,
      train,
      met: !barriers || wholeMinute(now) <= time + rules.announcementLapsesAfter,
    },
    { rule: 'crossing-keeper-not-confirmed', post, train, met: silent.length === 0, actual: silent[0]?.name },
  ];
}

/** Column 4 takes the line posts that did not confirm (art. 437). */
export function unconfirmedPosts({ from: post, train, posts, confirmed, closed }: Context): Duty[] {
  const words = posts
    .filter(({ id }) => !confirmed.includes(id) && !closed.includes(id))
    .map(({ name }) => name);
  return words.length > 0 ? [{ post, train, column: COLUMN.unconfirmed, text: words.join(', '), words }] : [];
}

/** Art. 226, 227: every line post has answered. */
export const answerChecks = (context: Context): Check[] =>
  hearers(context).map((post) => ({
    rule: 'announcement-not-confirmed',
    post,
    train: context.train,
    met: context.confirmed.includes(post),
  }));

/** Art. 234. "Odjezd" serves for a passing train too, but a train that stood has not passed. */
export function reportCheck({ from: post, train, departure }: Context, { time, movement }: Terms): Check {
  const about = { rule: 'false-statement', post, train };
  if (movement === 'pass' && departure?.movement !== 'pass')
    return { ...about, met: false, expected: 'odjezd', actual: 'průjezd' };
  const left = departure?.time ?? 0;
  return {
    ...about,
    met: agrees(time, left),
    expected: formatRailwayTime(left),
    actual: formatRailwayTime(time),
  };
}
