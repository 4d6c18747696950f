import { useTranslation } from 'react-i18next';
import type { Command } from '../../machines/exercise/commands.ts';
import { lineName, roleOf } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { elementName } from '../panel/element-name.ts';

/** Where on the desk a command is given, in a sentence. */
export function useHowTo(command: Command): string {
  const { t } = useTranslation();
  const { briefing } = useSeat();
  const { routes, drawing, lines } = briefing;
  const routeOf = (wanted: string | false) => routes.find(({ id }) => id === wanted);
  const route = routeOf(
    'route' in command ? command.route : command.type === 'setThroughRoute' && command.entry,
  );
  const signal = drawing.signals.find(
    ({ id }) => id === ('signal' in command ? command.signal : route?.signal),
  );
  const element = 'points' in command ? command.points : 'element' in command && command.element;
  const line = lines.find(({ id }) => 'line' in command && id === command.line);

  function variety() {
    if ('emergency' in command && command.emergency) return 'emergency';
    if ('exclusion' in command && command.exclusion) return 'exclusion';
    if (command.type === 'callOn' && command.byHand) return signal?.kind === 'block' ? 'block' : 'byHand';
    if (command.type === 'callOn' && !signal?.post) return 'automatic';
    if (command.type === 'setLabel' && command.element.includes('/line/')) return 'line';
    if (command.type === 'acceptOrder' && command.copy) return 'copy';
    if ('onSight' in command && command.onSight) return 'onSight';
    if (command.type === 'shunt')
      return command.couple ? 'couple' : command.pastLimit ? 'pastLimit' : undefined;
    if (command.type === 'consent') return command.action;
    if (command.type === 'dispatch' && command.order) return 'order';
    return roleOf(briefing) === 'switchman' ? 'byHand' : (route?.kind ?? signal?.kind);
  }

  return t(`coach.how.${command.type}`, {
    context: variety(),
    replace: {
      ...command,
      ...route,
      signal: signal?.name,
      onward: routeOf('exit' in command && command.exit)?.neighbour,
      element: element && variety() !== 'line' && elementName(t, drawing, element),
      line: line && lineName(briefing, line),
    },
  });
}
