import { t } from 'i18next';
import type { Briefing, CircuitInfo } from '../../machines/exercise/view.ts';
import { blockContext, placeName } from '../connection/names.ts';

/** A circuit goes by whoever is at its other end; one that passes through the post, by both ends. */
export function circuitName(briefing: Briefing, { kind, posts }: CircuitInfo): string {
  if (kind !== 'station' && kind !== 'radio' && kind !== 'shunting') {
    const ends = [posts[0], posts.at(-1)].filter((post) => post !== briefing.seat);
    return ends.map((post) => placeName(briefing, post)).join(' – ');
  }
  const station = posts.find(
    (post) => !briefing.posts.some(({ id, role }) => id === post && role === 'switchman'),
  );
  return station === briefing.seat && briefing.stations.length === 1
    ? t(`telephone.called.${kind}`)
    : placeName(briefing, station);
}

export const circuitKind = (briefing: Briefing, { kind, posts }: CircuitInfo): string =>
  t(`telephone.circuit.${kind}`, { context: blockContext(briefing, posts) });
