import { t } from 'i18next';
import type { Briefing, PostInfo } from '../../machines/exercise/view.ts';

/** `Os 4501`, or the number alone for a train that is not in the timetable. */
export function trainName({ timetable }: Briefing, train: string): string {
  const category = timetable.find((listed) => listed.train === train)?.category;
  return category ? `${category} ${train}` : train;
}

/** A crossing has only a number, which says nothing by itself. */
export const postName = ({ role, name }: PostInfo): string =>
  role === 'crossing-keeper' ? t('common.crossing', { name }) : name;

export function placeName({ places, posts }: Briefing, id = ''): string {
  const post = posts.find((candidate) => candidate.id === id);
  return post ? postName(post) : (places.find((place) => place.id === id)?.name ?? id);
}
