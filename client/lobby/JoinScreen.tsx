import { useCallback, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, useParams } from 'react-router';
import type { Lobby } from '../../machines/exercise/protocol.ts';
import { INSTRUCTOR } from '../../machines/exercise/view.ts';
import { paths } from '../app/paths.ts';
import { api } from '../connection/api.ts';
import { postName } from '../connection/names.ts';
import { findSeat } from '../connection/saved-seats.ts';
import { useEnterSeat } from '../connection/useEnterSeat.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { Loading, Notice } from '../ui/Notice.tsx';
import { RefusalAlert, RefusalText } from '../ui/RefusalText.tsx';
import { LobbyPage } from './LobbyPage.tsx';
import { PersonFields, usePerson } from './PersonFields.tsx';
import { SeatList } from './SeatList.tsx';

/** A visitor has no token for a socket yet, so the seats are polled. */
const POLL_MS = 4000;

export function JoinScreen() {
  const { t } = useTranslation();
  const { code = '' } = useParams();
  const {
    value: lobby,
    refusal,
    reload,
  } = useLoaded(
    useCallback(() => api.lobby(code), [code]),
    POLL_MS,
  );

  if (lobby) return <SeatChoice lobby={lobby} />;
  if (!refusal) return <Loading />;
  return (
    <Notice
      title={t('notice.cannotJoin', { code })}
      text={<RefusalText refusal={refusal} />}
      onRetry={reload}
    />
  );
}

function SeatChoice({ lobby }: { lobby: Lobby }) {
  const { t } = useTranslation();
  const { code, scenario, seats, phase, solo } = lobby;
  const [person, setPerson] = usePerson();
  const { enter, busy, refusal } = useEnterSeat();
  const form = useRef<HTMLFormElement>(null);
  const closed = phase === 'ended' || solo;

  function take(post: string) {
    if (form.current?.reportValidity())
      void enter(api.takeSeat(code, { ...person, post }), scenario.title, seats);
  }

  const wayBack = (seat: string, label: string) =>
    findSeat(code, seat) && (
      <Link className="button primary" to={paths.desk(code, seat)}>
        {label}
      </Link>
    );

  return (
    <LobbyPage lobby={lobby}>
      <form ref={form} className="card stack loose" onSubmit={(event) => event.preventDefault()}>
        <h2>{t('lobby.joining', { code })}</h2>
        {closed ? (
          <p className="callout">{t(solo ? 'lobby.solo' : 'lobby.over')}</p>
        ) : (
          <PersonFields person={person} onChange={setPerson} />
        )}
        <RefusalAlert refusal={refusal ?? lobby.cannotResume} />
        {lobby.copies && <p className="soft">{t('lobby.ownCopy')}</p>}
        {wayBack(INSTRUCTOR, t('lobby.backToInstructor'))}
      </form>
      <section className="card stack">
        <h2>{t('lobby.seats')}</h2>
        <SeatList
          seats={seats}
          action={(seat) =>
            seat.holder
              ? wayBack(seat.id, t('lobby.back'))
              : !closed && (
                  <button
                    className="button"
                    disabled={busy}
                    aria-label={`${t('lobby.take')}: ${postName(seat)}`}
                    onClick={() => take(seat.id)}
                  >
                    {t('lobby.take')}
                  </button>
                )
          }
        />
      </section>
    </LobbyPage>
  );
}
