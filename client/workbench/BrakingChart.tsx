import { useTranslation } from 'react-i18next';
import type { Assessment } from '../../machines/etcs/assess.ts';
import {
  type BrakedTrain,
  type BrakingConditions,
  type CurvePoint,
  speedToStopWithin,
  tripCurve,
} from '../../machines/etcs/braking.ts';
import { Axis, ticks } from './Axis.tsx';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP] = [900, 190, 44, 16, 44];
const BEFORE_EOA = 300;
const FARTHEST = 1000;
const SAMPLES = 80;

interface Props {
  train: BrakedTrain;
  conditions: BrakingConditions;
  result: Assessment;
}

/** Speed over distance from the EoA: the curve to the SvL and a trip, or with no release speed the curve to the EoA. */
export function BrakingChart({ train, conditions, result }: Props) {
  const { t } = useTranslation();
  const { releaseSpeed, eoaShift, svl, protectiveLength } = result;
  const { available, endsAt } = protectiveLength;
  const toSvl = svl.distance + eoaShift;
  const target = releaseSpeed > 0 ? toSvl : 0;
  const approach = Array.from({ length: SAMPLES + 1 }, (_, index): CurvePoint => {
    const left = (target + BEFORE_EOA) * (1 - index / SAMPLES) ** 2;
    return { distance: target - left, speed: speedToStopWithin(train, left, conditions) };
  });
  const trip = releaseSpeed > 0 ? tripCurve(train, releaseSpeed, conditions) : [];
  const reach = Math.min(FARTHEST, Math.max(210, trip.at(-1)?.distance ?? 0)) + 20;
  const fastest = Math.max(30, approach[0]?.speed ?? 0);
  const x = (metres: number) =>
    LEFT + ((metres + BEFORE_EOA) / (reach + BEFORE_EOA)) * (WIDTH - LEFT - RIGHT);
  const y = (speed: number) => TOP + HEIGHT * (1 - speed / fastest);
  const line = (points: CurvePoint[]) =>
    points.map(({ distance, speed }) => `${x(distance)},${y(speed)}`).join(' ');
  const marks = [
    { at: 0, name: 'EoA', side: 'at-end', top: TOP - 14 },
    { at: toSvl, name: 'SvL', side: 'at-start', top: TOP - 14 },
    ...(available !== null && available < reach
      ? [{ at: available, name: endsAt, side: 'at-start', top: TOP - 32 }]
      : []),
  ];
  const title = t('etcs.braking.title');

  return (
    <div className="scrolls-across" tabIndex={0} role="group" aria-label={title}>
      <svg
        className="bench-picture"
        viewBox={`0 0 ${WIDTH} ${TOP + HEIGHT + 40}`}
        role="img"
        aria-label={title}
      >
        <g className="scale-axis">
          <text className="at-end" x={LEFT - 6} y={TOP - 16}>
            km/h
          </text>
          {ticks(0, fastest, 7).map((speed) => (
            <g key={speed}>
              <path className="grid" d={`M${LEFT} ${y(speed)}H${WIDTH - RIGHT}`} />
              <text className="at-end" x={LEFT - 6} y={y(speed) + 4}>
                {speed}
              </text>
            </g>
          ))}
        </g>
        {marks.map(({ at, name, side, top }, index) => (
          <g key={index}>
            <path className="scale-mark" d={`M${x(at)} ${top}V${y(0)}`} />
            <text className={`${side} strong`} x={x(at) + (side === 'at-end' ? -4 : 4)} y={top + 10}>
              {name}
            </text>
          </g>
        ))}
        <polyline className="curve approach" points={line(approach)} />
        <polyline className="curve trip" points={line(trip)} />
        <Axis from={-BEFORE_EOA} to={reach} x={x} y={y(0)} label={t('etcs.braking.axis')} />
      </svg>
    </div>
  );
}
