import {
  subjectOf,
  TROUBLE_TYPES,
  TROUBLES,
  type TroubleType,
} from '../../machines/exercise/script/catalogue.ts';
import type { Briefing } from '../../machines/exercise/view.ts';
import { FAULT_KINDS } from '../../machines/railway/fault-types.ts';
import { useWords } from '../app/useWords.ts';
import { postName } from '../connection/names.ts';
import { NumberField, SelectField, TextField } from '../ui/Fields.tsx';
import { changed, type Entry, label, numberIn, textIn } from './entries.ts';
import { stationOptions, subjectName, trainOptions, typeOf } from './names.ts';
import { newEvent } from './new-event.ts';

interface Props {
  briefing: Briefing;
  event: Entry;
  /** The ids of what was clicked, which narrow the choice. */
  about?: string[];
  onChange: (event: Entry) => void;
}

const CUE_KEYS = ['at', 'on', 'when', 'after', 'chance'];

export const targetsAbout = ({ targets }: Briefing, type: TroubleType, about?: string[]): string[] =>
  (targets?.[type] ?? []).filter((id) => about?.includes(id) ?? true);

export const typesAbout = (briefing: Briefing, about?: string[]): TroubleType[] =>
  TROUBLE_TYPES.filter((type) => targetsAbout(briefing, type, about).length > 0);

/** What happens, and to what. When it happens is for the caller to ask. */
export function EventFields({ briefing, event, about, onChange }: Props) {
  const word = useWords('teaching');
  const type = typeOf(event);
  const cue = Object.fromEntries(Object.entries(event).filter(([key]) => CUE_KEYS.includes(key)));
  const renew = (to: TroubleType, subject?: string) =>
    onChange({ ...newEvent(briefing, to, subject), ...cue });
  const set = (key: string) => (value: unknown) => onChange(changed(event, { [key]: value }));
  const any = { value: '', label: word('field.any') };

  function field(key: string) {
    const common = {
      label: word(`field.${key}`),
      value: textIn(event[key]),
      onChange: (text: string) => set(key)(label(text)),
    };
    if (key === 'station') return <SelectField key={key} {...common} options={stationOptions(briefing)} />;
    if (key === 'train')
      return <SelectField key={key} {...common} options={[any, ...trainOptions(briefing)]} />;
    if (key === 'post')
      return (
        <SelectField
          key={key}
          {...common}
          options={[any, ...briefing.posts.map((post) => ({ value: post.id, label: postName(post) }))]}
        />
      );
    if (key === 'end')
      return (
        <SelectField
          key={key}
          {...common}
          options={['low', 'high'].map((end) => ({ value: end, label: word(`field.${end}`) }))}
        />
      );
    if (key === 'track') return <TextField key={key} {...common} />;
    return (
      <NumberField
        key={key}
        label={common.label}
        placeholder={key === 'repair' ? '30' : undefined}
        value={numberIn(event[key])}
        onChange={set(key)}
      />
    );
  }

  const extras =
    type === 'mistake' ? ['post', 'train'] : FAULT_KINDS.some((kind) => kind === type) ? ['repair'] : [];
  return (
    <>
      <SelectField
        label={word('field.type')}
        value={textIn(event.type) as TroubleType}
        options={typesAbout(briefing, about).map((each) => ({ value: each, label: word(`trouble.${each}`) }))}
        onChange={(to) => renew(to, targetsAbout(briefing, to, about)[0])}
      />
      {type && (
        <>
          <SelectField
            label={word(`field.${TROUBLES[type][0]}`)}
            value={subjectOf({ ...event, type })}
            options={targetsAbout(briefing, type, about).map((id) => ({
              value: id,
              label: subjectName(briefing, TROUBLES[type][0], id, word),
            }))}
            onChange={(id) =>
              TROUBLES[type][0] === 'line' && 'fromKm' in event
                ? renew(type, id)
                : set(TROUBLES[type][0])(label(id))
            }
          />
          <div className="fields">{[...Object.keys(TROUBLES[type][1]), ...extras].map(field)}</div>
        </>
      )}
    </>
  );
}
