import { useTranslation } from 'react-i18next';
import type { Command } from '../../machines/exercise/commands.ts';
import { useSeat } from '../connection/seat-context.ts';

/** Where on the desk a command is given, in a sentence. */
export function useHowTo(command: Command): string {
  const { t } = useTranslation();
  const { routes, drawing } = useSeat().briefing;
  const route = command.type === 'setRoute' ? routes.find(({ id }) => id === command.route) : undefined;
  const signal = drawing.signals.find(
    ({ id }) => id === ('signal' in command ? command.signal : route?.signal),
  );
  return t(`coach.how.${command.type}`, {
    context: route?.kind ?? signal?.kind,
    replace: { ...command, ...route, signal: signal?.name },
  });
}
