import type { TFunction } from 'i18next';
import type { Command } from '../../../machines/exercise/commands.ts';
import type { Briefing, RouteInfo } from '../../../machines/exercise/view.ts';
import { roleOf } from '../../connection/names.ts';
import type { Seat } from '../../connection/seat-context.ts';
import { routeEnds, routeName, throughName } from '../route-name.ts';
import type { MenuItem, Start } from './useWorking.ts';

/** A place where a route from the chosen signal can end, and the ways of getting there. */
export interface Offer {
  /** One of the routes that end there. */
  route: RouteInfo;
  name: string;
  ways: MenuItem[];
}

/** A hand-worked station has routes in its locking table, but nothing to set them from. */
export function settableRoutes(briefing: Briefing): RouteInfo[] {
  const interlocked = briefing.stations.filter(({ handWorked }) => !handWorked).map(({ id }) => id);
  return roleOf(briefing) === 'dispatcher'
    ? briefing.routes.filter(({ station }) => interlocked.includes(station))
    : [];
}

const KINDS: Record<Start['kind'], RouteInfo['kind'][]> = {
  train: ['entry', 'exit'],
  exclusion: ['entry'],
  shunt: ['shunt'],
  onSight: ['entry'],
  emergency: ['entry', 'exit'],
};

export const takesExclusion = ({ etcs }: Briefing, { id }: RouteInfo): boolean =>
  etcs?.signals.some(({ exclusion }) => exclusion?.routes.includes(id)) ?? false;

export const routesFrom = (briefing: Briefing, { signal, kind }: Start) =>
  settableRoutes(briefing).filter(
    (route) =>
      route.signal === signal &&
      KINDS[kind].includes(route.kind) &&
      (kind !== 'exclusion' || takesExclusion(briefing, route)),
  );

const SPECIAL_KINDS = ['emergency', 'onSight', 'exclusion'] as const;

/** How the route that a command sets is begun on the panel. */
export function startOf(briefing: Briefing, command?: Command): Start | undefined {
  const id =
    command?.type === 'setRoute' ? command.route : command?.type === 'setThroughRoute' && command.entry;
  const route = briefing.routes.find((candidate) => candidate.id === id);
  const special = SPECIAL_KINDS.find((kind) => command?.type === 'setRoute' && command[kind]);
  return route && { signal: route.signal, kind: special ?? (route.kind === 'shunt' ? 'shunt' : 'train') };
}

export function offersFrom(start: Start, { briefing, view }: Seat, t: TFunction): Offer[] {
  const isOccupied = ({ kind, destination }: RouteInfo) =>
    kind === 'entry' && view.panel.sections[destination]?.occupied;
  const offers = new Map<string, Offer>();
  function offer(route: RouteInfo, name: string, way: MenuItem) {
    const ways = offers.get(route.destination)?.ways ?? [];
    offers.set(route.destination, { route, name, ways: [...ways, way] });
  }
  const routes = routesFrom(briefing, start);
  for (const route of routes) {
    const command: Command = {
      type: 'setRoute',
      route: route.id,
      ...((start.kind === 'onSight' || (start.kind === 'emergency' && isOccupied(route))) && {
        onSight: true,
      }),
      ...(start.kind === 'emergency' && { emergency: true }),
      ...(start.kind === 'exclusion' && { exclusion: true }),
    };
    offer(route, routeEnds(t, route, briefing), { text: routeName(t, route, briefing), command });
  }

  const facingOf = (signal: string) => briefing.drawing.signals.find(({ id }) => id === signal)?.facing;
  const entries = routes.filter(
    ({ kind, variant }) => start.kind === 'train' && kind === 'entry' && !variant,
  );
  const exits = briefing.routes.filter(
    ({ kind, variant, signal }) => kind === 'exit' && !variant && facingOf(signal) === facingOf(start.signal),
  );
  const speedOf = (...pair: RouteInfo[]) => Math.min(...pair.map(({ locking }) => locking.speed ?? 0));
  const throughs = entries.flatMap((entry) =>
    exits
      .filter(({ station, track }) => station === entry.station && track === entry.track)
      .map((exit) => ({ entry, exit, speed: speedOf(entry, exit) })),
  );
  for (const { entry, exit, speed } of throughs.sort((a, b) => b.speed - a.speed)) {
    offer(exit, throughName(t, exit, briefing), {
      text: t('panel.route.throughOn', { track: entry.track, speed }),
      command: { type: 'setThroughRoute', entry: entry.id, exit: exit.id },
    });
  }
  return [...offers.values()];
}
