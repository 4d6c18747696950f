import { lazy, Suspense } from 'react';
import { useTranslation } from 'react-i18next';
import { BrowserRouter, Route, Routes } from 'react-router';
import { Loading, Notice } from '../ui/Notice.tsx';
import { CrashBoundary } from './CrashBoundary.tsx';
import { paths } from './paths.ts';

const HomeScreen = lazy(async () => ({ default: (await import('../home/HomeScreen.tsx')).HomeScreen }));
const JoinScreen = lazy(async () => ({ default: (await import('../lobby/JoinScreen.tsx')).JoinScreen }));
const SeatScreen = lazy(async () => ({ default: (await import('../desk/SeatScreen.tsx')).SeatScreen }));
const DebriefScreen = lazy(async () => ({
  default: (await import('../debrief/DebriefScreen.tsx')).DebriefScreen,
}));
const WorkbenchScreen = lazy(async () => ({
  default: (await import('../workbench/WorkbenchScreen.tsx')).WorkbenchScreen,
}));
const AskScreen = lazy(async () => ({ default: (await import('../ask/AskScreen.tsx')).AskScreen }));

export function App() {
  const { t } = useTranslation();
  const crashed = (
    <Notice title={t('notice.crashed')} text={t('notice.crashedText')} onRetry={() => location.reload()} />
  );
  return (
    <BrowserRouter>
      <CrashBoundary fallback={crashed}>
        <Suspense fallback={<Loading />}>
          <Routes>
            <Route path={paths.home} element={<HomeScreen />} />
            <Route path={paths.join(':code')} element={<JoinScreen />} />
            <Route path={paths.desk(':code', ':seat')} element={<SeatScreen />} />
            <Route path={paths.debrief(':code', ':seat')} element={<DebriefScreen />} />
            <Route path={paths.workbench} element={<WorkbenchScreen />} />
            <Route path={`${paths.ask}/*`} element={<AskScreen />} />
            <Route path="*" element={<Notice title={t('notice.noPage')} />} />
          </Routes>
        </Suspense>
      </CrashBoundary>
    </BrowserRouter>
  );
}
