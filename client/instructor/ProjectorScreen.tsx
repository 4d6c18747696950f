import '../desk/desk.css';
import '../lobby/lobby.css';
import './instructor.css';
import { useTranslation } from 'react-i18next';
import { useLocation, useNavigate, useParams } from 'react-router';
import { useLanguage } from '../app/language.ts';
import { paths } from '../app/paths.ts';
import { useSeat } from '../connection/seat-context.ts';
import { ClockControls } from '../desk/ClockControls.tsx';
import { LiveGraph } from '../graph/LiveGraph.tsx';
import { useOutwardOrigin } from '../lobby/Invitation.tsx';
import { QrCode } from '../lobby/QrCode.tsx';
import { Panel } from '../panel/Panel.tsx';
import { FilteredLog } from '../telephone/FilteredLog.tsx';
import { Onlooker } from './Onlooker.tsx';

function Wall() {
  const { t } = useTranslation();
  const language = useLanguage();
  const { briefing, events, lobby } = useSeat();
  const link = useOutwardOrigin() + paths.join(lobby.code);
  const title = briefing.scenario.title[language];
  return (
    <main className="projector">
      <title>{`${title} · Výpravka`}</title>
      <header className="row wrap">
        <QrCode text={link} label={t('lobby.qr')} />
        <div className="grow">
          <h1>{title}</h1>
          <p className="soft">{link}</p>
        </div>
        <ClockControls />
      </header>
      <Panel />
      <section className="pane telephone" aria-label={t('debrief.transcript')}>
        <FilteredLog briefing={briefing} events={events} />
      </section>
      <section className="pane" aria-label={t('desk.graph')}>
        <div className="pane-body padded">
          <LiveGraph />
        </div>
      </section>
    </main>
  );
}

/** The token is after the #, so the link alone opens it on any computer. */
export function ProjectorScreen() {
  const { code = '' } = useParams();
  const { hash } = useLocation();
  const navigate = useNavigate();
  return (
    <Onlooker
      key={code + hash}
      auth={{ code, token: hash.slice(1) }}
      onBranch={(branch) => void navigate(paths.projector(branch) + hash)}
    >
      <Wall />
    </Onlooker>
  );
}
