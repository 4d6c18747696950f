import type { Direction } from '../../machines/railway/drawing-types.ts';
import type { BarrierState } from '../../machines/railway/events.ts';
import type { BlockState, PointsState, SeenTrain, SignalState } from '../../machines/railway/panel-types.ts';

// Every symbol is drawn about its own origin, so that the legend shows the very same shapes.

export type TrackLook = 'free' | 'route' | 'shunting' | 'releasing' | 'occupied' | 'unseen' | 'disconnected';

const LOCKED: TrackLook[] = ['route', 'shunting', 'releasing'];

/** Beside its colour, each kind of locking has a core of its own, and an occupied track is solid. */
export function TrackLine({ points, look, unseen }: { points: string; look: TrackLook; unseen?: boolean }) {
  return (
    <g className="jop-track" data-look={look} data-unseen={unseen}>
      <polyline points={points} />
      {LOCKED.includes(look) && <polyline className="jop-track-core" points={points} />}
    </g>
  );
}

interface SignalProps {
  facing: Direction;
  /** A shunting signal is an open chevron. */
  shunting?: boolean;
  state?: SignalState;
}

/** The tip is at the origin. Beside its colour, each aspect but stop has a mark behind the signal. */
export function SignalSymbol({ facing, shunting, state }: SignalProps) {
  const aspect = state?.aspect ?? 'stop';
  const length = aspect === 'stop' ? 15 : 23;
  return (
    <g
      className="jop-signal"
      data-aspect={aspect}
      data-route={state?.route?.state}
      data-out={state?.dark ?? state?.voided}
      transform={`scale(${facing} 1)`}
    >
      <rect className="jop-mask" x={-length} y={-4} width={length} height={8} />
      {shunting ? <path className="jop-chevron" d="M-11-6l9 6-9 6" /> : <path d="M-13-7.5L0 0l-13 7.5z" />}
      {aspect === 'proceed' && (
        <path className="jop-next" data-next={state?.next} d="M-21-6.5L-11 0l-10 6.5z" />
      )}
      {aspect === 'shunt' && <path className="jop-chevron" d="M-20-6l7 6-7 6" />}
      {aspect === 'call-on' && <circle cx={-18} r={3.5} />}
      {(state?.dark ?? state?.voided) && <path className="jop-fault" d="M-15-7L0 7M-15 7L0-7" />}
    </g>
  );
}

/** Points show a mark only while they are locked by hand or from the panel. */
export const LockSymbol = () => <rect className="jop-lock" x={-4} y={-4} width={8} height={8} />;

export const UndetectedSymbol = () => <circle className="jop-fault" r={7} />;

/** On the rail it is a solid wedge; off it, a hollow one beside the track. */
export function DerailerSymbol({ state }: { state?: PointsState }) {
  return (
    <g className="jop-derailer" data-state={state?.position}>
      <path d={state?.position === 'reverse' ? 'M-5-4h10v-5z' : 'M-5 5h10v-13z'} />
      {state?.manualLock && <LockSymbol />}
    </g>
  );
}

const ARROW_WIDTH = 26;
const CELL_WIDTH = 9;

export const consentWidth = (sections: number) => ARROW_WIDTH + sections * CELL_WIDTH + 2;

/** The arrow of the line consent, and a cell for each block section, filled while it is taken. */
export function ConsentSymbol({ block: { direction, locked, requested, sections } }: { block: BlockState }) {
  const left = -consentWidth(sections.length) / 2;
  return (
    <g className="jop-consent" data-locked={locked || undefined} data-requested={requested || undefined}>
      <g transform={`translate(${left + 12}) scale(${direction} 1)`}>
        <path d="M-9-2.5H1V-6l9 6-9 6V2.5H-9z" />
        {requested && <path className="jop-request" d="M-5-6l-7 6 7 6z" />}
      </g>
      {sections.map((taken, index) => (
        <rect
          key={index}
          data-taken={taken || undefined}
          x={left + ARROW_WIDTH + index * CELL_WIDTH}
          y={-3.5}
          width={CELL_WIDTH - 2.5}
          height={7}
        />
      ))}
    </g>
  );
}

const DIGIT_WIDTH = 7.8;

export function TrainSymbol({ train, direction, moving, vehicles }: Omit<SeenTrain, 'at'>) {
  if (vehicles) {
    return (
      <g className="jop-wagons" data-vehicles={vehicles}>
        <path d="M-20-6h18v11h-18zM2-6h18v11H2z" />
        {vehicles === 'shunting' && <path d="M-23-4l-5 4 5 4zM23-4l5 4-5 4z" />}
      </g>
    );
  }
  const width = train.length * DIGIT_WIDTH + 20;
  return (
    <g className="jop-train" data-moving={moving || undefined}>
      <rect x={-width / 2} y={-9} width={width} height={18} rx={2} />
      <text x={-5 * direction}>{train}</text>
      <path d="M-10-5l7 5-7 5z" transform={`translate(${(direction * width) / 2}) scale(${direction} 1)`} />
    </g>
  );
}

/** A road over tracks that lie `span` apart. Closed barriers lie across the road; open ones stand beside it. */
export function CrossingSymbol({ barriers, span = 0 }: { barriers?: BarrierState; span?: number }) {
  const down = barriers === 'closed' || barriers === 'closing';
  const arms = down ? `M-11-13h22M-11 ${span + 13}h22` : `M-11-9v-14M11 ${span + 9}v14`;
  return (
    <g className="jop-crossing" data-barriers={barriers}>
      <path className="jop-road" d={`M-6-22v${span + 44}M6-22v${span + 44}`} />
      {barriers && <path className="jop-barrier" d={arms} />}
    </g>
  );
}
