import { Plus } from 'lucide-react';
import { formatMinute, MINUTE } from '../../../machines/common/time.ts';
import { FAULT_KINDS } from '../../../machines/railway/fault-types.ts';
import { useWords } from '../../app/useWords.ts';
import { changed, entriesOf, type Entry, entryOf, numberIn, timeIn } from '../../script/entries.ts';
import { EventFields, typesAbout } from '../../script/EventFields.tsx';
import { eventName } from '../../script/names.ts';
import { newEvent } from '../../script/new-event.ts';
import { NumberField } from '../../ui/Fields.tsx';
import type { FormProps } from '../document.ts';
import { CueFields, triggerOf } from './CueFields.tsx';
import { EntryList } from './EntryList.tsx';

const LASTING: unknown[] = [...FAULT_KINDS, 'wagons', 'speed-restriction'];

const untilOf = ({ until }: Entry): Entry =>
  until === undefined || typeof until === 'object' ? entryOf(until) : { at: until };

export function ScriptForm({
  data,
  briefing,
  change,
  open,
  onOpen,
}: FormProps & { open?: number; onOpen: (index?: number) => void }) {
  const word = useWords('teaching');
  const script = entriesOf(data.script);
  const write = (events: Entry[]) => change({ script: events.length > 0 ? events : undefined });
  const nameOf = (event: Entry) =>
    `${timeIn(event.at) || word(`cue.${triggerOf(event)}`)} · ${eventName(briefing, event, word)}`;

  function add() {
    const [type = 'train-defect'] = typesAbout(briefing);
    write([
      ...script,
      { ...newEvent(briefing, type), at: formatMinute(briefing.scenario.start + 2 * MINUTE) },
    ]);
    onOpen(script.length);
  }

  return (
    <div className="stack padded">
      <div>
        <button className="button" onClick={add}>
          <Plus /> {word('editor.addEvent')}
        </button>
      </div>
      <EntryList entries={script} {...{ open, onOpen, nameOf }} onChange={write}>
        {(event, onChange) => {
          const chance = numberIn(event.chance);
          return (
            <>
              <EventFields {...{ briefing, event, onChange }} />
              <CueFields {...{ briefing, onChange }} cue={event} />
              {LASTING.includes(event.type) && (
                <CueFields
                  ending
                  briefing={briefing}
                  cue={untilOf(event)}
                  onChange={(until) =>
                    onChange(changed(event, { until: triggerOf(until) === 'never' ? undefined : until }))
                  }
                />
              )}
              <NumberField
                label={word('field.chance')}
                placeholder="100"
                value={chance && Math.round(chance * 100)}
                onChange={(percent) => onChange(changed(event, { chance: percent && percent / 100 }))}
              />
            </>
          );
        }}
      </EntryList>
    </div>
  );
}
