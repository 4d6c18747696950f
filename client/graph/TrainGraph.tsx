import './graph.css';
import { useMemo, useState } from 'react';
import { formatRailwayTime, MINUTE, type Seconds } from '../../machines/common/time.ts';
import type { CallRecord, TrainRecord } from '../../machines/exercise/train-records.ts';
import type { Briefing } from '../../machines/exercise/view.ts';
import { useWords } from '../app/useWords.ts';
import { placeName } from '../connection/names.ts';
import { SelectField } from '../ui/Fields.tsx';
import { corridorsOf } from './corridors.ts';

export interface GraphMark {
  at: Seconds;
  /** Without one on this stretch of line, it stands above the graph. */
  place?: string;
  tone: string;
  label: string;
  onChoose?: () => void;
}

interface Props {
  briefing: Briefing;
  trains: TrainRecord[];
  marks?: GraphMark[];
  now?: Seconds;
  /** Nothing can have run, so the plan is drawn solid. */
  planOnly?: boolean;
}

const MARGIN = { left: 92, right: 24, top: 40, bottom: 12 };
const ROW_PX = 38;
const GRID: Seconds = 10 * MINUTE;
const LEAST_PX_A_MINUTE = 6;
const USUAL_WIDTH_PX = 880;

const planned = (call: CallRecord) => [call.plannedArrival, call.plannedDeparture];
const actual = (call: CallRecord) => [call.arrival, call.departure];

/** The nákresný jízdní řád: time across, kilometres down, the plan dashed and what happened solid. */
export function TrainGraph({ briefing, trains, marks = [], now, planOnly }: Props) {
  const word = useWords('teaching');
  const corridors = useMemo(() => corridorsOf(briefing), [briefing]);
  const [chosen, choose] = useState<string>();
  const corridor =
    corridors[Number(chosen)] ?? corridors.find((way) => way.includes(briefing.seat)) ?? corridors[0];
  if (!corridor) return null;

  const kmOf = (place?: string) =>
    [...briefing.places, ...briefing.drawing.places].find(({ id }) => id === place)?.km ?? NaN;
  const isOffIt = (place = '') => !corridor.includes(place) && corridors.some((way) => way.includes(place));
  const [low, high] = [kmOf(corridor[0]), kmOf(corridor.at(-1))];
  const times = trains.flatMap(({ calls }) => calls.flatMap((call) => [...planned(call), ...actual(call)]));
  const latest = [...times, now, ...marks.map(({ at }) => at)].reduce<number>(
    (last, time = 0) => Math.max(last, time),
    0,
  );
  const start = Math.floor(briefing.scenario.start / GRID) * GRID;
  const end = Math.max(start + GRID, Math.ceil(latest / GRID) * GRID);
  const scale = Math.max(LEAST_PX_A_MINUTE / MINUTE, USUAL_WIDTH_PX / (end - start));
  const depth = Math.max(3, corridor.length) * ROW_PX;
  const x = (time: Seconds) => MARGIN.left + (time - start) * scale;
  const y = (km: number) => MARGIN.top + ((km - low) / (high - low)) * depth;
  const [width, height] = [x(end) + MARGIN.right, y(high) + MARGIN.bottom];

  function pathOf({ calls }: TrainRecord, timesOf: typeof planned): [number, number][] {
    const on = calls.map(({ place }) => corridor?.includes(place));
    return calls
      .slice(Math.max(0, on.indexOf(true)), on.lastIndexOf(true) + 1)
      .flatMap((call) =>
        timesOf(call).flatMap((time): [number, number][] =>
          time === undefined ? [] : [[x(time), y(kmOf(call.place))]],
        ),
      );
  }

  const isOnIt = (place?: string) => !isOffIt(place) && kmOf(place) >= low - 1 && kmOf(place) <= high + 1;
  return (
    <div className="stack train-graph">
      {corridors.length > 1 && (
        <SelectField
          bare
          label={word('graph.corridor')}
          value={String(corridors.indexOf(corridor))}
          options={corridors.map((way, index) => ({
            value: String(index),
            label: [way[0], way.at(-1)].map((end) => placeName(briefing, end)).join(' – '),
          }))}
          onChange={choose}
        />
      )}
      <div className="scrolls" tabIndex={0}>
        <svg
          viewBox={`0 0 ${width} ${height}`}
          style={{ minWidth: width * 0.85, maxWidth: width * 1.2 }}
          role="group"
          aria-label={word('graph.title')}
        >
          {Array.from({ length: (end - start) / GRID + 1 }, (_, step) => start + step * GRID).map((time) => (
            <g key={time}>
              <path className="graph-grid" d={`M${x(time)} ${MARGIN.top}v${depth}`} />
              <text x={x(time)} y={12} textAnchor="middle">
                {formatRailwayTime(time)}
              </text>
            </g>
          ))}
          {corridor.map((station) => (
            <g key={station}>
              <path className="graph-grid" d={`M${MARGIN.left} ${y(kmOf(station))}H${x(end)}`} />
              <text x={MARGIN.left - 8} y={y(kmOf(station)) + 4} textAnchor="end" lang="cs">
                {placeName(briefing, station)}
              </text>
            </g>
          ))}
          {trains.map((train) => {
            const plan = pathOf(train, planned);
            const leg = plan.findIndex((point, index) => index > 0 && point[1] !== plan[index - 1]?.[1]);
            const [from, to] = [plan[leg - 1], plan[leg]];
            if (!from || !to) return null;
            const passenger = briefing.timetable.find((listed) => listed.train === train.train)?.passenger;
            const slope = (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
            return (
              <g key={train.train} className="graph-train" data-goods={!passenger || undefined}>
                <title>{`${train.category} ${train.train}`}</title>
                <polyline data-planned={!planOnly || undefined} points={plan.join(' ')} />
                <polyline points={pathOf(train, actual).join(' ')} />
                <text
                  transform={`translate(${(from[0] + to[0]) / 2} ${(from[1] + to[1]) / 2}) rotate(${slope})`}
                  y={-4}
                  textAnchor="middle"
                >
                  {train.train}
                </text>
              </g>
            );
          })}
          {now !== undefined && <path className="graph-now" d={`M${x(now)} 16V${height}`} />}
          {marks.map(({ at, place, tone, label, onChoose }, index) => (
            <circle
              key={index}
              className="graph-mark"
              {...{ cx: x(at), cy: isOnIt(place) ? y(Math.min(high, Math.max(low, kmOf(place)))) : 25, r: 6 }}
              data-tone={tone}
              role={onChoose ? 'button' : 'img'}
              tabIndex={onChoose && 0}
              aria-label={label}
              onClick={onChoose}
              onKeyDown={({ key }) => key === 'Enter' && onChoose?.()}
            >
              <title>{label}</title>
            </circle>
          ))}
        </svg>
      </div>
      {!planOnly && <p className="soft small">{word('graph.legend')}</p>}
    </div>
  );
}
