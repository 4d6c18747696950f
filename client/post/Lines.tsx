import { useTranslation } from 'react-i18next';
import { formatRailwayTime } from '../../machines/common/time.ts';
import type { LineStatus } from '../../machines/exercise/view.ts';
import { lineName, placeName } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { PostList } from './PostList.tsx';
import { ReleaseButton } from './ReleaseButton.tsx';

const LINE_TONE: Record<LineStatus['state'], string> = {
  offered: 'plain',
  announced: 'plain',
  refused: 'warn',
  accepted: 'good',
  agreed: 'good',
  running: 'bad',
};

export function Lines() {
  const { t } = useTranslation();
  const { briefing, view } = useSeat();
  const byCircuit = new Map(briefing.lines.map(({ circuit, ends }) => [circuit, ends]));
  return (
    <PostList title={t('post.lines')}>
      {[...byCircuit].flatMap(([id, ends]) => {
        const names = ends.map((end) => placeName(briefing, end));
        const known = view.lines.filter(({ circuit }) => circuit === id);
        if (known.length === 0) {
          return (
            <li key={id} className="row soft">
              <span lang="cs">{names.join(' – ')}</span> {t('lineState.none')}
            </li>
          );
        }
        return known.map(({ train, direction, state, time, lineTrack }) => (
          <li key={`${id} ${train}`} className="row">
            <span>
              <span lang="cs">{names.join(direction === 1 ? ' → ' : ' ← ')}</span>{' '}
              {lineTrack && (
                <abbr className="soft" title={t('common.lineTrack', { track: lineTrack })}>
                  {t('common.lineTrackShort', { track: lineTrack })}
                </abbr>
              )}
            </span>
            <span className="badge" data-tone={LINE_TONE[state]}>
              {train} {t(`lineState.${state}`)} {time !== undefined && formatRailwayTime(time)}
            </span>
          </li>
        ));
      })}
    </PostList>
  );
}

/** The lines whose semi-automatic block is waiting for this station to release it (art. 277). */
export function BlockRelease() {
  const { t } = useTranslation();
  const { briefing, view } = useSeat();
  const waiting = briefing.lines.filter(({ id }) => view.panel.blocks[id]?.releasable);
  if (waiting.length === 0) return null;
  return (
    <PostList title={t('post.block')}>
      {waiting.map((line) => (
        <li key={line.id} className="row">
          <span className="grow">{lineName(briefing, line)}</span>
          <ReleaseButton line={line} />
        </li>
      ))}
    </PostList>
  );
}
