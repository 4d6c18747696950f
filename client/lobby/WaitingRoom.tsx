import { Play } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { postName } from '../connection/names.ts';
import { findSeat } from '../connection/saved-seats.ts';
import { useSeat } from '../connection/seat-context.ts';
import { ProjectorLink } from '../instructor/ProjectorLink.tsx';
import { HeldSeats } from './HeldSeats.tsx';
import { Invitation } from './Invitation.tsx';
import { LobbyPage } from './LobbyPage.tsx';

/** The lobby as seen from a seat, until the instructor starts. */
export function WaitingRoom() {
  const { t } = useTranslation();
  const { lobby, briefing, controlsClock, control } = useSeat();
  const ownPost = briefing.posts.find((post) => post.id === briefing.seat);
  const access = ownPost ? undefined : findSeat(lobby.code, briefing.seat);
  return (
    <LobbyPage lobby={lobby}>
      <section className="card stack loose">
        <Invitation code={lobby.code} />
        <p className="callout" role="status">
          {ownPost ? t('lobby.waiting', { post: postName(ownPost) }) : t('lobby.instructing')}
        </p>
        {access && <ProjectorLink access={access} />}
        {controlsClock && (
          <button className="button primary large" onClick={() => void control({ type: 'start' })}>
            <Play /> {t('lobby.start')}
          </button>
        )}
      </section>
      <section className="card stack">
        <h2>{t('lobby.seats')}</h2>
        <HeldSeats />
      </section>
    </LobbyPage>
  );
}
