import { Bookmark, MessageSquare, PhoneOff, TrainFront, Undo2, UserX, Zap } from 'lucide-react';
import { useState } from 'react';
import { formatClock, MINUTE, nextWholeMinute } from '../../machines/common/time.ts';
import { useWords } from '../app/useWords.ts';
import { type Access, api } from '../connection/api.ts';
import { useSeat } from '../connection/seat-context.ts';
import { useAction } from '../connection/useAction.ts';
import { TimeSlider } from '../debrief/TimeSlider.tsx';
import { NewTrainForm } from '../script/NewTrainForm.tsx';
import { DialogButton } from '../ui/Buttons.tsx';
import { Failure } from '../ui/Failure.tsx';
import { Form, TextField } from '../ui/Fields.tsx';
import { RefusalAlert } from '../ui/RefusalText.tsx';
import { SaveAsScenario } from './SaveAsScenario.tsx';
import { SpeakForm } from './SpeakForm.tsx';
import { OpenTroubles, TroubleForm } from './Troubles.tsx';
import { useIntervention } from './useIntervention.ts';

const NOTICE = 5 * MINUTE;

function AddTrain({ onDone }: { onDone: () => void }) {
  const { briefing, connection } = useSeat();
  const { intervene, refusal } = useIntervention(onDone);
  const earliest = nextWholeMinute(connection.state().now + NOTICE);
  return (
    <>
      <NewTrainForm
        {...{ briefing, earliest }}
        onAdd={(train) => intervene({ type: 'add-train', train: { ...train } })}
      />
      <RefusalAlert refusal={refusal} />
    </>
  );
}

function Rewind({ access }: { access: Access }) {
  const word = useWords('teaching');
  const { briefing, events, connection } = useSeat();
  const from = briefing.scenario.start;
  const [until] = useState(connection.state().now);
  const [at, setAt] = useState(Math.max(from, Math.floor(until - 2 * MINUTE)));
  const action = useAction();
  return (
    <Form onSubmit={() => action.run(() => api.rewind(access, at))}>
      <p>{word('console.rewindNote')}</p>
      <TimeSlider {...{ from, until, at, events }} onChange={setAt} />
      <Failure of={action} />
      <button className="button primary" disabled={action.busy}>
        {word('replay.continueFrom', { time: formatClock(at) })}
      </button>
    </Form>
  );
}

function DropBookmark() {
  const word = useWords('teaching');
  const { events } = useSeat();
  const [note, setNote] = useState('');
  const { intervene, refusal } = useIntervention(() => setNote(''));
  const last = events.findLast(
    (event) => event.type === 'intervened' && event.intervention.type === 'bookmark',
  );
  return (
    <Form className="stack" onSubmit={() => intervene({ type: 'bookmark', note })}>
      <div className="row bookmark-form">
        <TextField
          bare
          label={word('console.note')}
          placeholder={word('console.note')}
          maxLength={200}
          value={note}
          onChange={setNote}
        />
        <button className="button">
          <Bookmark /> {word('console.bookmark')}
        </button>
      </div>
      <p className="soft small" role="status">
        {last && word('console.lastBookmark', { time: formatClock(last.at) })}
      </p>
      <RefusalAlert refusal={refusal} />
    </Form>
  );
}

/** All that an instructor can do to a running exercise. */
export function Console({ access }: { access: Access }) {
  const word = useWords('teaching');
  const { targets } = useSeat().briefing;
  return (
    <div className="stack padded">
      <div className="console-buttons">
        <DialogButton icon={<Zap />} label={word('console.trouble')}>
          {(close) => <TroubleForm onDone={close} />}
        </DialogButton>
        <DialogButton icon={<PhoneOff />} label={word('console.circuit')}>
          {(close) => <TroubleForm about={targets?.['circuit-dead']} onDone={close} />}
        </DialogButton>
        <DialogButton icon={<UserX />} label={word('console.mistake')}>
          {(close) => <TroubleForm about={targets?.mistake} onDone={close} />}
        </DialogButton>
        <DialogButton icon={<TrainFront />} label={word('train.new')}>
          {(close) => <AddTrain onDone={close} />}
        </DialogButton>
        <DialogButton icon={<MessageSquare />} label={word('console.speak')}>
          {(close) => <SpeakForm onDone={close} />}
        </DialogButton>
        <DialogButton icon={<Undo2 />} label={word('console.rewind')}>
          {() => <Rewind access={access} />}
        </DialogButton>
      </div>
      <p className="soft small">{word('console.hint')}</p>
      <OpenTroubles />
      <DropBookmark />
      <SaveAsScenario access={access} />
    </div>
  );
}
