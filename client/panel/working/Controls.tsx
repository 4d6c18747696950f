import { useTranslation } from 'react-i18next';
import { roleOf } from '../../connection/names.ts';
import { sameCommand } from '../../connection/same-command.ts';
import { useSeat } from '../../connection/seat-context.ts';
import { deferred } from '../../ui/deferred.tsx';
import type { Lettering } from '../lettering/captions.ts';
import type { Projection } from '../projection.ts';
import { destinationsOf, elementsOf, type Element } from './elements.ts';
import { Hotspot } from './Hotspot.tsx';
import { startOf } from './offers.ts';
import type { MenuItem, Start, Working } from './useWorking.ts';

const ElementMenu = deferred(async () => (await import('./ElementMenu.tsx')).ElementMenu);

const sameStart = (a?: Start, b?: Start) => a !== undefined && a.signal === b?.signal && a.kind === b.kind;

const starting = ({ items }: Element, kind: Start['kind']) =>
  items.find((item) => 'start' in item && item.start.kind === kind);

interface Props {
  projection: Projection;
  consents: Lettering['consents'];
  working: Working;
}

/** Works the panel the JOP way: a route by its signal and its destination, the rest from menus. */
export function Controls({ projection, consents, working }: Props) {
  const { t } = useTranslation();
  const seat = useSeat();
  const { start, menu, setStart, setMenu, perform } = working;
  const elements = [
    ...elementsOf(seat, projection, consents, t),
    ...(start ? destinationsOf(seat, start, projection, t) : []),
  ];
  const opened = elements.find(({ id }) => id === menu);

  // Keepers and switchmen have levers beside the panel, as the block release has; the coach points at those.
  const due = seat.dueStep?.command;
  const cue = roleOf(seat.briefing) === 'dispatcher' && due?.type !== 'releaseBlock' ? due : undefined;
  const cuedStart = startOf(seat.briefing, cue);
  function isCued(item: MenuItem) {
    if ('command' in item) return sameCommand(item.command, cue);
    if ('label' in item) return cue?.type === 'setLabel' && cue.text !== null && cue.element === item.label;
    return sameStart(item.start, cuedStart) && (opened !== undefined || !sameStart(item.start, start));
  }

  function activate(element: Element) {
    const { id, kind, items } = element;
    const sole = kind === 'destination' && items.length === 1 ? items[0] : undefined;
    // A second click opens the menu, for those who have no right button.
    // So does the first, where the coach asks for a kind of route that only the menu has.
    const inMenu =
      start?.signal === id ||
      (cuedStart?.signal === id && cuedStart.kind !== 'train' && cuedStart.kind !== 'shunt');
    const usual = inMenu ? undefined : (starting(element, 'train') ?? starting(element, 'shunt'));
    const deed = sole ?? usual;
    if (deed) return perform(deed);
    if (start && kind !== 'destination' && kind !== 'signal') setStart(undefined);
    else setMenu(id);
  }

  return (
    <g>
      {elements.map((element) => {
        const { id, kind, items } = element;
        const shunt = starting(element, 'shunt');
        const chosen = start?.signal === id;
        return (
          <Hotspot
            key={id}
            element={element}
            look={chosen ? 'chosen' : kind === 'destination' ? 'offered' : undefined}
            cued={!opened?.items.some(isCued) && !working.labelling && !seat.confirming && items.some(isCued)}
            tabStop={start ? chosen || kind === 'destination' : kind === 'signal' || kind === 'consent'}
            onActivate={() => activate(element)}
            onMiddle={() => shunt && perform(shunt)}
            onMenu={() => (start ? setStart(undefined) : setMenu(id))}
          />
        );
      })}
      {opened && (
        <ElementMenu
          key={opened.id}
          element={opened}
          isCued={isCued}
          onChoose={perform}
          onClose={() => setMenu(undefined)}
        />
      )}
    </g>
  );
}
