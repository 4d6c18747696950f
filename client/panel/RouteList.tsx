import * as Menu from '@radix-ui/react-dropdown-menu';
import { ChevronDown } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useSeat } from '../connection/seat-context.ts';
import { routeName } from './route-name.ts';
import type { RouteSetting } from './useRouteSetting.ts';

/** The same routes as on the picture, for the keyboard and for small screens. */
export function RouteList({ routes }: { routes: RouteSetting }) {
  const { t } = useTranslation();
  const { briefing } = useSeat();
  const signalName = (id: string) => briefing.drawing.signals.find((signal) => signal.id === id)?.name;
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger className="button quiet">
        {t('panel.routes')} <ChevronDown />
      </Menu.Trigger>
      <Menu.Portal>
        <Menu.Content className="menu" align="end">
          {briefing.routes
            .toSorted((a, b) => a.kind.localeCompare(b.kind) || a.neighbour.localeCompare(b.neighbour))
            .map((route) => (
              <Menu.Item
                key={route.id}
                className="row"
                data-cue={route === routes.cued || undefined}
                onSelect={() => routes.set(route.id)}
              >
                <b>{signalName(route.signal)}</b> {routeName(t, route, briefing)}
              </Menu.Item>
            ))}
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
