import './debrief.css';
import { useCallback, useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { Link, Navigate, useNavigate, useParams } from 'react-router';
import type { Seconds } from '../../machines/common/time.ts';
import type { DebriefAnswer } from '../../machines/exercise/protocol.ts';
import { INSTRUCTOR } from '../../machines/exercise/view.ts';
import { useLanguage } from '../app/language.ts';
import { paths } from '../app/paths.ts';
import { useWords } from '../app/useWords.ts';
import { api, type Access } from '../connection/api.ts';
import { findSeat, saveSeat, type SavedSeat } from '../connection/saved-seats.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { SaveAsScenario } from '../instructor/SaveAsScenario.tsx';
import { OrderList } from '../orders/OrderList.tsx';
import { PostRegisters } from '../register/PostRegisters.tsx';
import { ContentProvider } from '../rules/content.tsx';
import { FindingList } from '../rules/FindingList.tsx';
import { FilteredLog } from '../telephone/FilteredLog.tsx';
import { DialogButton, TableDownloads } from '../ui/Buttons.tsx';
import { Awaited } from '../ui/Notice.tsx';
import { Page } from '../ui/Page.tsx';
import { RefusalAlert } from '../ui/RefusalText.tsx';
import { TabbedPane } from '../ui/TabbedPane.tsx';
import { Branches } from './Branches.tsx';
import { MarksTable } from './MarksTable.tsx';
import { Mistakes } from './Mistakes.tsx';
import { ReplayView } from './ReplayView.tsx';
import { Report } from './Report.tsx';
import { Summary } from './Summary.tsx';
import { TrainTimes } from './TrainTimes.tsx';

export function DebriefScreen() {
  const { code = '', seat } = useParams();
  const saved = useMemo(() => findSeat(code, seat), [code, seat]);
  // With no seat in the address, it is an instructor who comes from the gradebook.
  const access = useMemo(() => saved ?? { code }, [saved, code]);
  if (seat && !saved) return <Navigate replace to={paths.join(code)} />;
  return (
    <ContentProvider>
      <LoadedDebrief key={code} {...{ access, saved }} />
    </ContentProvider>
  );
}

interface Reader {
  access: Access;
  saved?: SavedSeat;
}

function LoadedDebrief({ access, saved }: Reader) {
  const { value, refusal, reload } = useLoaded(useCallback(() => api.debrief(access), [access]));
  if (value?.copies) return <Navigate replace to={paths.board(access.code)} />;
  return value ? <Debrief debrief={value} {...{ access, saved }} /> : <Awaited {...{ refusal, reload }} />;
}

function Debrief({ debrief, access, saved }: Reader & { debrief: DebriefAnswer }) {
  const { t } = useTranslation();
  const word = useWords('teaching');
  const language = useLanguage();
  const navigate = useNavigate();
  const replay = useLoaded(useCallback(() => api.replay(access), [access]));
  const seat = saved?.seat;

  async function rewind(at: Seconds) {
    if (!saved) return;
    const { code } = await api.rewind(saved, at);
    saveSeat({ ...saved, code });
    await navigate(paths.desk(code, saved.seat));
  }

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
  const replayTab = {
    id: 'replay',
    label: word('replay.title'),
    content: replay.value ? (
      <ReplayView
        {...{ debrief, seat }}
        replay={replay.value}
        onRewind={debrief.mayRewind ? rewind : undefined}
      />
    ) : (
      <div className="padded">
        {replay.refusal ? <RefusalAlert refusal={replay.refusal} /> : t('common.loading')}
      </div>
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
        <DialogButton wide label={word('report.title')}>
          {() => <Report debrief={debrief} code={access.code} />}
        </DialogButton>
        {saved?.seat === INSTRUCTOR && <SaveAsScenario access={saved} />}
        <Link className="button primary" to={paths.home}>
          {t('debrief.another')}
        </Link>
      </div>
      <RefusalAlert refusal={debrief.cannotResume} />
      {saved && <Branches saved={saved} branchOf={debrief.branchOf} />}
      <Summary debrief={debrief} />
      {debrief.marks.length > 0 && (
        <section className="card stack">
          <div className="row wrap">
            <h2 className="grow">{word('marks.title')}</h2>
            {(seat ?? INSTRUCTOR) === INSTRUCTOR && (
              <TableDownloads download={(query) => api.downloadMarks(access, query)} />
            )}
          </div>
          <MarksTable marks={debrief.marks} />
        </section>
      )}
      <TabbedPane
        className="debrief-records roomy-tabs"
        label={t('debrief.title')}
        tabs={[
          ...(findings.length > 0 ? [findingsTab] : []),
          ...(mistakes.length > 0 ? [mistakesTab] : []),
          ...records,
          replayTab,
          ...(debrief.orders.length > 0 ? [ordersTab] : []),
        ]}
      />
    </Page>
  );
}
