import './workbench.css';
import './pictures.css';
import { useTranslation } from 'react-i18next';
import { assess } from '../../machines/etcs/assess.ts';
import type { BundledDesign } from '../../machines/etcs/report.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { Loading, Notice } from '../ui/Notice.tsx';
import { Page } from '../ui/Page.tsx';
import { RefusalText } from '../ui/RefusalText.tsx';
import { Boundaries } from './Boundaries.tsx';
import { Braking } from './Braking.tsx';
import { Comparison } from './Comparison.tsx';
import { loadDesigns } from './designs.ts';
import { Geometry } from './Geometry.tsx';
import { Reasons } from './Reasons.tsx';
import { Result } from './Result.tsx';
import { SignalPicker } from './SignalPicker.tsx';
import { SpeedTable } from './SpeedTable.tsx';
import { Toolbar } from './Toolbar.tsx';
import { useBench } from './useBench.ts';

export function WorkbenchScreen() {
  const { t } = useTranslation();
  const { value: designs, refusal, reload } = useLoaded(loadDesigns);
  if (designs) return <Workbench designs={designs} />;
  if (!refusal) return <Loading />;
  return <Notice title={t('notice.cannotLoad')} text={<RefusalText refusal={refusal} />} onRetry={reload} />;
}

function Workbench({ designs }: { designs: BundledDesign[] }) {
  const { t } = useTranslation();
  const bench = useBench(designs);
  const { signal, list } = bench;
  const result = assess(signal, list);
  return (
    <Page title={t('etcs.title')}>
      <div className="workbench stack">
        <div className="bench-title">
          <h1>{t('etcs.title')}</h1>
          <p className="soft">{t('etcs.lead')}</p>
        </div>
        <Toolbar bench={bench} />
        <div className="bench-body">
          <SignalPicker bench={bench} />
          <div className="bench-cards">
            <Result signal={signal} terms={list} result={result} />
            <Geometry bench={bench} />
            <Reasons bench={bench} result={result} />
            <Comparison signal={signal} terms={list} />
            <Braking signal={signal} result={result} />
          </div>
        </div>
        <Boundaries bench={bench} />
        <SpeedTable bench={bench} />
      </div>
    </Page>
  );
}
