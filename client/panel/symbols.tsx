import type { Direction } from '../../machines/railway/drawing-types.ts';
import type { Aspect, BarrierState } from '../../machines/railway/events.ts';

// Every symbol is drawn about its own origin, so that the legend shows the very same shapes.

export type TrackLook = 'free' | 'route' | 'occupied' | 'unseen' | 'disconnected';

/** Beside its colour, a route is a double line and an occupied track a thick one. */
export function TrackLine({ points, look }: { points: string; look: TrackLook }) {
  return (
    <g className="jop-track" data-look={look}>
      <polyline points={points} />
      {look === 'route' && <polyline className="jop-track-core" points={points} />}
    </g>
  );
}

/** The tip is at the origin. Beside its colour, proceed has a second arrowhead. */
export function SignalSymbol({ facing, aspect }: { facing: Direction; aspect?: Aspect }) {
  return (
    <g className="jop-signal" data-aspect={aspect} transform={`scale(${facing} 1)`}>
      <rect
        className="jop-mask"
        x={aspect === 'proceed' ? -26 : -18}
        y={-5}
        width={aspect === 'proceed' ? 26 : 18}
        height={10}
      />
      <path d="M-15-9L0 0l-15 9z" />
      {aspect === 'proceed' && <path d="M-24-9L-9 0l-15 9z" />}
    </g>
  );
}

const DIGIT_WIDTH = 7.8;

export function TrainSymbol({
  train,
  direction,
  moving,
}: {
  train: string;
  direction: Direction;
  moving: boolean;
}) {
  const width = train.length * DIGIT_WIDTH + 20;
  return (
    <g className="jop-train" data-moving={moving || undefined}>
      <rect x={-width / 2} y={-9} width={width} height={18} rx={2} />
      <text x={-5 * direction}>{train}</text>
      <path d="M-10-5l7 5-7 5z" transform={`translate(${(direction * width) / 2}) scale(${direction} 1)`} />
    </g>
  );
}

/** A road over the line. Closed barriers lie across the road; open ones stand beside it. */
export function CrossingSymbol({ barriers }: { barriers?: BarrierState }) {
  const down = barriers === 'closed' || barriers === 'closing';
  return (
    <g className="jop-crossing" data-barriers={barriers}>
      <path className="jop-road" d="M-6-22v44M6-22v44" />
      {barriers && <path className="jop-barrier" d={down ? 'M-11-13h22M-11 13h22' : 'M-11-9v-14M11 9v14'} />}
    </g>
  );
}
