import { Plus } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { SEVERITIES } from '../../../machines/procedures/rules.ts';
import { useWords } from '../../app/useWords.ts';
import { changed, entriesOf, type Entry, label, numberIn, textIn } from '../../script/entries.ts';
import { trainOptions } from '../../script/names.ts';
import { NumberField, SelectField } from '../../ui/Fields.tsx';
import type { FormProps } from '../document.ts';
import { EntryList } from './EntryList.tsx';

const OBJECTIVES = ['all-trains-through', 'no-findings', 'on-time', 'catch-mistakes'];

export function ObjectivesForm({ data, briefing, change }: FormProps) {
  const { t } = useTranslation();
  const word = useWords('teaching');
  const [open, setOpen] = useState<number>();
  const objectives = entriesOf(data.objectives);
  const write = (entries: Entry[]) => change({ objectives: entries.length > 0 ? entries : undefined });
  const nameOf = ({ type }: Entry) =>
    OBJECTIVES.includes(textIn(type)) ? word(`objective.${textIn(type)}`) : textIn(type);

  function add(type: string) {
    write([...objectives, { type, ...(type === 'on-time' && { within: 3 }) }]);
    setOpen(objectives.length);
  }

  return (
    <div className="stack padded">
      <div className="row wrap">
        {OBJECTIVES.map((type) => (
          <button key={type} className="button" onClick={() => add(type)}>
            <Plus /> {nameOf({ type })}
          </button>
        ))}
      </div>
      <EntryList entries={objectives} onOpen={setOpen} {...{ open, nameOf }} onChange={write}>
        {(objective, onChange) => {
          const set = (changes: Entry) => onChange(changed(objective, changes));
          if (objective.type === 'no-findings')
            return (
              <SelectField
                label={word('field.severity')}
                value={textIn(objective.severity) || 'remark'}
                options={SEVERITIES.map((value) => ({ value, label: t(`severity.${value}`) }))}
                onChange={(severity) => set({ severity })}
              />
            );
          if (objective.type !== 'on-time') return <p className="soft">{word('objective.plain')}</p>;
          return (
            <div className="fields">
              <SelectField
                label={word('field.train')}
                value={textIn(objective.train)}
                options={[{ value: '', label: t('telephone.allTrains') }, ...trainOptions(briefing)]}
                onChange={(train) => set({ train: label(train) })}
              />
              <NumberField
                label={word('field.within')}
                value={numberIn(objective.within)}
                onChange={(within) => set({ within })}
              />
            </div>
          );
        }}
      </EntryList>
    </div>
  );
}
