import { useTranslation } from 'react-i18next';
import { formatRailwayTime, MINUTE, type Seconds } from '../../machines/common/time.ts';
import type { Briefing, TimetableCall } from '../../machines/exercise/view.ts';
import { placeName } from '../connection/names.ts';
import { useNow, useSeat } from '../connection/seat-context.ts';

const shown = (time?: Seconds) => (time === undefined ? '' : formatRailwayTime(time));

/** Each train's call at a place, if it has one, and its calls at the stations on either side. */
function workings({ timetable, posts }: Briefing, place: string) {
  const order = (id: string) => posts.findIndex((post) => post.id === id);
  return timetable
    .flatMap((train) => {
      const atStations = train.calls.filter((call) => order(call.place) >= 0);
      const ahead = (call: TimetableCall) => (order(call.place) - order(place)) * train.direction;
      const here = atStations.find((call) => ahead(call) === 0);
      const before = atStations.findLast((call) => ahead(call) < 0);
      const after = atStations.find((call) => ahead(call) > 0);
      if (!here && !(before && after)) return [];
      const time = here?.departure ?? here?.arrival ?? before?.departure ?? 0;
      return [{ train, here, before, after, time }];
    })
    .sort((a, b) => a.time - b.time);
}

export function Timetable({ place }: { place: string }) {
  const { t } = useTranslation();
  const { briefing } = useSeat();
  const now = useNow(MINUTE);
  const rows = workings(briefing, place);
  const next = rows.find(({ time }) => time >= now);
  const isStation = rows.some(({ here }) => here);
  const columns = ['train', 'from', ...(isStation ? ['arrival', 'departure', 'track'] : []), 'to'];
  const neighbour = (call?: TimetableCall, time?: Seconds) => (
    <td className="soft">{call ? `${placeName(briefing, call.place)} ${shown(time)}` : '–'}</td>
  );
  return (
    <table className="data-table timetable">
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column}>{t(`timetable.${column}`)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ train, here, before, after }) => (
          <tr key={train.train} data-next={train === next?.train || undefined}>
            <th
              scope="row"
              title={`${t(train.passenger ? 'timetable.passenger' : 'timetable.freight')}, ${train.length} m`}
            >
              {train.category} {train.train}
            </th>
            {neighbour(before, before?.departure)}
            {here && (
              <>
                <td>{here.passes ? t('timetable.passes') : shown(here.arrival)}</td>
                <td>
                  <b>{shown(here.departure)}</b>
                </td>
                <td>{here.track}</td>
              </>
            )}
            {neighbour(after, after?.arrival ?? after?.departure)}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
