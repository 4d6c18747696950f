import * as Menu from '@radix-ui/react-dropdown-menu';
import { useTranslation } from 'react-i18next';
import type { Command } from '../../machines/exercise/commands.ts';
import type { DrawnSignal } from '../../machines/railway/drawing-types.ts';
import type { SignalState } from '../../machines/railway/panel-types.ts';
import { useSeat } from '../connection/seat-context.ts';
import type { RouteSetting } from './useRouteSetting.ts';

interface MenuWord {
  /** As JOP writes it, in either language. */
  word: string;
  meaning: string;
  command: Command;
}

function wordsFor({ id: signal, kind }: DrawnSignal, state?: SignalState): MenuWord[] {
  const stop: MenuWord = {
    word: 'STŮJ',
    meaning: 'stop',
    command: { type: 'setSignal', signal, aspect: 'stop' },
  };
  const proceed: Command = { type: 'setSignal', signal, aspect: 'proceed' };
  const cleared = state?.aspect === 'proceed';
  if (kind === 'block') return [cleared ? stop : { word: 'VOLNO', meaning: 'clear', command: proceed }];
  if (!state?.route) return [];
  return [
    cleared ? stop : { word: 'DN', meaning: 'clearAgain', command: proceed },
    { word: 'RC', meaning: 'cancel', command: { type: 'cancelRoute', signal } },
  ];
}

const sameCommand = (a: Command, b?: Command) =>
  Object.entries(a).every(([key, value]) => b && Reflect.get(b, key) === value);

interface Props {
  signal: DrawnSignal;
  at: [x: number, y: number];
  routes: RouteSetting;
  onClose: () => void;
}

export function SignalMenu({ signal, at: [left, top], routes, onClose }: Props) {
  const { t } = useTranslation();
  const { view, act, dueStep } = useSeat();
  const state = view.panel.signals[signal.id];
  const title = t(`panel.signal.${signal.kind}`, { name: signal.name });
  return (
    <Menu.Root open modal={false} onOpenChange={onClose}>
      <Menu.Trigger className="menu-anchor" style={{ left, top }} aria-label={title} tabIndex={-1} />
      <Menu.Portal>
        <Menu.Content className="menu" sideOffset={14}>
          <Menu.Label className="menu-title soft small">{title}</Menu.Label>
          {!state?.route && routes.routesFrom(signal.id).length > 0 && (
            <Menu.Item className="row" onSelect={() => routes.choose(signal.id)}>
              <b lang="cs">VC</b> {t('panel.menu.route')}
            </Menu.Item>
          )}
          {wordsFor(signal, state).map(({ word, meaning, command }) => (
            <Menu.Item
              key={word}
              className="row"
              data-cue={sameCommand(command, dueStep?.command) || undefined}
              onSelect={() => void act(command)}
            >
              <b lang="cs">{word}</b> {t(`panel.menu.${meaning}`)}
            </Menu.Item>
          ))}
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
}
