import './desk.css';
import { Flag } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { INSTRUCTOR } from '../../machines/exercise/view.ts';
import { useLanguage } from '../app/language.ts';
import { paths } from '../app/paths.ts';
import { useSeat } from '../connection/seat-context.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Brand, Preferences } from '../ui/Page.tsx';
import { AdviceButton } from './AdviceButton.tsx';
import { AskButton } from './AskButton.tsx';
import { ClockControls } from './ClockControls.tsx';

interface Props {
  heading: string;
  detail: string;
  tools?: ReactNode;
  children: ReactNode;
}

/** What every desk has: the bar with the clock, and the way to the debrief. */
export function DeskFrame({ heading, detail, tools, children }: Props) {
  const { t } = useTranslation();
  const language = useLanguage();
  const { briefing, view, controlsClock, watching } = useSeat();
  const ended = view.phase === 'ended';
  const helped = briefing.settings.mode !== 'exam';
  return (
    <div className="desk">
      <title>{`${heading} · Výpravka`}</title>
      <header className="desk-top row">
        <Brand />
        <h1 title={briefing.scenario.title[language]}>
          {heading} <span className="soft">· {detail}</span>
        </h1>
        <ClockControls />
        {watching && <span className="badge">{t('desk.watching')}</span>}
        {ended && !watching ? <Ending /> : controlsClock && <FinishButton />}
        <div className="row">
          {helped && !watching && briefing.seat !== INSTRUCTOR && <AdviceButton />}
          {helped && <AskButton />}
          {tools}
          <Preferences />
        </div>
      </header>
      {children}
    </div>
  );
}

function FinishButton() {
  const { t } = useTranslation();
  const { control } = useSeat();
  const [asking, setAsking] = useState(false);
  return (
    <>
      <button className="button quiet" onClick={() => setAsking(true)}>
        <Flag /> {t('desk.finish')}
      </button>
      {asking && (
        <Dialog title={t('desk.finishQuestion')} onClose={() => setAsking(false)}>
          <p>{t('desk.finishText')}</p>
          <form method="dialog" className="row">
            <button className="button primary" onClick={() => void control({ type: 'finish' })}>
              {t('desk.finishConfirm')}
            </button>
            <button className="button" data-initial-focus>
              {t('desk.carryOn')}
            </button>
          </form>
        </Dialog>
      )}
    </>
  );
}

function Ending() {
  const { t } = useTranslation();
  const { lobby, briefing, view } = useSeat();
  const [announced, setAnnounced] = useState(true);
  const debrief = paths.debrief(lobby.code, briefing.seat);
  if (!announced) {
    return (
      <Link className="button primary" to={debrief}>
        {t('desk.toDebrief')}
      </Link>
    );
  }
  return (
    <Dialog title={t('desk.ended')} onClose={() => setAnnounced(false)}>
      {view.endReason && <p>{t(`endReason.${view.endReason}`)}</p>}
      <Link className="button primary large" to={debrief} data-initial-focus>
        {t('desk.toDebrief')}
      </Link>
    </Dialog>
  );
}
