import type { Briefing } from '../../machines/exercise/view.ts';
import { placeName } from '../connection/names.ts';

/** A circuit goes by whoever is at its other end; one that passes through the post, by both ends. */
export function circuitName(briefing: Briefing, circuit: string): string {
  const posts = briefing.circuits.find(({ id }) => id === circuit)?.posts ?? [];
  return [posts[0], posts.at(-1)]
    .filter((post) => post !== briefing.seat)
    .map((post) => placeName(briefing, post))
    .join(' – ');
}
