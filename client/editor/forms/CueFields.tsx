import { formatMinute, MINUTE } from '../../../machines/common/time.ts';
import type { Briefing } from '../../../machines/exercise/view.ts';
import { useWords } from '../../app/useWords.ts';
import { changed, type Entry, entryOf, label, numberIn, textIn, timeIn } from '../../script/entries.ts';
import { stationOptions, subjectName, trainOptions } from '../../script/names.ts';
import { NumberField, SelectField, TextField } from '../../ui/Fields.tsx';

const TRIGGERS = ['time', 'departs', 'arrives', 'passes', 'lateBy', 'holds'] as const;
type Trigger = (typeof TRIGGERS)[number] | 'never';

export const triggerOf = ({ at, on, when }: Entry): Trigger =>
  at !== undefined
    ? 'time'
    : (TRIGGERS.find((key) => key in { ...entryOf(on), ...entryOf(when) }) ?? 'never');

function firstCue(trigger: Trigger, { timetable: [first], drawing, scenario }: Briefing): Entry {
  const train = label(first?.train ?? '');
  const [from, to] = [first?.calls[0]?.place, first?.calls.at(-1)?.place];
  const cues = {
    never: {},
    time: { at: formatMinute(scenario.start + 5 * MINUTE) },
    departs: { on: { train, departs: from } },
    arrives: { on: { train, arrives: to } },
    passes: {
      on: {
        train,
        passes: drawing.signals.find(
          ({ post, kind, facing }) => post === to && kind === 'entry' && facing === first?.direction,
        )?.id,
      },
    },
    lateBy: { when: { train, lateBy: 3 } },
    holds: { when: { station: to, holds: 2 } },
  };
  return { at: undefined, on: undefined, when: undefined, ...cues[trigger] };
}

interface Props {
  briefing: Briefing;
  cue: Entry;
  /** The end of a trouble needs no cue. */
  ending?: boolean;
  onChange: (cue: Entry) => void;
}

/** When something happens: at a time, on what a train does, or once a condition holds. */
export function CueFields({ briefing, cue, ending, onChange }: Props) {
  const word = useWords('teaching');
  const trigger = triggerOf(cue);
  const part = cue.on ? 'on' : 'when';
  const inner = entryOf(cue[part]);
  const set = (changes: Entry) => onChange(changed(cue, changes));
  const bind = (key: string, name = key) => ({
    label: word(`field.${name}`),
    value: textIn(inner[key]),
    onChange: (value: string) => set({ [part]: { ...inner, [key]: label(value) } }),
  });
  const signals = briefing.drawing.signals.filter(({ kind }) => kind !== 'shunt');
  return (
    <div className="fields">
      <SelectField<Trigger>
        label={word(ending ? 'cue.ends' : 'cue.begins')}
        value={trigger}
        options={[...(ending ? (['never'] as const) : []), ...TRIGGERS].map((value) => ({
          value,
          label: word(`cue.${value}`),
        }))}
        onChange={(next) => set(firstCue(next, briefing))}
      />
      {trigger === 'time' && (
        <TextField
          label={word('cue.at')}
          value={timeIn(cue.at)}
          onChange={(at) => onChange({ ...cue, at })}
        />
      )}
      {'train' in inner && <SelectField {...bind('train')} options={trainOptions(briefing)} />}
      {(trigger === 'departs' || trigger === 'arrives') && (
        <SelectField {...bind(trigger, 'station')} options={stationOptions(briefing)} />
      )}
      {trigger === 'passes' && (
        <SelectField
          {...bind(trigger, 'signal')}
          options={signals.map(({ id }) => ({ value: id, label: subjectName(briefing, 'signal', id, word) }))}
        />
      )}
      {trigger === 'holds' && <SelectField {...bind('station')} options={stationOptions(briefing)} />}
      {(trigger === 'lateBy' || trigger === 'holds') && (
        <NumberField
          label={word(`field.${trigger}`)}
          value={numberIn(inner[trigger])}
          onChange={(value = 0) => set({ when: { ...inner, [trigger]: value } })}
        />
      )}
      {trigger !== 'time' && trigger !== 'never' && (
        <NumberField
          label={word('field.after')}
          placeholder="0"
          value={numberIn(cue.after)}
          onChange={(after) => set({ after })}
        />
      )}
    </div>
  );
}
