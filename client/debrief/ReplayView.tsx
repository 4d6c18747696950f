import { Pause, Play, Undo2 } from 'lucide-react';
import { useDeferredValue, useEffect, useEffectEvent, useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { formatClock, type Seconds } from '../../machines/common/time.ts';
import { ordersFrom, registerFrom } from '../../machines/exercise/books.ts';
import { panelAt } from '../../machines/exercise/film.ts';
import type { DebriefAnswer, Replay } from '../../machines/exercise/protocol.ts';
import { useWords } from '../app/useWords.ts';
import { useAction } from '../connection/useAction.ts';
import { TrainGraph } from '../graph/TrainGraph.tsx';
import { useFindingMarks } from '../graph/useFindingMarks.ts';
import { OrderList } from '../orders/OrderList.tsx';
import { StillPanel } from '../panel/StillPanel.tsx';
import { PostRegisters } from '../register/PostRegisters.tsx';
import { FindingList, findingsIn } from '../rules/FindingList.tsx';
import { FilteredLog } from '../telephone/FilteredLog.tsx';
import { Failure } from '../ui/Failure.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { TabbedPane } from '../ui/TabbedPane.tsx';
import { TimeSlider } from './TimeSlider.tsx';

const FRAME_MS = 200;
const SECONDS_A_FRAME = 4;

interface Props {
  debrief: DebriefAnswer;
  replay: Replay;
  seat?: string;
  onRewind?: (at: Seconds) => Promise<void>;
}

/** The panel, the talk, the registers and the orders as they all stood at one moment. */
export function ReplayView({ debrief, replay: { events, film }, seat, onRewind }: Props) {
  const { t } = useTranslation();
  const word = useWords('teaching');
  const { briefing, endedAt, trains } = debrief;
  const { start } = briefing.scenario;
  const [at, setAt] = useState(start);
  const [wantsPlay, setPlaying] = useState(false);
  const playing = wantsPlay && at < endedAt;
  const action = useAction();

  const advance = useEffectEvent(() => setAt(Math.min(endedAt, at + SECONDS_A_FRAME)));
  useEffect(() => {
    const timer = playing ? setInterval(advance, FRAME_MS) : undefined;
    return () => clearInterval(timer);
  }, [playing]);

  function goTo(moment: Seconds) {
    setPlaying(false);
    setAt(moment);
  }

  const shown = useDeferredValue(at);
  const soFar = useMemo(() => events.filter((event) => event.at <= shown), [events, shown]);
  const panel = useMemo(() => film && panelAt(film, shown), [film, shown]);
  const marks = useFindingMarks(debrief.findings, (finding) => goTo(finding.at));
  const findings = findingsIn(soFar);
  const books = [
    {
      id: 'findings',
      label: t('findings.title'),
      count: findings.length,
      content: <FindingList {...{ findings, briefing }} newestFirst />,
    },
    {
      id: 'registers',
      label: t('debrief.registers'),
      content: (
        <PostRegisters briefing={briefing} rowsOf={(post) => registerFrom(soFar, post)} firstPost={seat} />
      ),
    },
    {
      id: 'written',
      label: t('written.title'),
      content: <OrderList briefing={briefing} orders={ordersFrom(soFar)} />,
    },
  ];
  return (
    <div className="stack padded">
      {panel ? (
        <StillPanel drawing={briefing.drawing} panel={panel} />
      ) : (
        <p className="callout">{word('replay.noFilm')}</p>
      )}
      <div className="row wrap replay-controls">
        <IconButton
          className="button"
          icon={playing ? Pause : Play}
          label={word(playing ? 'replay.pause' : 'replay.play')}
          onClick={() => {
            if (at >= endedAt) setAt(start);
            setPlaying(!playing);
          }}
        />
        <TimeSlider from={start} until={endedAt} {...{ at, events }} onChange={goTo} />
        {onRewind && film && (
          <button
            className="button primary"
            disabled={action.busy}
            onClick={() => action.run(() => onRewind(Math.max(start, Math.min(at, endedAt - 1))))}
          >
            <Undo2 /> {word('replay.continueFrom', { time: formatClock(at) })}
          </button>
        )}
      </div>
      <Failure of={action} />
      <div className="columns replay-books">
        <section className="pane telephone" aria-label={t('debrief.transcript')}>
          <FilteredLog briefing={briefing} events={soFar} />
        </section>
        <TabbedPane className="" label={t('desk.books')} tabs={books} />
      </div>
      <TrainGraph {...{ briefing, trains, marks }} now={shown} />
    </div>
  );
}
