import './instructor.css';
import { useDeferredValue, useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ordersFrom, registerFrom } from '../../machines/exercise/books.ts';
import { mistakesFrom } from '../../machines/exercise/marking.ts';
import { trainRecordsFrom } from '../../machines/exercise/train-records.ts';
import { useLanguage } from '../app/language.ts';
import { useWords } from '../app/useWords.ts';
import { findSeat } from '../connection/saved-seats.ts';
import { useSeat } from '../connection/seat-context.ts';
import { Mistakes } from '../debrief/Mistakes.tsx';
import { TrainTimes } from '../debrief/TrainTimes.tsx';
import { DeskFrame } from '../desk/DeskFrame.tsx';
import { LiveGraph } from '../graph/LiveGraph.tsx';
import { HeldSeats } from '../lobby/HeldSeats.tsx';
import { Invitation } from '../lobby/Invitation.tsx';
import { OrderList } from '../orders/OrderList.tsx';
import { Panel } from '../panel/Panel.tsx';
import { PostRegisters } from '../register/PostRegisters.tsx';
import { FindingList, findingsIn } from '../rules/FindingList.tsx';
import { FilteredLog } from '../telephone/FilteredLog.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { TabbedPane } from '../ui/TabbedPane.tsx';
import { Console } from './Console.tsx';
import { ProjectorLink } from './ProjectorLink.tsx';
import { Targets, type Target } from './Targets.tsx';
import { TroubleForm } from './Troubles.tsx';

function OrdersSoFar() {
  const { briefing, events } = useSeat();
  return (
    <div className="pane-body" tabIndex={0}>
      <OrderList briefing={briefing} orders={ordersFrom(events)} />
    </div>
  );
}

/** A hundred trains take a while to draw, so they may lag behind the panel. */
function TrainsSoFar() {
  const { briefing, events } = useSeat();
  const known = useDeferredValue(events);
  return useMemo(
    () => <TrainTimes briefing={briefing} trains={trainRecordsFrom(known, briefing.timetable)} />,
    [briefing, known],
  );
}

export function InstructorDesk() {
  const { t } = useTranslation();
  const language = useLanguage();
  const { briefing, events, lobby } = useSeat();
  const [access] = useState(() => findSeat(lobby.code, briefing.seat) ?? lobby);
  const [target, setTarget] = useState<Target>();
  const word = useWords('teaching');
  const findings = findingsIn(events);
  const mistakes = mistakesFrom(events);
  const detail = [lobby.code, briefing.scenario.title[language], t(`mode.${briefing.settings.mode}`)];
  const people = [
    { id: 'console', label: word('console.title'), content: <Console access={access} /> },
    {
      id: 'seats',
      label: t('lobby.seats'),
      content: (
        <div className="padded">
          <HeldSeats />
        </div>
      ),
    },
    {
      id: 'invite',
      label: t('instructor.invite'),
      content: (
        <div className="stack padded">
          <Invitation code={lobby.code} />
          <ProjectorLink access={access} />
        </div>
      ),
    },
  ];
  const records = [
    {
      id: 'findings',
      label: t('findings.title'),
      count: findings.length,
      content: <FindingList findings={findings} briefing={briefing} newestFirst />,
    },
    ...(mistakes.length > 0
      ? [
          {
            id: 'mistakes',
            label: t('mistakes.title'),
            content: <Mistakes briefing={briefing} mistakes={mistakes} />,
          },
        ]
      : []),
    {
      id: 'graph',
      label: word('graph.short'),
      content: (
        <div className="padded">
          <LiveGraph />
        </div>
      ),
    },
    { id: 'trains', label: t('debrief.trains'), content: <TrainsSoFar /> },
    {
      id: 'registers',
      label: t('debrief.registers'),
      content: <PostRegisters briefing={briefing} rowsOf={(post) => registerFrom(events, post)} />,
    },
    { id: 'written', label: t('written.title'), content: <OrdersSoFar /> },
  ];
  return (
    <DeskFrame heading={t('instructor.title')} detail={detail.join(' · ')}>
      <main className="desk-floor overview">
        <Panel overlay={(projection) => <Targets projection={projection} onChoose={setTarget} />} />
        <TabbedPane className="desk-guide" label={t('lobby.seats')} tabs={people} />
        <section className="pane telephone" aria-label={t('debrief.transcript')}>
          <FilteredLog briefing={briefing} events={events} />
        </section>
        <TabbedPane className="desk-books" label={t('desk.books')} tabs={records} />
      </main>
      {target && (
        <Dialog title={target.name} onClose={() => setTarget(undefined)}>
          <TroubleForm about={target.ids} onDone={() => setTarget(undefined)} />
        </Dialog>
      )}
    </DeskFrame>
  );
}
