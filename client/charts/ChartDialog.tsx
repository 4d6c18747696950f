import './charts.css';
import { Maximize2, PanelRight, X } from 'lucide-react';
import { useEffect, useId, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import type { SharedCharts } from '../../machines/exercise/protocol.ts';
import type { LiveChart } from '../../machines/exercise/view.ts';
import { useStored } from '../app/storage.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { ChartBrowser } from './ChartBrowser.tsx';
import { Waiting } from './Waiting.tsx';

async function fetchCharts(): Promise<SharedCharts> {
  const response = await fetch('/api/charts');
  if (!response.ok) throw new Error(`The charts were refused with status ${response.status}`);
  return (await response.json()) as SharedCharts;
}

/** Large and modal for study, or docked at the side, where the desk can be worked beside it. */
export function ChartDialog({ recent, onClose }: { recent: LiveChart[]; onClose: () => void }) {
  const { t } = useTranslation(['ui', 'charts']);
  const { value: charts, refusal, reload } = useLoaded(fetchCharts);
  const [docked, setDocked] = useStored('chartDocked', false);
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useEffect(() => {
    // An open dialog cannot change between modal and not.
    dialog.current?.close();
    if (docked) dialog.current?.show();
    else dialog.current?.showModal();
  }, [docked]);

  return (
    <dialog
      ref={dialog}
      className={docked ? 'dialog chart-dialog docked' : 'dialog chart-dialog'}
      aria-labelledby={titleId}
      onClose={({ currentTarget }) => currentTarget.open || onClose()}
      onKeyDown={({ key, currentTarget }) => key === 'Escape' && currentTarget.close()}
    >
      <h2 id={titleId}>{t('charts:title')}</h2>
      <div className="chart-tools row">
        <button className="button quiet" onClick={() => setDocked(!docked)}>
          {docked ? <Maximize2 /> : <PanelRight />} {docked ? t('charts:enlarge') : t('charts:dock')}
        </button>
        <IconButton icon={X} label={t('common.close')} onClick={() => dialog.current?.close()} />
      </div>
      {charts ? (
        <ChartBrowser charts={charts} recent={recent} />
      ) : (
        <Waiting failed={refusal !== undefined} onRetry={reload} />
      )}
    </dialog>
  );
}
