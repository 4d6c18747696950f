import type { TFunction } from 'i18next';
import type { Briefing, RouteInfo } from '../../machines/exercise/view.ts';

export function routeName(t: TFunction, { kind, track, neighbour }: RouteInfo, { places }: Briefing): string {
  const genitive = places.find((place) => place.name === neighbour)?.genitive ?? neighbour;
  return t(`panel.route.${kind}`, { track, neighbour, genitive });
}
