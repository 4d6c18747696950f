import { useTranslation } from 'react-i18next';
import { ChartButton } from '../charts/ChartButton.tsx';
import { Coach } from '../coach/Coach.tsx';
import { Orientation } from '../coach/Orientation.tsx';
import { postName, roleName } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { Objectives } from '../debrief/Objectives.tsx';
import { Panel } from '../panel/Panel.tsx';
import { IncidentButton } from '../post/IncidentButton.tsx';
import { PostStatus } from '../post/PostStatus.tsx';
import { Register } from '../register/Register.tsx';
import { FindingList, findingsIn } from '../rules/FindingList.tsx';
import { Telephone } from '../telephone/Telephone.tsx';
import { deferred } from '../ui/deferred.tsx';
import { TabbedPane } from '../ui/TabbedPane.tsx';
import { DeskFrame } from './DeskFrame.tsx';
import { GraphButton } from './GraphButton.tsx';
import { titledTab } from './titled-tab.ts';

const CabDesk = deferred(async () => (await import('../cab/CabDesk.tsx')).CabDesk);
const LeaderDesk = deferred(async () => (await import('../yard/LeaderDesk.tsx')).LeaderDesk);
const Tasks = deferred(async () => (await import('../yard/Tasks.tsx')).Tasks);
const OrderPad = deferred(async () => (await import('../orders/OrderPad.tsx')).OrderPad);
const Colleagues = deferred(async () => (await import('./Colleagues.tsx')).Colleagues);
const LocalRules = deferred(async () => (await import('./LocalRules.tsx')).LocalRules);
const Timetable = deferred(async () => (await import('./Timetable.tsx')).Timetable);
const Wordings = deferred(async () => (await import('../rules/Wordings.tsx')).Wordings);

const ORDER_COMMANDS = ['issueOrder', 'confirmOrder', 'cancelOrder'];
const REGISTER_COMMANDS = ['openRow', 'writeCell', 'writeAcross', 'strikeEntry'];

export function PostDesk() {
  const { t } = useTranslation();
  const { briefing, view, events, dueStep } = useSeat();
  const post = briefing.posts.find(({ id }) => id === briefing.seat);
  if (!post) return null;
  if (post.role === 'driver') return <CabDesk post={post} />;
  if (post.role === 'shunt-leader') return <LeaderDesk post={post} />;
  const { mode } = briefing.settings;
  const found = findingsIn(events);

  const tab = titledTab(t);
  const findings = tab('findings', <FindingList findings={found} newestFirst />, { count: found.length });
  const wordings = tab('wordings', <Wordings role={post.role} />);
  const timetable = tab('timetable', <Timetable />);
  const colleagues = tab('colleagues', <Colleagues />);
  const register = tab('register', <Register />, {
    label: t('register.title', { context: post.role }),
    cued: REGISTER_COMMANDS.includes(dueStep?.command.type ?? ''),
  });
  const guide = {
    guided: [tab('coach', <Coach />, { cued: dueStep !== undefined }), wordings, findings],
    practice: [findings, wordings],
    exam: [timetable],
  }[mode];
  const objectives =
    briefing.objectives.length > 0
      ? [tab('objectives', <Objectives objectives={briefing.objectives} />)]
      : [];
  const orders =
    post.role === 'dispatcher'
      ? [tab('written', <OrderPad />, { cued: ORDER_COMMANDS.includes(dueStep?.command.type ?? '') })]
      : [];
  const books = [
    // There is room for one more book, so the two share it.
    ...(briefing.shunting
      ? [tab('tasks', <Tasks>{objectives[0]?.content}</Tasks>, { label: t('yard.title') })]
      : objectives),
    register,
    ...orders,
    timetable,
    tab('local', <LocalRules />),
    colleagues,
  ].filter((book) => !guide.includes(book));

  return (
    <DeskFrame
      heading={postName(post)}
      detail={[roleName(briefing, post), view.speaker?.surname, t(`mode.${mode}`)].join(' · ')}
      tools={
        <>
          {post.role === 'dispatcher' && <IncidentButton />}
          {post.role === 'dispatcher' && <GraphButton />}
          {mode !== 'exam' && <ChartButton />}
          <Orientation role={post.role} />
        </>
      }
    >
      <main className="desk-floor" data-role={post.role}>
        <Panel />
        <PostStatus post={post} />
        <TabbedPane className="desk-guide" label={t('desk.guide')} tabs={guide} />
        <Telephone />
        <TabbedPane className="desk-books" label={t('desk.books')} tabs={books} />
      </main>
    </DeskFrame>
  );
}
