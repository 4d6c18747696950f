import { useState } from 'react';
import { useCue, useSeat } from '../connection/seat-context.ts';

/** Setting a route the JOP way: first its signal, then its destination. */
export function useRouteSetting() {
  const { briefing, act } = useSeat();
  const [start, setStart] = useState<string>();
  const cuedId = useCue('setRoute')?.route;
  const routesFrom = (signal?: string) => briefing.routes.filter((route) => route.signal === signal);
  return {
    start,
    offered: routesFrom(start),
    cued: briefing.routes.find((route) => route.id === cuedId),
    routesFrom,
    choose: setStart,
    set(route: string) {
      setStart(undefined);
      void act({ type: 'setRoute', route });
    },
  };
}

export type RouteSetting = ReturnType<typeof useRouteSetting>;
