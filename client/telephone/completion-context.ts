import { formatMinute, MINUTE, type Seconds } from '../../machines/common/time.ts';
import type { CompletionContext, Phrasebook } from '../../machines/phrases/phrasebook.ts';
import type { Seat } from '../connection/seat-context.ts';

/** A departure is announced one to five minutes ahead (art. 241), and reported just after it. */
const MINUTES_ON_OFFER = [1, 2, 3, 4, 5, 0, -1];

const distinct = (values: (string | undefined)[]) => [...new Set(values.flatMap((value) => value ?? []))];

/** The wordings and values that make sense for this seat, on this circuit, now. */
export function completionContext(
  { briefing, view, dueStep }: Seat,
  circuit: string,
  now: Seconds,
  { wordings }: Phrasebook,
): CompletionContext {
  const post = briefing.posts.find(({ id }) => id === briefing.seat);
  const onCircuit = briefing.circuits.find(({ id }) => id === circuit)?.posts ?? [];
  const nearby = briefing.places.filter(({ id }) => onCircuit.includes(id)).map(({ name }) => name);
  const wanted = dueStep?.message?.fields ?? {};
  const announced = view.lines.flatMap(({ time }) => time ?? []);
  const times = [...announced, ...MINUTES_ON_OFFER.map((minutes) => now + minutes * MINUTE)];
  const spoken = wordings.filter(({ written, speakers }) => !written && post && speakers.includes(post.role));
  const usual: Record<string, string[]> = {
    train: distinct([...view.trains, ...view.lines, ...briefing.timetable].map(({ train }) => train)),
    time: times.map(formatMinute),
    place: nearby,
    previousPlace: nearby,
    post: distinct([post?.name]),
  };
  const fields = distinct([...Object.keys(usual), ...Object.keys(wanted)]);
  return {
    ...view.speaker,
    places: briefing.places,
    trains: usual.train,
    tracks: distinct(briefing.routes.map(({ track }) => track)),
    kinds: distinct([dueStep?.message?.kind, ...spoken.map(({ kind }) => kind)]),
    values: Object.fromEntries(
      fields.map((field) => [field, distinct([...(usual[field] ?? []), wanted[field]])]),
    ),
  };
}
