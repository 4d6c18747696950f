import { Eye } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { INSTRUCTOR } from '../../machines/exercise/view.ts';
import { paths } from '../app/paths.ts';
import { postName } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { PostOptions } from '../ui/PostOptions.tsx';
import { SeatList } from './SeatList.tsx';

/** The instructor may watch, move or free anybody; anyone else may only leave their own seat. */
export function HeldSeats() {
  const { t } = useTranslation();
  const { lobby, briefing, control } = useSeat();
  const instructs = briefing.seat === INSTRUCTOR;
  return (
    <SeatList
      seats={lobby.seats}
      action={(seat) =>
        seat.holder &&
        (instructs || briefing.seat === seat.id) && (
          <span className="row wrap">
            {instructs && (
              <>
                <a
                  className="button"
                  href={paths.watch(lobby.code, seat.id)}
                  target="_blank"
                  title={t('lobby.watch')}
                  aria-label={`${t('lobby.watch')}: ${postName(seat)}`}
                >
                  <Eye />
                </a>
                <select
                  className="input seat-move"
                  aria-label={`${t('lobby.move')}: ${seat.holder}`}
                  value=""
                  onChange={(event) => void control({ type: 'move', from: seat.id, to: event.target.value })}
                >
                  <option value="">{t('lobby.move')}…</option>
                  <PostOptions posts={lobby.seats.filter(({ id }) => id !== seat.id)} />
                </select>
              </>
            )}
            <button
              className="button"
              aria-label={`${t('lobby.vacate')}: ${postName(seat)}`}
              onClick={() => void control({ type: 'vacate', post: seat.id })}
            >
              {t('lobby.vacate')}
            </button>
          </span>
        )
      }
    />
  );
}
