import { memo, useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Authority } from '../../machines/exercise/etcs/authority-view.ts';
import type { Drawing } from '../../machines/railway/drawing-types.ts';
import type { PanelState } from '../../machines/railway/panel-types.ts';
import { Authorities } from './Authorities.tsx';
import { Equipment } from './Equipment.tsx';
import { letter, passingCaptions } from './lettering/captions.ts';
import { Captions } from './lettering/Captions.tsx';
import type { Projection } from './projection.ts';
import { Scenery } from './Scenery.tsx';
import { Tracks, Trains } from './Tracks.tsx';
import { Controls } from './working/Controls.tsx';
import type { Working } from './working/useWorking.ts';

/** Without `working` it can only be watched. It is not redrawn while it is dragged. */
export const Picture = memo(function Picture({
  projection,
  drawing,
  panel,
  authorities,
  working,
}: {
  projection: Projection;
  working?: Working;
  drawing: Drawing;
  panel: PanelState;
  authorities?: Authority[];
}) {
  const { t } = useTranslation();
  const [blockSections] = useState(() =>
    Object.fromEntries(Object.entries(panel.blocks).map(([line, { sections }]) => [line, sections.length])),
  );
  const lettering = useMemo(
    () => letter(drawing, projection, blockSections, t),
    [drawing, projection, blockSections, t],
  );
  const captions = [...lettering.captions, ...passingCaptions(lettering, drawing, panel, projection, t)];
  return (
    <g data-coarse={!projection.detailed || undefined}>
      <Scenery drawing={drawing} panel={panel} projection={projection} />
      <Tracks tracks={drawing.tracks} panel={panel} projection={projection} />
      {authorities && <Authorities authorities={authorities} drawing={drawing} projection={projection} />}
      <Equipment drawing={drawing} panel={panel} projection={projection} consents={lettering.consents} />
      <Trains panel={panel} projection={projection} />
      {working && <Controls projection={projection} consents={lettering.consents} working={working} />}
      <Captions captions={captions} panel={panel} />
    </g>
  );
});
