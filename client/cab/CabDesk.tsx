import './cab.css';
import { Octagon, Play } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { formatRailwayTime } from '../../machines/common/time.ts';
import type { CabView, PostInfo } from '../../machines/exercise/view.ts';
import { Coach } from '../coach/Coach.tsx';
import { Orientation } from '../coach/Orientation.tsx';
import { placeName, trainName } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { DeskFrame } from '../desk/DeskFrame.tsx';
import { titledTab } from '../desk/titled-tab.ts';
import { OrderPad } from '../orders/OrderPad.tsx';
import { authorityText } from '../post/authority-text.ts';
import { CommandButton } from '../post/CommandButton.tsx';
import { FindingList, findingsIn } from '../rules/FindingList.tsx';
import { Wordings } from '../rules/Wordings.tsx';
import { Telephone } from '../telephone/Telephone.tsx';
import { TabbedPane } from '../ui/TabbedPane.tsx';

function Outlook({ cab: { state, km, speed, place, signal } }: { cab: CabView }) {
  const { t, i18n } = useTranslation();
  const { briefing, view } = useSeat();
  const [authority] = view.authorities ?? [];
  const aspect = signal?.dark ? 'dark' : signal?.aspect;
  return (
    <section className="pane cab" aria-label={t('cab.title')}>
      <div className="cab-reading">
        <h2 className="eyebrow">{t('cab.speed')}</h2>
        <b>{speed === undefined ? '–' : t('common.speed', { speed })}</b>
        <span role="status">{t(`cab.state.${state}`)}</span>
      </div>
      <div className="cab-reading">
        <h2 className="eyebrow">{t('cab.position')}</h2>
        <b>
          {km === undefined ? '–' : `km ${km.toLocaleString(i18n.language, { minimumFractionDigits: 1 })}`}
        </b>
        <span lang="cs">{place && placeName(briefing, place)}</span>
      </div>
      <div className="cab-reading">
        <h2 className="eyebrow">{t('cab.signal')}</h2>
        <b className="row">
          {signal && <span className="cab-lamp" data-aspect={aspect} />}{' '}
          {signal ? `${signal.name}: ${t(`aspect.${aspect}`)}` : '–'}
        </b>
        <span>{signal && `${signal.distance} m`}</span>
      </div>
      {authority && (
        <div className="cab-reading">
          <h2 className="eyebrow">ETCS</h2>
          <b>{authority.mode}</b>
          <span>{authorityText(t, briefing, authority)}</span>
        </div>
      )}
      <div className="row wrap">
        <CommandButton
          className="button large"
          command={{ type: 'drive', action: 'start' }}
          disabled={state === 'absent' || state === 'finished'}
        >
          <Play /> {t('cab.start')}
        </CommandButton>
        <CommandButton
          className="button large"
          command={{ type: 'drive', action: 'stop' }}
          disabled={state !== 'moving'}
        >
          <Octagon /> {t('cab.stop')}
        </CommandButton>
      </div>
    </section>
  );
}

function Calls({ train }: { train: string }) {
  const { t } = useTranslation();
  const { briefing } = useSeat();
  const calls = briefing.timetable.find((listed) => listed.train === train)?.calls ?? [];
  return (
    <table className="data-table">
      <thead>
        <tr>
          <th>{t('cab.place')}</th>
          <th>{t('cab.arrival')}</th>
          <th>{t('cab.departure')}</th>
        </tr>
      </thead>
      <tbody>
        {calls.map(({ place, arrival, departure }) => (
          <tr key={place}>
            <td lang="cs">{placeName(briefing, place)}</td>
            {[arrival, departure].map((time, index) => (
              <td key={index}>{time !== undefined && formatRailwayTime(time)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The driver's seat: he takes orders, talks by radio, starts and stops. The train keeps to its signals by itself. */
export function CabDesk({ post: { name: train } }: { post: PostInfo }) {
  const { t } = useTranslation();
  const { briefing, view, events, dueStep } = useSeat();
  const { mode } = briefing.settings;
  const found = findingsIn(events);
  const tab = titledTab(t);
  const timetable = tab('timetable', <Calls train={train} />);
  const helps = [
    tab('findings', <FindingList findings={found} newestFirst />, { count: found.length }),
    timetable,
    tab('wordings', <Wordings role="driver" />),
  ];
  const guide = {
    guided: [tab('coach', <Coach />, { cued: dueStep !== undefined }), ...helps.slice(0, 2)],
    practice: helps,
    exam: [timetable],
  }[mode];
  return (
    <DeskFrame
      heading={trainName(briefing, train)}
      detail={[t('role.driver'), view.speaker?.surname, t(`mode.${mode}`)].join(' · ')}
      tools={<Orientation role="driver" />}
    >
      <main className="desk-floor overview" data-role="driver">
        {view.cab && <Outlook cab={view.cab} />}
        <TabbedPane className="desk-guide" label={t('desk.guide')} tabs={guide} />
        <Telephone />
        <TabbedPane className="desk-books" label={t('desk.books')} tabs={[tab('written', <OrderPad />)]} />
      </main>
    </DeskFrame>
  );
}
