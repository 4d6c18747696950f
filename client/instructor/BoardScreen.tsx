import './instructor.css';
import { useCallback, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, Navigate, useParams } from 'react-router';
import { formatClock } from '../../machines/common/time.ts';
import { type BoardRow, type Control, type Lobby, SPEEDS } from '../../machines/exercise/protocol.ts';
import { INSTRUCTOR } from '../../machines/exercise/view.ts';
import { SEVERITIES } from '../../machines/procedures/rules.ts';
import { useLanguage } from '../app/language.ts';
import { paths } from '../app/paths.ts';
import { useWords } from '../app/useWords.ts';
import { api } from '../connection/api.ts';
import { postName } from '../connection/names.ts';
import { findSeat, type SavedSeat, saveSeat } from '../connection/saved-seats.ts';
import { useAction } from '../connection/useAction.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { MarksBadge } from '../debrief/MarksTable.tsx';
import { Invitation } from '../lobby/Invitation.tsx';
import { ContentProvider, useContent } from '../rules/content.tsx';
import { SEVERITY_TONE } from '../rules/FindingCard.tsx';
import { ConfirmButton, TableDownloads } from '../ui/Buttons.tsx';
import { Failure } from '../ui/Failure.tsx';
import { Awaited } from '../ui/Notice.tsx';
import { Page } from '../ui/Page.tsx';

const POLL_MS = 1500;

function Copy({ row, lobby, saved }: { row: BoardRow; lobby: Lobby; saved: SavedSeat }) {
  const { t } = useTranslation();
  const word = useWords('teaching');
  const language = useLanguage();
  const { rules } = useContent();
  const { code, surname, connected, phase, paused, now, trains, findings, marks } = row;
  const post = lobby.seats.find(({ id }) => id === row.post);
  const counts = SEVERITIES.toReversed()
    .map((severity) => ({
      severity,
      count: findings.filter((finding) => finding.severity === severity).length,
    }))
    .filter(({ count }) => count > 0);
  const state =
    phase !== 'running'
      ? t(`phase.${phase}`)
      : !connected
        ? t('lobby.away')
        : paused
          ? t('clock.paused')
          : t('phase.running');
  // The instructor's token holds in every copy.
  const link = (to: string, label: string) => (
    <Link
      className="button"
      to={to}
      target="_blank"
      onClick={() => saveSeat({ ...saved, code })}
      onAuxClick={() => saveSeat({ ...saved, code })}
    >
      {label}
    </Link>
  );
  return (
    <li className="card stack" data-tone={counts[0] && SEVERITY_TONE[counts[0].severity]}>
      <div className="row">
        <h2 className="grow">{surname ?? t('lobby.bot')}</h2>
        {marks && <MarksBadge marks={marks} />}
      </div>
      <p className="soft">{[post && postName(post), formatClock(now), state].filter(Boolean).join(' · ')}</p>
      <div className="meter" data-tone="good">
        <div style={{ width: `${(100 * trains.done) / trains.of}%` }} />
      </div>
      <p className="row wrap">
        {word('board.trains', trains)}
        {counts.map(({ severity, count }) => (
          <span key={severity} className="badge" data-tone={SEVERITY_TONE[severity]}>
            {t(`severity.${severity}`)}: {count}
          </span>
        ))}
      </p>
      <p className="small">{rules.get(findings.at(-1)?.rule ?? '')?.breach?.done[language]}</p>
      <div className="row wrap">
        {link(paths.desk(code, INSTRUCTOR), phase === 'ended' ? t('debrief.title') : word('console.title'))}
        {post && phase !== 'ended' && link(paths.watch(code, post.id), word('seats.watch'))}
      </div>
    </li>
  );
}

function Board({ saved }: { saved: SavedSeat }) {
  const { t } = useTranslation();
  const word = useWords('teaching');
  const language = useLanguage();
  const { value, refusal, reload } = useLoaded(
    useCallback(() => api.board(saved), [saved]),
    POLL_MS,
  );
  const action = useAction();
  if (!value) return <Awaited {...{ refusal, reload }} />;
  const { lobby, rows } = value;
  const control = (given: Control) => api.controlBoard(saved, given).then(reload);
  const button = (given: Control, label: string, className = 'button') => (
    <button key={label} className={className} onClick={() => action.run(() => control(given))}>
      {label}
    </button>
  );
  return (
    <Page wide title={lobby.scenario.title[language]}>
      <div className="columns">
        <div className="stack loose">
          <h1>{lobby.scenario.title[language]}</h1>
          <p className="soft">{word('board.lead')}</p>
          <div className="row wrap">
            {lobby.phase === 'lobby' &&
              button({ type: 'start' }, word('board.start'), 'button primary large')}
            {lobby.phase === 'running' && (
              <>
                {button({ type: 'pause' }, word('board.pause'))}
                {button({ type: 'resume' }, word('board.resume'))}
                <div className="segmented" role="group" aria-label={t('clock.speed')}>
                  {SPEEDS.map((speed) => button({ type: 'speed', speed }, `${speed}×`))}
                </div>
                <ConfirmButton
                  label={word('board.finish')}
                  warning={word('board.finishWarning')}
                  onConfirm={() => control({ type: 'finish' })}
                />
              </>
            )}
            {rows.some(({ marks }) => marks) && (
              <TableDownloads download={(query) => api.downloadMarks(saved, query)} />
            )}
          </div>
          <Failure of={{ refusal: action.refusal ?? refusal }} />
        </div>
        {lobby.phase !== 'ended' && (
          <section className="card">
            <Invitation code={lobby.code} />
          </section>
        )}
      </div>
      {rows.length === 0 && <p className="callout">{word('board.empty')}</p>}
      <ul className="board">
        {rows.map((row) => (
          <Copy key={row.code} {...{ row, lobby, saved }} />
        ))}
      </ul>
    </Page>
  );
}

export function BoardScreen() {
  const { code = '' } = useParams();
  const saved = useMemo(() => findSeat(code, INSTRUCTOR), [code]);
  if (!saved) return <Navigate replace to={paths.join(code)} />;
  return (
    <ContentProvider>
      <Board saved={saved} />
    </ContentProvider>
  );
}
