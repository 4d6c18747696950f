import type { TFunction } from 'i18next';
import type { Command } from '../../../machines/exercise/commands.ts';
import type { LineInfo } from '../../../machines/exercise/view.ts';
import type { Direction, DrawnSignal } from '../../../machines/railway/drawing-types.ts';
import type { BlockState, PointsState } from '../../../machines/railway/panel-types.ts';
import { roleOf } from '../../connection/names.ts';
import type { Seat } from '../../connection/seat-context.ts';
import { routesFrom } from './offers.ts';
import type { MenuItem, Start } from './useWorking.ts';

const STARTS: [word: string, kind: Start['kind']][] = [
  ['VC', 'train'],
  ['VCP', 'exclusion'],
  ['PC', 'shunt'],
  ['PN', 'onSight'],
  ['NC', 'emergency'],
];

/** The menus of the panel's elements. They offer what is worth trying; the equipment may still refuse it. */
export function menusOf({ briefing, view: { panel } }: Seat, t: TFunction) {
  const byHand = roleOf(briefing) === 'switchman';
  const item = (word: string | undefined, meaning: string, command: Command): MenuItem => ({
    word,
    text: t(`panel.menu.${meaning}`),
    command,
  });

  function label(element: string): MenuItem[] {
    if (roleOf(briefing) !== 'dispatcher') return [];
    const labelled = element in panel.labels;
    return [
      { word: 'ŠTÍT', text: t(labelled ? 'panel.menu.changeLabel' : 'panel.menu.label'), label: element },
      ...(labelled ? [item('ŠTÍT<', 'removeLabel', { type: 'setLabel', element, text: null })] : []),
    ];
  }

  function signal({ id: signal, kind, post }: DrawnSignal): MenuItem[] {
    const { aspect, route } = panel.signals[signal] ?? {};
    const station = briefing.stations.find(({ id }) => id === post);
    if (!aspect || byHand || !(station ?? post === briefing.seat)) return [];
    const stop = item('STŮJ', 'stop', { type: 'setSignal', signal, aspect: 'stop' });
    const proceed: Command = { type: 'setSignal', signal, aspect: 'proceed' };
    const flag = item('RPN', 'handCallOn', { type: 'callOn', signal, byHand: true });
    if (kind === 'block' || station?.handWorked)
      return [...(aspect === 'stop' ? [item('VOLNO', 'clear', proceed), flag] : [stop]), ...label(signal)];

    const starts = STARTS.map(([word, kind]) => ({
      word,
      text: t(`panel.menu.start.${kind}`),
      start: { signal, kind },
    }));
    const release = item('NUZ', 'release', { type: 'releaseRoute', signal });
    const free = !route || route.state === 'used';
    const usual = free
      ? starts.filter(({ start }) => routesFrom(briefing, start).length > 0)
      : [
          ...(aspect === 'stop'
            ? [
                item('DN', 'clearAgain', proceed),
                item('PN', 'callOn', { type: 'callOn', signal }),
                flag,
                ...(route.emergency ? [item(undefined, 'inspect', { type: 'inspectRoute', signal })] : []),
              ]
            : [stop]),
          item('RC', 'cancel', { type: 'cancelRoute', signal }),
        ];
    return [...usual, ...(route ? [release] : []), ...label(signal)];
  }

  function points(points: string, { position, manualLock }: PointsState, derailer: boolean): MenuItem[] {
    const throws = (['normal', 'reverse'] as const)
      .filter((wanted) => wanted !== position)
      .map((wanted) =>
        item(wanted === 'normal' ? 'S+' : 'S-', `${derailer ? 'derailer' : 'points'}.${wanted}`, {
          type: 'throwPoints',
          points,
          position: wanted,
        }),
      );
    const lock: Command = { type: 'lockPoints', points, locked: !manualLock };
    if (byHand) return [...throws, item('', manualLock ? 'unlockByKey' : 'lockByKey', lock)];
    return [
      ...throws,
      manualLock ? item('ZAV<', 'unlock', lock) : item('ZAV', 'lock', lock),
      ...label(points),
    ];
  }

  function consent({ id: line, block }: LineInfo, state: BlockState, outward: Direction): MenuItem[] {
    const [word, action] =
      state.direction === outward
        ? (['UTS', 'grant'] as const)
        : state.requested
          ? (['ZTS<', 'withdraw'] as const)
          : (['ZTS', 'request'] as const);
    const releases = block === 'semi-automatic' && state.direction !== outward;
    return [
      ...(state.reversible ? [item(word, `consent.${action}`, { type: 'consent', line, action })] : []),
      ...(releases ? [item('ODHL', 'releaseBlock', { type: 'releaseBlock', line })] : []),
    ];
  }

  return { label, signal, points, consent };
}
