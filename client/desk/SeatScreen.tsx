import { useEffect, useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, Navigate, useNavigate, useParams } from 'react-router';
import { INSTRUCTOR } from '../../machines/exercise/view.ts';
import { paths } from '../app/paths.ts';
import { findSeat, forgetSeat, saveSeat, type SavedSeat } from '../connection/saved-seats.ts';
import { useConnection } from '../connection/useConnection.ts';
import { ContentProvider } from '../rules/content.tsx';
import { deferred } from '../ui/deferred.tsx';
import { Loading, Notice } from '../ui/Notice.tsx';
import { RefusalText } from '../ui/RefusalText.tsx';
import { PostDesk } from './PostDesk.tsx';
import { SeatProvider } from './SeatProvider.tsx';

const InstructorDesk = deferred(
  async () => (await import('../instructor/InstructorDesk.tsx')).InstructorDesk,
);
const WaitingRoom = deferred(async () => (await import('../lobby/WaitingRoom.tsx')).WaitingRoom);

export function SeatScreen() {
  const { code = '', seat } = useParams();
  const saved = useMemo(() => findSeat(code, seat), [code, seat]);
  // Someone who was sent the address of a desk has to take a seat of their own.
  if (!saved) return <Navigate replace to={paths.join(code)} />;
  return (
    <ContentProvider>
      <ConnectedSeat key={`${saved.code} ${saved.token}`} saved={saved} />
    </ContentProvider>
  );
}

function ConnectedSeat({ saved }: { saved: SavedSeat }) {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const { connection, link, snapshot, refusal, branch } = useConnection(saved);
  const [firstPhase, setFirstPhase] = useState(snapshot?.view.phase);
  if (snapshot && !firstPhase) setFirstPhase(snapshot.view.phase);
  const unseated = link === 'unseated' || refusal?.code === 'not-seated';

  // The instructor can move a person to another post, and everybody to a branch.
  const post = snapshot?.briefing.posts.find(({ id }) => id === snapshot.briefing.seat);
  const [code, seat] = [branch?.code ?? saved.code, post?.id ?? saved.seat];
  useEffect(() => {
    if (code === saved.code && seat === saved.seat) return;
    if (code === saved.code) forgetSeat(saved);
    saveSeat({ ...saved, code, seat, post });
    void navigate(paths.desk(code, seat), { replace: code === saved.code });
  }, [code, seat, post, saved, navigate]);
  useEffect(() => {
    if (unseated) forgetSeat(saved);
  }, [unseated, saved]);

  if (snapshot?.lobby.copies) return <Navigate replace to={paths.board(saved.code)} />;
  if (firstPhase === 'ended' || refusal?.code === 'exercise-ended') {
    return <Navigate replace to={paths.debrief(saved.code, saved.seat)} />;
  }
  if (unseated) {
    return (
      <Notice title={t('notice.unseated')} text={t('notice.unseatedText')}>
        <Link className="button primary" to={paths.join(saved.code)}>
          {t('notice.chooseSeat')}
        </Link>
      </Notice>
    );
  }
  if (refusal) {
    const title = t('notice.cannotJoin', { code: saved.code });
    return (
      <Notice title={title} text={<RefusalText refusal={refusal} />} onRetry={() => location.reload()} />
    );
  }
  if (!snapshot) return link === 'offline' ? <Notice title={t('desk.offline')} /> : <Loading />;

  const Desk = saved.seat === INSTRUCTOR ? InstructorDesk : PostDesk;
  return (
    <SeatProvider connection={connection} snapshot={snapshot} online={link === 'online'}>
      {snapshot.view.phase === 'lobby' ? <WaitingRoom /> : <Desk key={snapshot.briefing.seat} />}
    </SeatProvider>
  );
}
