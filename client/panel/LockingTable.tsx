import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { placeName } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { routeName, signalName } from './route-name.ts';

const COLUMNS = ['number', 'signal', 'route', 'points', 'flank', 'sections', 'speed', 'excludes'];

/** `1–3, 7` for the places 0, 1, 2 and 6. */
function runsOf(places: number[]): string {
  const firsts = places.filter((place) => !places.includes(place - 1));
  const lasts = places.filter((place) => !places.includes(place + 1));
  return firsts
    .map((first, index) =>
      first === lasts[index] ? `${first + 1}` : `${first + 1}–${(lasts[index] ?? first) + 1}`,
    )
    .join(', ');
}

export function LockingTable({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation();
  const { briefing } = useSeat();
  const stations = [...new Set(briefing.routes.map(({ station }) => station))];
  const [station, setStation] = useState(stations[0]);
  const [signal, setSignal] = useState('');
  const routes = briefing.routes.filter((route) => route.station === station);
  const signals = [...new Set(routes.map((route) => route.signal))];
  return (
    <Dialog wide title={`${t('locking.title')}: ${placeName(briefing, station)}`} onClose={onClose}>
      <div className="row wrap">
        {stations.length > 1 && (
          <select
            className="input"
            aria-label={t('common.station')}
            value={station}
            onChange={(event) => {
              setStation(event.target.value);
              setSignal('');
            }}
          >
            {stations.map((id) => (
              <option key={id} value={id}>
                {placeName(briefing, id)}
              </option>
            ))}
          </select>
        )}
        <select
          className="input"
          aria-label={t('locking.column.signal')}
          value={signal}
          onChange={(event) => setSignal(event.target.value)}
        >
          <option value="">{t('locking.allSignals')}</option>
          {signals.map((id) => (
            <option key={id} value={id}>
              {signalName(briefing, id)}
            </option>
          ))}
        </select>
        <p className="grow soft small">{t(briefing.box ? 'locking.noteBox' : 'locking.note')}</p>
      </div>
      <div className="pane-body" tabIndex={0}>
        <table className="data-table long locking">
          <thead>
            <tr>
              {COLUMNS.map((column) => (
                <th key={column}>{t(`locking.column.${column}`)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {routes.map(
              (route, index) =>
                (!signal || route.signal === signal) && (
                  <tr key={route.id}>
                    <td className="soft">{index + 1}</td>
                    <th scope="row">{signalName(briefing, route.signal)}</th>
                    <td>{routeName(t, route, briefing)}</td>
                    <td className="codes">{route.locking.points.join(' ')}</td>
                    <td className="codes">{route.locking.flank.join(' ')}</td>
                    <td className="soft">{route.locking.sections.join(' ')}</td>
                    <td>{route.locking.speed}</td>
                    <td className="soft">{runsOf(route.locking.excludes)}</td>
                  </tr>
                ),
            )}
          </tbody>
        </table>
      </div>
    </Dialog>
  );
}
