import type { Drawing } from '../../machines/railway/drawing-types.ts';
import type { PanelState } from '../../machines/railway/panel-types.ts';
import { derailerPoint } from './geometry.ts';
import type { Lettering } from './lettering/captions.ts';
import { centreOf, standingAt, type Projection } from './projection.ts';
import { ConsentSymbol, DerailerSymbol, LockSymbol, SignalSymbol, UndetectedSymbol } from './symbols.tsx';

interface Props {
  drawing: Drawing;
  panel: PanelState;
  projection: Projection;
  consents: Lettering['consents'];
}

/** Signals, locks, derailers and line consents, as they are now. */
export function Equipment({ drawing, panel, projection, consents }: Props) {
  return (
    <g>
      {drawing.signals.map(({ id, kind, at, facing }) => (
        <g key={id} transform={standingAt(projection, at)} data-automatic={kind === 'automatic' || undefined}>
          <SignalSymbol facing={facing} shunting={kind === 'shunt'} state={panel.signals[id]} />
        </g>
      ))}
      {drawing.points
        .filter(({ id }) => panel.points[id]?.manualLock ?? panel.points[id]?.undetected)
        .map(({ id, at }) => (
          <g key={id} transform={standingAt(projection, at)}>
            {panel.points[id]?.undetected ? <UndetectedSymbol /> : <LockSymbol />}
          </g>
        ))}
      {drawing.derailers.map(({ id, at }) => (
        <g
          key={id}
          transform={`translate(${derailerPoint(at, drawing, projection).join(' ')}) scale(${projection.symbolScale})`}
        >
          <DerailerSymbol state={panel.points[id]} />
        </g>
      ))}
      {[...consents].map(([{ line, post }, box]) => {
        const block = panel.blocks[line];
        return (
          <g key={`${post} ${line}`} transform={`translate(${centreOf(box).join(' ')})`}>
            {block && <ConsentSymbol block={block} />}
          </g>
        );
      })}
    </g>
  );
}
