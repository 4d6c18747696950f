import { useState } from 'react';
import { subjectOf } from '../../machines/exercise/script/catalogue.ts';
import { useWords } from '../app/useWords.ts';
import { useSeat } from '../connection/seat-context.ts';
import { EventFields, targetsAbout, typesAbout } from '../script/EventFields.tsx';
import { eventName } from '../script/names.ts';
import { newEvent } from '../script/new-event.ts';
import { Form } from '../ui/Fields.tsx';
import { RefusalAlert } from '../ui/RefusalText.tsx';
import { useIntervention } from './useIntervention.ts';

/** The lasting troubles, each with the way to end it. */
export function OpenTroubles({ about, onDone }: { about?: string[]; onDone?: () => void }) {
  const word = useWords('teaching');
  const { briefing, view } = useSeat();
  const { intervene, refusal } = useIntervention(onDone);
  const troubles = (view.troubles ?? []).filter(({ event }) => about?.includes(subjectOf(event)) ?? true);
  if (troubles.length === 0) return null;
  return (
    <>
      <ul className="ruled" aria-label={word('console.open')}>
        {troubles.map(({ number, event, state }) => (
          <li key={number} className="row">
            <span className="grow">
              {eventName(briefing, event, word)}
              <small>{word(`console.state.${state}`)}</small>
            </span>
            <button
              type="button"
              className="button"
              disabled={state === 'ending'}
              onClick={() => intervene({ type: 'end', trouble: number })}
            >
              {word('console.end')}
            </button>
          </li>
        ))}
      </ul>
      <RefusalAlert refusal={refusal} />
    </>
  );
}

export function TroubleForm({ about, onDone }: { about?: string[]; onDone: () => void }) {
  const word = useWords('teaching');
  const { briefing } = useSeat();
  const { intervene, refusal } = useIntervention(onDone);
  const [first] = typesAbout(briefing, about);
  const [event, setEvent] = useState(
    first && newEvent(briefing, first, targetsAbout(briefing, first, about)[0]),
  );
  return (
    <Form onSubmit={() => event && intervene({ type: 'stage', event })}>
      {about && <OpenTroubles {...{ about, onDone }} />}
      {event && <EventFields {...{ briefing, event, about }} onChange={setEvent} />}
      <p className="soft small">
        {word(event?.type === 'mistake' ? 'console.mistakeNote' : 'console.troubleNote')}
      </p>
      <RefusalAlert refusal={refusal} />
      <button className="button primary">{word('console.start')}</button>
    </Form>
  );
}
