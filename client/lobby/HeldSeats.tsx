import { useTranslation } from 'react-i18next';
import { INSTRUCTOR } from '../../machines/exercise/view.ts';
import { postName } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { SeatList } from './SeatList.tsx';

/** The instructor may free any seat; anyone else only their own. */
export function HeldSeats() {
  const { t } = useTranslation();
  const { lobby, briefing, control } = useSeat();
  return (
    <SeatList
      seats={lobby.seats}
      action={(seat) =>
        seat.holder &&
        [INSTRUCTOR, seat.id].includes(briefing.seat) && (
          <button
            className="button"
            aria-label={`${t('lobby.vacate')}: ${postName(seat)}`}
            onClick={() => void control({ type: 'vacate', post: seat.id })}
          >
            {t('lobby.vacate')}
          </button>
        )
      }
    />
  );
}
