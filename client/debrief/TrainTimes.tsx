import { useTranslation } from 'react-i18next';
import { formatRailwayTime, MINUTE, wholeMinute, type Seconds } from '../../machines/common/time.ts';
import type { TrainRecord } from '../../machines/exercise/train-records.ts';
import type { Briefing } from '../../machines/exercise/view.ts';
import { placeName } from '../connection/names.ts';

function Times({ planned, actual }: { planned?: Seconds; actual?: Seconds }) {
  const late =
    planned === undefined || actual === undefined ? 0 : (wholeMinute(actual) - wholeMinute(planned)) / MINUTE;
  return (
    <td>
      {planned !== undefined && <span className="soft">{formatRailwayTime(planned)}</span>}
      {actual !== undefined && (
        <>
          {planned !== undefined && ' → '}
          <b>{formatRailwayTime(actual)}</b>{' '}
        </>
      )}
      {late !== 0 && (
        <span className="badge" data-tone={late > 0 ? 'warn' : 'plain'}>
          {late > 0 ? `+${late}` : `−${-late}`}
        </span>
      )}
    </td>
  );
}

/** Planned against actual times, call by call. */
export function TrainTimes({ briefing, trains }: { briefing: Briefing; trains: TrainRecord[] }) {
  const { t } = useTranslation();
  return (
    <table className="data-table">
      <caption className="padded soft small">{t('debrief.timesNote')}</caption>
      <thead>
        <tr>
          {['train', 'place', 'arrival', 'departure'].map((column) => (
            <th key={column}>{t(`timetable.${column}`)}</th>
          ))}
        </tr>
      </thead>
      {trains.map(({ train, category, calls }) => (
        <tbody key={train}>
          {calls.map((call, index) => (
            <tr key={call.place}>
              {index === 0 && (
                <th scope="rowgroup" rowSpan={calls.length}>
                  {category}&nbsp;{train}
                </th>
              )}
              <td lang="cs">{placeName(briefing, call.place)}</td>
              <Times planned={call.plannedArrival} actual={call.arrival} />
              <Times planned={call.plannedDeparture} actual={call.departure} />
            </tr>
          ))}
        </tbody>
      ))}
    </table>
  );
}
