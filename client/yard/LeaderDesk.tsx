import { useTranslation } from 'react-i18next';
import type { PostInfo } from '../../machines/exercise/view.ts';
import { ChartButton } from '../charts/ChartButton.tsx';
import { Coach } from '../coach/Coach.tsx';
import { Orientation } from '../coach/Orientation.tsx';
import { postName } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { DeskFrame } from '../desk/DeskFrame.tsx';
import { titledTab } from '../desk/titled-tab.ts';
import { OrderPad } from '../orders/OrderPad.tsx';
import { FindingList, findingsIn } from '../rules/FindingList.tsx';
import { Wordings } from '../rules/Wordings.tsx';
import { Telephone } from '../telephone/Telephone.tsx';
import { TabbedPane } from '../ui/TabbedPane.tsx';
import { Consists } from './Consists.tsx';
import { jobFacts } from './job-facts.ts';
import { LeaderControls } from './LeaderControls.tsx';
import { Tasks } from './Tasks.tsx';
import { YardPicture } from './YardPicture.tsx';

function Yard() {
  const { t, i18n } = useTranslation();
  const { briefing, view } = useSeat();
  const { yard } = view;
  const plan = briefing.shunting?.yards.find(({ station }) => station === yard?.station);
  if (!yard || !plan) return null;
  const [job] = yard.jobs;
  const task = briefing.shunting?.tasks.find(({ index }) => index === job?.index);
  return (
    <section className="pane yard" aria-label={t('yard.title')}>
      <YardPicture plan={plan} yard={yard} />
      <div className="yard-work">
        {job && task && <LeaderControls {...{ job, task, plan }} closed={yard.closed} />}
        <p className="small soft">{job ? jobFacts(t, i18n.language, job).join(' · ') : t('yard.noJob')}</p>
        <Consists cuts={yard.cuts} disabled={!job} />
      </div>
    </section>
  );
}

/** The shunt leader's seat: the yard and its vehicles, the radio, and his tasks. */
export function LeaderDesk({ post }: { post: PostInfo }) {
  const { t } = useTranslation();
  const { briefing, view, events, dueStep } = useSeat();
  const { mode } = briefing.settings;
  const found = findingsIn(events);
  const tab = titledTab(t);
  const helps = [
    tab('findings', <FindingList findings={found} newestFirst />, { count: found.length }),
    tab('wordings', <Wordings role={post.role} />),
  ];
  const tasks = tab('tasks', <Tasks />);
  const orders = tab('written', <OrderPad />, { cued: dueStep?.command.type === 'issueOrder' });
  const guide = {
    guided: [tab('coach', <Coach />, { cued: dueStep !== undefined }), ...helps],
    practice: helps,
    exam: [tasks],
  }[mode];
  return (
    <DeskFrame
      heading={postName(post)}
      detail={[t('role.shunt-leader'), view.speaker?.surname, t(`mode.${mode}`)].join(' · ')}
      tools={
        <>
          {mode !== 'exam' && <ChartButton />}
          <Orientation role={post.role} />
        </>
      }
    >
      <main className="desk-floor overview" data-role={post.role}>
        <Yard />
        <TabbedPane className="desk-guide" label={t('desk.guide')} tabs={guide} />
        <Telephone />
        <TabbedPane
          className="desk-books"
          label={t('desk.books')}
          tabs={[tasks, orders].filter((book) => !guide.includes(book))}
        />
      </main>
    </DeskFrame>
  );
}
