import { t } from 'i18next';
import type { Briefing, LineInfo, PostInfo } from '../../machines/exercise/view.ts';
import { ANY_DRIVER, trainDrivenBy } from '../../machines/procedures/drivers.ts';

/** `Os 4501`, or the number alone for a train that is not in the timetable. */
export function trainName({ timetable }: Briefing, train: string): string {
  const category = timetable.find((listed) => listed.train === train)?.category;
  return category ? `${category} ${train}` : train;
}

/** A crossing has only a number, which says nothing by itself. */
export const postName = ({ role, name }: PostInfo): string =>
  role === 'crossing-keeper'
    ? t('common.crossing', { name })
    : role === 'driver'
      ? t('common.driverOf', { train: name })
      : role === 'shunt-leader'
        ? t('common.shuntingAt', { name })
        : name;

export function placeName({ places, posts }: Briefing, id = ''): string {
  const train = trainDrivenBy(id);
  if (train ?? id === ANY_DRIVER) return train ? t('common.driverOf', { train }) : t('common.anyDriver');
  const post = posts.find((candidate) => candidate.id === id);
  return post ? postName(post) : (places.find((place) => place.id === id)?.name ?? id);
}

/** Absent for the instructor. */
export const roleOf = ({ posts, seat }: Briefing) => posts.find(({ id }) => id === seat)?.role;

/** The lines that a circuit runs along. A block circuit is a part of a line circuit. */
export function linesAlong({ circuits, lines }: Briefing, posts: string[]): LineInfo[] {
  const covering = circuits.filter((circuit) => posts.every((post) => circuit.posts.includes(post)));
  return lines.filter((line) => covering.some(({ id }) => id === line.circuit));
}

/** A block post on a line with semi-automatic block is a hradlo, and any other a hláska. */
export const blockContext = (briefing: Briefing, posts: string[]) =>
  linesAlong(briefing, posts).some(({ block }) => block === 'semi-automatic') ? 'equipped' : 'telephone';

export const roleName = (briefing: Briefing, { id, role }: PostInfo): string =>
  t(`role.${role}`, { context: blockContext(briefing, [id]) });

export function lineName(briefing: Briefing, { ends, double }: LineInfo): string {
  const name = ends.map((end) => placeName(briefing, end)).join(' – ');
  return double ? `${name}, ${t('common.lineTrack', { track: double.number })}` : name;
}
