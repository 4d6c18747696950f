import type { TFunction } from 'i18next';
import type { Briefing, RouteInfo } from '../../machines/exercise/view.ts';

const genitiveOf = (name: string, { places }: Briefing) =>
  places.find((place) => place.name === name)?.genitive ?? name;

const withLineTrack = (t: TFunction, name: string, { lineTrack }: RouteInfo) =>
  lineTrack ? `${name}, ${t('common.lineTrack', { track: lineTrack })}` : name;

/** The two ends of a route, which its variants share. */
export function routeEnds(t: TFunction, route: RouteInfo, briefing: Briefing): string {
  const { kind, track, neighbour } = route;
  const name = t(`panel.route.${kind}`, { track, neighbour, genitive: genitiveOf(neighbour, briefing) });
  // An entry signal already says which line track the train comes from.
  return kind === 'exit' ? withLineTrack(t, name, route) : name;
}

export function routeName(t: TFunction, route: RouteInfo, briefing: Briefing): string {
  const notes = [
    route.deadEnd && t('panel.route.deadEnd'),
    route.variant && t('panel.route.variant', { points: route.variant }),
  ];
  return [routeEnds(t, route, briefing), ...notes].filter(Boolean).join(', ');
}

export function throughName(t: TFunction, exit: RouteInfo, briefing: Briefing): string {
  const { neighbour } = exit;
  return withLineTrack(
    t,
    t('panel.route.through', { neighbour, genitive: genitiveOf(neighbour, briefing) }),
    exit,
  );
}

/** Routes name their signal by its id, which ends in its name. */
export const signalName = ({ drawing }: Briefing, id: string) =>
  drawing.signals.find((signal) => signal.id === id)?.name ?? id.slice(id.lastIndexOf('/') + 1);
