import './debrief.css';
import { useCallback, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, Navigate, useParams } from 'react-router';
import type { DebriefAnswer } from '../../machines/exercise/protocol.ts';
import { useLanguage } from '../app/language.ts';
import { paths } from '../app/paths.ts';
import { api } from '../connection/api.ts';
import { findSeat, type SavedSeat } from '../connection/saved-seats.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { OrderList } from '../orders/OrderList.tsx';
import { PostRegisters } from '../register/PostRegisters.tsx';
import { ContentProvider } from '../rules/content.tsx';
import { FindingList } from '../rules/FindingList.tsx';
import { FilteredLog } from '../telephone/FilteredLog.tsx';
import { Loading, Notice } from '../ui/Notice.tsx';
import { Page } from '../ui/Page.tsx';
import { RefusalAlert, RefusalText } from '../ui/RefusalText.tsx';
import { TabbedPane } from '../ui/TabbedPane.tsx';
import { Mistakes } from './Mistakes.tsx';
import { Summary } from './Summary.tsx';
import { TrainTimes } from './TrainTimes.tsx';

export function DebriefScreen() {
  const { code = '', seat } = useParams();
  const saved = useMemo(() => findSeat(code, seat), [code, seat]);
  if (!saved) return <Navigate replace to={paths.join(code)} />;
  return (
    <ContentProvider>
      <LoadedDebrief saved={saved} />
    </ContentProvider>
  );
}

function LoadedDebrief({ saved }: { saved: SavedSeat }) {
  const { t } = useTranslation();
  const { value, refusal, reload } = useLoaded(useCallback(() => api.debrief(saved), [saved]));
  if (value) return <Report debrief={value} seat={saved.seat} />;
  if (!refusal) return <Loading />;
  return <Notice title={t('notice.cannotLoad')} text={<RefusalText refusal={refusal} />} onRetry={reload} />;
}

function Report({ debrief, seat }: { debrief: DebriefAnswer; seat: string }) {
  const { t } = useTranslation();
  const language = useLanguage();
  const { briefing, mistakes, transcript, trains, registers } = debrief;
  const findings = debrief.findings.filter(({ scripted }) => !scripted);
  const ordered = debrief.findings.filter(({ scripted }) => scripted);
  const title = `${t('debrief.title')}: ${briefing.scenario.title[language]}`;
  const records = [
    { id: 'transcript', content: <FilteredLog briefing={briefing} events={transcript} firstPost={seat} /> },
    { id: 'trains', content: <TrainTimes briefing={briefing} trains={trains} /> },
    {
      id: 'registers',
      content: (
        <PostRegisters briefing={briefing} rowsOf={(post) => registers[post] ?? []} firstPost={seat} />
      ),
    },
  ].map((tab) => ({ ...tab, label: t(`debrief.${tab.id}`) }));
  const findingsTab = {
    id: 'findings',
    label: t('findings.title'),
    count: findings.length,
    content: <FindingList findings={findings} briefing={briefing} />,
  };
  const mistakesTab = {
    id: 'mistakes',
    label: t('mistakes.title'),
    content: (
      <>
        <Mistakes briefing={briefing} mistakes={mistakes} />
        {ordered.length > 0 && <FindingList findings={ordered} briefing={briefing} />}
      </>
    ),
  };
  const ordersTab = {
    id: 'written',
    label: t('written.title'),
    content: <OrderList briefing={briefing} orders={debrief.orders} />,
  };
  return (
    <Page title={title}>
      <div className="row wrap">
        <h1 className="grow">{title}</h1>
        <Link className="button primary" to={paths.home}>
          {t('debrief.another')}
        </Link>
      </div>
      <RefusalAlert refusal={debrief.cannotResume} />
      <Summary debrief={debrief} />
      <TabbedPane
        className="debrief-records"
        label={t('debrief.title')}
        tabs={[
          ...(findings.length > 0 ? [findingsTab] : []),
          ...(mistakes.length > 0 ? [mistakesTab] : []),
          ...records,
          ...(debrief.orders.length > 0 ? [ordersTab] : []),
        ]}
      />
    </Page>
  );
}
