import { useTranslation } from 'react-i18next';
import type { Assessment } from '../../machines/etcs/assess.ts';
import { notationOf } from '../../machines/etcs/hazard-names.ts';
import { judge } from '../../machines/etcs/judge.ts';
import type { HazardType, ListedSignal, Terms } from '../../machines/etcs/list/schema.ts';
import { FULL_SPEED } from '../../machines/etcs/rules/finding.ts';
import { FARTHEST_SVL } from '../../machines/etcs/supervised-location.ts';
import { Axis } from './Axis.tsx';
import { toneOf } from './SpeedBadge.tsx';
import { useNumbers } from './useNumbers.ts';

const WIDTH = 900;
const MARGIN = 16;
const BEFORE_SIGNAL = 50;
const LANE = 17;
const LETTER = 7;

/** Each is drawn about its point on the track. */
const SYMBOLS: Record<HazardType, string> = {
  'fouling-point': 'M-26 -22L18 0M-3 -9h6v6h-6z',
  'facing-points': 'M0 0L30 -16M0 -5v10',
  'opposing-signal': 'M0 0v-14M0 -14l12 -6v12z',
  'shunting-signal': 'M0 0v-14M9 -20l-9 6l9 6',
  derailer: 'M-6 0L0 -12L6 0z',
  'level-crossing': 'M0 -16v26M8 -16v26',
  'buffer-stop': 'M6 -10h-6v20h6',
  'dynamic-buffer': 'M0 -10v20M0 0l4 -7l4 14l4 -14l4 14l3 -7',
};

/** Puts each label in the lowest lane where it touches no other. */
function inLanes<Label extends { x: number; text: string }>(labels: Label[]) {
  const taken: number[] = [];
  return labels.map((label) => {
    const half = (label.text.length * LETTER) / 2 + 4;
    const centre = Math.min(Math.max(label.x, half), WIDTH - half);
    const free = taken.findIndex((end) => end < centre - half);
    const lane = free < 0 ? taken.length : free;
    taken[lane] = centre + half;
    return { ...label, centre, lane };
  });
}

export function ScaleDrawing({
  signal,
  terms,
  result,
}: {
  signal: ListedSignal;
  terms: Terms;
  result: Assessment;
}) {
  const { t } = useTranslation();
  const number = useNumbers();
  const { eoaShift, svl, protectiveLength } = result;
  const { needed, forSpeed, neededFor20, available } = protectiveLength;
  const reach = Math.max(FARTHEST_SVL, neededFor20) + 20;
  const x = (metres: number) =>
    MARGIN + ((metres + BEFORE_SIGNAL) / (reach + BEFORE_SIGNAL)) * (WIDTH - 2 * MARGIN);
  const limiting = judge(signal, terms).findings.filter(({ speed }) => speed < FULL_SPEED);
  const hazards = signal.hazards
    .map((hazard) => ({
      hazard,
      x: x(hazard.distance),
      text: `${notationOf(hazard)} · ${number(hazard.distance)} m`,
      limits: limiting.some((finding) => finding.hazard === hazard),
    }))
    .sort((a, b) => a.x - b.x);
  const labels = inLanes(hazards.filter(({ hazard }) => hazard.distance <= reach));
  const farther = hazards.filter(({ hazard }) => hazard.distance > reach).map(({ text }) => text);
  const track = 52 + LANE * Math.max(0, ...labels.map(({ lane }) => lane));
  const eoa = x(-eoaShift);
  const bars = [
    { length: needed, speed: forSpeed },
    ...(forSpeed < FULL_SPEED ? [{ length: neededFor20, speed: FULL_SPEED }] : []),
  ];
  const axis = 58 + 22 * bars.length;
  const platform =
    signal.platformEnd !== undefined && signal.platformEnd < BEFORE_SIGNAL ? x(-signal.platformEnd) : 0;
  const title = t('etcs.drawing', { name: signal.name });

  return (
    <>
      <div className="scrolls-across" tabIndex={0} role="group" aria-label={title}>
        <svg
          className="bench-picture"
          viewBox={`0 0 ${WIDTH} ${track + axis + 40}`}
          role="img"
          aria-label={title}
        >
          <g transform={`translate(0 ${track})`}>
            {platform > 0 && (
              <g className="scale-platform">
                <rect x={MARGIN} y={-16} width={platform - MARGIN} height={9} />
                <text className="at-start" x={MARGIN} y={-21}>
                  {t('etcs.platform')}
                </text>
              </g>
            )}
            <path className="scale-track" d={`M${MARGIN} 0H${WIDTH - MARGIN}`} />
            <path className="scale-authority" d={`M${MARGIN} 0H${eoa}`} />
            <path className="scale-mark" d={`M${eoa} -8V${axis}`} />
            <text className="at-end strong" x={eoa - 5} y={52}>
              EoA
            </text>
            <path className="scale-signal" d={`M${x(0)} 0v16M${x(0)} 16l-13 -7v14z`} />
            <text className="at-end strong" x={x(0) - (eoaShift > 0 ? x(0) - eoa + 5 : 17)} y={21}>
              {signal.name}
            </text>
            <path className="scale-svl" d={`M${x(svl.distance)} 5l6 11h-12z`} />
            <text className="strong" x={x(svl.distance)} y={30}>
              SvL
            </text>
            {labels.map(({ hazard, x: at, centre, lane, text, limits }, index) => (
              <g key={index} className="scale-hazard" data-tone={limits ? 'bad' : undefined}>
                <path className="leader" d={`M${at} 0V${-30 - lane * LANE}`} />
                <path
                  d={SYMBOLS[hazard.type]}
                  transform={`translate(${at} 0) scale(${hazard.sameDirection ? -1 : 1} 1)`}
                />
                <text x={centre} y={-35 - lane * LANE}>
                  {text}
                </text>
              </g>
            ))}
            {bars.map(({ length, speed }, index) => {
              const end = x(length - eoaShift);
              const clear = x(Math.min(length, available ?? length) - eoaShift);
              const y = 40 + 22 * index;
              const inside = end > WIDTH * 0.7;
              return (
                <g key={speed} className="scale-length" data-tone={clear < end ? 'bad' : toneOf(FULL_SPEED)}>
                  <rect className="needed" x={eoa} y={y} width={end - eoa} height={17} />
                  <rect className="clear" x={eoa} y={y} width={clear - eoa} height={17} />
                  <text className={inside ? 'at-end' : 'at-start'} x={end + (inside ? -6 : 6)} y={y + 13}>
                    {t('etcs.needed', { needed: number(length), speed })}
                  </text>
                </g>
              );
            })}
            <Axis from={-BEFORE_SIGNAL} to={reach} x={x} y={axis} label={t('etcs.axis')} />
          </g>
        </svg>
      </div>
      {farther.length > 0 && <p className="soft small">{t('etcs.offScale', { list: farther.join('; ') })}</p>}
    </>
  );
}
