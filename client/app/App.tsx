import { type ComponentType, lazy, Suspense } from 'react';
import { useTranslation } from 'react-i18next';
import { BrowserRouter, Route, Routes } from 'react-router';
import { Loading, Notice } from '../ui/Notice.tsx';
import { CrashBoundary } from './CrashBoundary.tsx';
import { paths } from './paths.ts';

const screen = (path: string, load: () => Promise<ComponentType>) => ({
  path,
  Screen: lazy(async () => ({ default: await load() })),
});

const SCREENS = [
  screen(paths.home, async () => (await import('../home/HomeScreen.tsx')).HomeScreen),
  screen(paths.join(':code'), async () => (await import('../lobby/JoinScreen.tsx')).JoinScreen),
  screen(paths.desk(':code', ':seat'), async () => (await import('../desk/SeatScreen.tsx')).SeatScreen),
  screen(
    paths.watch(':code', ':post'),
    async () => (await import('../instructor/WatchScreen.tsx')).WatchScreen,
  ),
  screen(
    paths.projector(':code'),
    async () => (await import('../instructor/ProjectorScreen.tsx')).ProjectorScreen,
  ),
  screen(paths.board(':code'), async () => (await import('../instructor/BoardScreen.tsx')).BoardScreen),
  screen(
    paths.debrief(':code', ':seat?'),
    async () => (await import('../debrief/DebriefScreen.tsx')).DebriefScreen,
  ),
  screen(paths.workbench, async () => (await import('../workbench/WorkbenchScreen.tsx')).WorkbenchScreen),
  screen(`${paths.ask}/*`, async () => (await import('../ask/AskScreen.tsx')).AskScreen),
  screen(paths.study, async () => (await import('../study/StudyScreen.tsx')).StudyScreen),
  screen(paths.practice, async () => (await import('../study/PracticeScreen.tsx')).PracticeScreen),
  screen(paths.exam(':id'), async () => (await import('../study/exam/ExamScreen.tsx')).ExamScreen),
  screen(paths.editor, async () => (await import('../editor/EditorScreen.tsx')).EditorScreen),
  screen(paths.school, async () => (await import('../school/SchoolScreen.tsx')).SchoolScreen),
  screen(paths.welcome, async () => (await import('../school/WelcomeScreen.tsx')).WelcomeScreen),
  screen(paths.class(':id'), async () => (await import('../school/ClassScreen.tsx')).ClassScreen),
  screen(
    paths.memberExam(':id', ':member', ':exam'),
    async () => (await import('../school/MemberExamScreen.tsx')).MemberExamScreen,
  ),
];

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
            {SCREENS.map(({ path, Screen }) => (
              <Route key={path} path={path} element={<Screen />} />
            ))}
            <Route path="*" element={<Notice title={t('notice.noPage')} />} />
          </Routes>
        </Suspense>
      </CrashBoundary>
    </BrowserRouter>
  );
}
