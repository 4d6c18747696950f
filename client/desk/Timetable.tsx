import { useEffect, useMemo, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { formatRailwayTime, MINUTE, type Seconds } from '../../machines/common/time.ts';
import type { TimetableCall, TimetableTrain } from '../../machines/exercise/view.ts';
import { placeName } from '../connection/names.ts';
import { useNow, useSeat } from '../connection/seat-context.ts';
import { marksOf, workings } from './workings.ts';

/** Room for the heading and two earlier trains, which may be late. */
const ABOVE_NEXT_PX = 90;

const shown = (time?: Seconds) => (time === undefined ? '' : formatRailwayTime(time));

function Mark({ mark, track }: { mark?: string; track?: string }) {
  const { t } = useTranslation();
  return (
    mark && (
      <abbr className="badge" title={t(`timetable.meaning.${mark}`)}>
        {t(`timetable.mark.${mark}`, { track })}
      </abbr>
    )
  );
}

/** What is out of the ordinary about a train's run from here. */
function Remarks({ train, here }: { train: TimetableTrain; here?: TimetableCall }) {
  const { t } = useTranslation();
  const { excursion, banked } = here ?? {};
  const remarks = [
    train.etcs && 'ETCS',
    train.electric && t('timetable.electric'),
    banked && t('timetable.banked'),
    excursion &&
      t(`timetable.${excursion.kind}`, { km: String(excursion.km).replace('.', ','), as: excursion.as }),
  ].filter(Boolean);
  return remarks.length > 0 && <div className="small">{remarks.join('; ')}</div>;
}

export function Timetable() {
  const { t } = useTranslation();
  const { briefing } = useSeat();
  const now = useNow(MINUTE);
  const [station, setStation] = useState(briefing.stations[0]?.id);
  const rows = useMemo(() => workings(briefing, station), [briefing, station]);
  const next = rows.find(({ time }) => time >= now);
  const columns = ['train', 'from', ...(station ? ['arrival', 'departure', 'track'] : []), 'to'];
  const used = new Set(rows.flatMap(({ here }) => (here ? Object.values(marksOf(here)) : [])));
  const marks = [...used].filter((mark) => mark !== undefined);

  const page = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const row = page.current?.querySelector<HTMLElement>('[data-next]');
    page.current?.scrollTo(0, (row?.offsetTop ?? 0) - ABOVE_NEXT_PX);
  }, [station]);

  const neighbour = (call?: TimetableCall, time?: Seconds) =>
    call ? `${placeName(briefing, call.place)} ${shown(time)}` : '–';
  return (
    <>
      <div ref={page} className="pane-body" tabIndex={0}>
        <table className="data-table long timetable">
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
                <td className="soft">{neighbour(before, before?.departure)}</td>
                {here && (
                  <>
                    <td>
                      {here.passes ? t('timetable.passes') : shown(here.arrival)}{' '}
                      <Mark mark={marksOf(here).stop} />
                    </td>
                    <td>
                      <b>{shown(here.departure)}</b>
                    </td>
                    <td>
                      {here.track} <Mark mark={marksOf(here).occupied} />
                    </td>
                  </>
                )}
                <td className="soft">
                  {neighbour(after, after?.arrival ?? after?.departure)}{' '}
                  {here && <Mark mark={marksOf(here).lineTrack} track={here.lineTrack} />}
                  <Remarks train={train} here={here} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {(marks.length > 0 || briefing.stations.length > 1) && (
        <div className="pane-foot row wrap small">
          {briefing.stations.length > 1 && (
            <div className="segmented" role="group" aria-label={t('common.station')}>
              {briefing.stations.map(({ id }) => (
                <button
                  key={id}
                  className="button"
                  aria-pressed={id === station}
                  onClick={() => setStation(id)}
                >
                  {placeName(briefing, id)}
                </button>
              ))}
            </div>
          )}
          {marks.map((mark) => (
            <span key={mark} className="soft">
              <Mark mark={mark} track="" /> {t(`timetable.meaning.${mark}`)}
            </span>
          ))}
        </div>
      )}
    </>
  );
}
