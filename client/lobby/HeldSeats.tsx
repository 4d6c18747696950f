import { useTranslation } from 'react-i18next';
import { INSTRUCTOR } from '../../machines/exercise/view.ts';
import { useSeat } from '../connection/seat-context.ts';
import { SeatList } from './SeatList.tsx';

/** The instructor may free any seat; anyone else only their own. */
export function HeldSeats() {
  const { t } = useTranslation();
  const { lobby, briefing, control } = useSeat();
  return (
    <SeatList
      seats={lobby.seats}
      action={({ id, name, holder }) =>
        holder &&
        [INSTRUCTOR, id].includes(briefing.seat) && (
          <button
            className="button"
            aria-label={`${t('lobby.vacate')}: ${name}`}
            onClick={() => void control({ type: 'vacate', post: id })}
          >
            {t('lobby.vacate')}
          </button>
        )
      }
    />
  );
}
