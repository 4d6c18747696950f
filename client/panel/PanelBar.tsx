import { ChevronDown } from 'lucide-react';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Briefing } from '../../machines/exercise/view.ts';
import { lineLabel } from '../../machines/railway/layout/graph.ts';
import { lineName, roleOf } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { deferred } from '../ui/deferred.tsx';
import { StationLinks, ZoomButtons } from './ViewControls.tsx';
import { elementName } from './element-name.ts';
import type { Viewport } from './useViewport.ts';
import { settableRoutes } from './working/offers.ts';
import type { Start } from './working/useWorking.ts';

const Legend = deferred(async () => (await import('./Legend.tsx')).Legend);
const LockingTable = deferred(async () => (await import('./LockingTable.tsx')).LockingTable);
const RouteList = lazy(async () => ({ default: (await import('./working/RouteList.tsx')).RouteList }));

function hintFor(briefing: Briefing, start?: Start): string | undefined {
  if (start) return `chooseDestination.${start.kind}`;
  if (settableRoutes(briefing).length > 0) return 'chooseSignal';
  if (roleOf(briefing) === 'switchman') return 'workPoints';
  return roleOf(briefing) === 'dispatcher' ? 'workSignals' : undefined;
}

interface Props {
  viewport: Viewport;
  start?: Start;
  children?: ReactNode;
}

export function PanelBar({ viewport, start, children }: Props) {
  const { t } = useTranslation();
  const { briefing, view } = useSeat();
  const [dialog, setDialog] = useState<'legend' | 'locking'>();
  const close = () => setDialog(undefined);
  const labels = Object.entries(view.panel.labels);
  const nameOf = (element: string) => {
    const line = briefing.lines.find(({ id, ends }) => ends.some((end) => lineLabel(end, id) === element));
    return line ? lineName(briefing, line) : elementName(t, briefing.drawing, element);
  };
  const hint = hintFor(briefing, start);
  return (
    <div className="panel-bar row">
      {!roleOf(briefing) && <StationLinks drawing={briefing.drawing} viewport={viewport} />}
      <p className="grow" role="status" data-choosing={start?.kind} data-hint={hint}>
        {hint && (start || labels.length === 0) && t(`panel.${hint}`)}
        {!start &&
          labels.map(([element, text]) => (
            <span key={element} className="warning-label">
              <b>{nameOf(element)}:</b> {text}
            </span>
          ))}
      </p>
      {children}
      {settableRoutes(briefing).length > 0 && <Routes />}
      {briefing.routes.length > 0 && (
        <button className="button quiet" onClick={() => setDialog('locking')}>
          {t('locking.title')}
        </button>
      )}
      <button className="button quiet" onClick={() => setDialog('legend')}>
        {t('legend.title')}
      </button>
      <ZoomButtons viewport={viewport} />
      {dialog === 'legend' && <Legend onClose={close} />}
      {dialog === 'locking' && <LockingTable onClose={close} />}
    </div>
  );
}

/** A plain button stands in for the menu until it is first wanted. */
function Routes() {
  const { t } = useTranslation();
  const [wanted, setWanted] = useState(false);
  const button = (
    <button className="button quiet" aria-haspopup="menu" onClick={() => setWanted(true)}>
      {t('panel.routes')} <ChevronDown />
    </button>
  );
  return <Suspense fallback={button}>{wanted ? <RouteList /> : button}</Suspense>;
}
