import * as Menu from '@radix-ui/react-dropdown-menu';
import { ChevronDown, ChevronRight } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import type { RouteInfo } from '../../../machines/exercise/view.ts';
import { placeName } from '../../connection/names.ts';
import { useSeat } from '../../connection/seat-context.ts';
import { elementName } from '../element-name.ts';
import { routeName, signalName } from '../route-name.ts';
import { settableRoutes, takesExclusion } from './offers.ts';

/** More routes than this are filed under their signals. */
const LONGEST_LIST = 12;

/** The same routes as on the picture, for the keyboard and for small screens. It opens as it appears. */
export function RouteList() {
  const { t } = useTranslation();
  const { briefing, act } = useSeat();
  const routes = settableRoutes(briefing).toSorted(
    (a, b) =>
      a.station.localeCompare(b.station) ||
      a.kind.localeCompare(b.kind) ||
      a.signal.localeCompare(b.signal) ||
      a.track.localeCompare(b.track),
  );
  const item = (route: RouteInfo) =>
    [false, ...(takesExclusion(briefing, route) ? [true] : [])].map((exclusion) => (
      <Menu.Item
        key={`${route.id} ${exclusion}`}
        className="row"
        onSelect={() => void act({ type: 'setRoute', route: route.id, ...(exclusion && { exclusion }) })}
      >
        <b>{signalName(briefing, route.signal)}</b> {routeName(t, route, briefing)}
        {exclusion && ' (VCP)'}
      </Menu.Item>
    ));
  const bySignal = [...new Map(routes.map(({ signal, station }) => [signal, station]))].map(
    ([signal, station]) => (
      <Menu.Sub key={signal}>
        <Menu.SubTrigger className="row">
          <span className="grow">
            {briefing.stations.length > 1 && `${placeName(briefing, station)}: `}
            {elementName(t, briefing.drawing, signal)}
          </span>
          <ChevronRight />
        </Menu.SubTrigger>
        <Menu.Portal>
          <Menu.SubContent className="menu">
            {routes.filter((route) => route.signal === signal).map(item)}
          </Menu.SubContent>
        </Menu.Portal>
      </Menu.Sub>
    ),
  );
  return (
    <Menu.Root defaultOpen modal={false}>
      <Menu.Trigger className="button quiet">
        {t('panel.routes')} <ChevronDown />
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content className="menu" align="end">
          {routes.length > LONGEST_LIST ? bySignal : routes.map(item)}
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
