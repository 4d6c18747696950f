import { useTranslation } from 'react-i18next';
import { INSTRUCTOR } from '../../machines/exercise/view.ts';
import type { DrawnSignal } from '../../machines/railway/drawing-types.ts';
import { useSeat } from '../connection/seat-context.ts';
import { Hotspot } from './Hotspot.tsx';
import type { Projection } from './projection.ts';
import { routeName } from './route-name.ts';
import { SignalSymbol } from './symbols.tsx';
import { levelStretch } from './Tracks.tsx';
import type { RouteSetting } from './useRouteSetting.ts';

const SIGNAL_ROOM = 22;

interface Props {
  projection: Projection;
  routes: RouteSetting;
  menuOpenAt?: string;
  onMenu: (signal: DrawnSignal) => void;
}

export function Signals({ projection, routes, menuOpenAt, onMenu }: Props) {
  const { t } = useTranslation();
  const { briefing, view, dueStep } = useSeat();
  const cue = dueStep?.command;
  const cuedSignal = cue && 'signal' in cue ? cue.signal : routes.cued?.signal;

  return briefing.drawing.signals.map((signal) => {
    const { id, name, kind, at, facing } = signal;
    const state = view.panel.signals[id];
    const chosen = routes.start === id;
    const startsRoute = !state?.route && routes.routesFrom(id).length > 0;
    return (
      <g key={id} transform={`translate(${projection.point(at).join(' ')})`} data-route={state?.route?.state}>
        <SignalSymbol facing={facing} aspect={state?.aspect} />
        {(projection.detailed || briefing.seat !== INSTRUCTOR) && (
          <text className="jop-signal-name" x={-11 * facing} y={19 * facing}>
            {name}
          </text>
        )}
        {state && briefing.seat !== INSTRUCTOR && (
          <Hotspot
            label={`${t(`panel.signal.${kind}`, { name })}: ${t(`aspect.${state.aspect}`)}`}
            box={{ x: facing === 1 ? -32 : -2, y: facing === 1 ? -14 : -29, width: 34, height: 43 }}
            look={chosen ? 'chosen' : undefined}
            cued={cuedSignal === id && !chosen && menuOpenAt !== id && kind !== 'block'}
            onActivate={() => (startsRoute ? routes.choose(chosen ? undefined : id) : onMenu(signal))}
            onMenu={() => (chosen ? routes.choose(undefined) : onMenu(signal))}
          />
        )}
      </g>
    );
  });
}

/** Where a route from the chosen signal can lead. */
export function Destinations({ projection: { x, y }, routes }: Pick<Props, 'projection' | 'routes'>) {
  const { t } = useTranslation();
  const { briefing } = useSeat();
  return routes.offered.map((route) => {
    const stretch = levelStretch(
      briefing.drawing.tracks.filter(({ section }) => section === route.destination),
    );
    if (!stretch) return null;
    const [from, to] = stretch;
    // The line can be clicked all the way to the edge of the picture; a station track, between its signals.
    const lineEnd =
      route.kind === 'exit' &&
      briefing.drawing.exits.find(({ name, at }) => name === route.neighbour && at[1] === from[1]);
    const ends = [from, to, ...(lineEnd ? [lineEnd.at] : [])].map(([column]) => x(column));
    const [left, right] = [Math.min(...ends) + SIGNAL_ROOM, Math.max(...ends) - (lineEnd ? 0 : SIGNAL_ROOM)];
    return (
      <Hotspot
        key={route.id}
        label={routeName(t, route, briefing)}
        box={{ x: left, y: y(from[1]) - 11, width: Math.max(SIGNAL_ROOM, right - left), height: 22 }}
        look="offered"
        cued={routes.cued === route}
        onActivate={() => routes.set(route.id)}
      />
    );
  });
}
