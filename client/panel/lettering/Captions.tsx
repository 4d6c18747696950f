import type { PanelState } from '../../../machines/railway/panel-types.ts';
import { FONT_SIZE, type Caption } from './captions.ts';

export function Captions({ captions, panel }: { captions: Caption[]; panel: PanelState }) {
  return captions.map(({ id, kind, text, at: [x, y] }) => (
    <text
      key={`${kind} ${id} ${text}`}
      className="jop-caption"
      data-kind={kind}
      data-state={
        kind === 'speed' ? undefined : (panel.points[id]?.position ?? panel.signals[id]?.route?.state)
      }
      x={x}
      y={y}
      fontSize={FONT_SIZE[kind]}
    >
      {text}
    </text>
  ));
}
