import type { Briefing } from '../../machines/exercise/view.ts';

/** `Os 4501`, or the number alone for a train that is not in the timetable. */
export function trainName({ timetable }: Briefing, train: string): string {
  const category = timetable.find((listed) => listed.train === train)?.category;
  return category ? `${category} ${train}` : train;
}

export const placeName = ({ places, posts }: Briefing, id?: string): string =>
  [...posts, ...places].find((place) => place.id === id)?.name ?? id ?? '';
