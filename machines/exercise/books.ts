import { rowsOf, type RegisterEntry, type RegisterRow } from '../procedures/register/book.ts';
import type { WrittenOrder } from '../procedures/written-orders/forms.ts';
import type { ExerciseEvent } from './events.ts';

/** One post's register as it stands after these events. */
export function registerFrom(events: readonly ExerciseEvent[], post: string): RegisterRow[] {
  const entries = new Map<number, RegisterEntry>();
  for (const event of events) {
    if (event.type === 'written' && event.post === post) entries.set(event.entry.id, event.entry);
    if (event.type === 'struck' && event.post === post) {
      const entry = entries.get(event.entry);
      if (entry) entries.set(entry.id, { ...entry, struck: true });
    }
  }
  return rowsOf(entries.values());
}

/** Each written order in its latest state, in the order of issue. */
export const ordersFrom = (events: readonly ExerciseEvent[]): WrittenOrder[] => [
  ...new Map(
    events.flatMap((event) => (event.type === 'order' ? [[event.order.id, event.order] as const] : [])),
  ).values(),
];
