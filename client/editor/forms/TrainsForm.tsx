import { Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { MINUTE, parseTimeOfDay } from '../../../machines/common/time.ts';
import { shiftFor } from '../../../machines/editor/shift.ts';
import type { ScenarioTexts } from '../../../machines/exercise/protocol.ts';
import type { Briefing } from '../../../machines/exercise/view.ts';
import { useWords } from '../../app/useWords.ts';
import { placeName } from '../../connection/names.ts';
import { useAction } from '../../connection/useAction.ts';
import {
  changed,
  entriesOf,
  type Entry,
  entryOf,
  label,
  numberIn,
  textIn,
  timeIn,
} from '../../script/entries.ts';
import { CATEGORY_OPTIONS, NewTrainForm } from '../../script/NewTrainForm.tsx';
import { DialogButton, FileButton } from '../../ui/Buttons.tsx';
import { Failure } from '../../ui/Failure.tsx';
import { NumberField, SelectField, TextField } from '../../ui/Fields.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import type { FormProps } from '../document.ts';
import { editor } from '../requests.ts';
import { EntryList } from './EntryList.tsx';

const TIMES = ['arrival', 'departure', 'pass'];

function TrainFields({
  train,
  briefing,
  onChange,
}: {
  train: Entry;
  briefing: Briefing;
  onChange: (train: Entry) => void;
}) {
  const word = useWords('teaching');
  const calls = entriesOf(train.calls);
  const repeat = entryOf(train.repeat);
  const set = (changes: Entry) => onChange(changed(train, changes));
  const places = briefing.places
    .filter(({ kind }) => kind !== 'block-post')
    .map(({ id, name }) => ({ value: id, label: name }));
  return (
    <>
      <div className="fields narrow">
        <SelectField
          label={word('field.category')}
          value={textIn(train.category)}
          options={CATEGORY_OPTIONS}
          onChange={(category) => set({ category })}
        />
        <TextField
          label={word('field.number')}
          value={textIn(train.number)}
          onChange={(number) => set({ number: label(number) })}
        />
        {['length', 'speed'].map((key) => (
          <NumberField
            key={key}
            label={word(`field.${key}`)}
            value={numberIn(train[key])}
            onChange={(value) => set({ [key]: value })}
          />
        ))}
      </div>
      <div className="scrolls">
        <table className="data-table calls-table">
          <thead>
            <tr>
              {['at', ...TIMES, 'track'].map((column) => (
                <th key={column}>{word(`field.${column}`)}</th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {calls.map((call, index) => {
              const edit = (changes: Entry) => set({ calls: calls.with(index, changed(call, changes)) });
              const name = placeName(briefing, textIn(call.at));
              return (
                <tr key={index}>
                  <td>
                    <SelectField
                      bare
                      label={word('field.at')}
                      value={textIn(call.at)}
                      options={places}
                      onChange={(at) => edit({ at })}
                    />
                  </td>
                  {[...TIMES, 'track'].map((key) => (
                    <td key={key}>
                      <TextField
                        bare
                        size={4}
                        label={`${name}: ${word(`field.${key}`)}`}
                        value={(key === 'track' ? textIn : timeIn)(call[key])}
                        onChange={(text) => edit({ [key]: key === 'track' ? label(text) : text })}
                      />
                    </td>
                  ))}
                  <td>
                    <IconButton
                      icon={Plus}
                      label={word('train.callAfter', { name })}
                      onClick={() => set({ calls: calls.toSpliced(index + 1, 0, { at: call.at }) })}
                    />
                    <IconButton
                      icon={Trash2}
                      disabled={calls.length < 2}
                      label={word('editor.remove', { name })}
                      onClick={() => set({ calls: calls.toSpliced(index, 1) })}
                    />
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      <div className="fields">
        <NumberField
          label={word('train.times')}
          placeholder="1"
          value={numberIn(repeat.times)}
          onChange={(times = 1) => set({ repeat: times > 1 ? { every: 60, ...repeat, times } : undefined })}
        />
        <NumberField
          label={word('train.every')}
          disabled={!train.repeat}
          value={numberIn(repeat.every)}
          onChange={(every) => set({ repeat: changed(repeat, { every }) })}
        />
      </div>
    </>
  );
}

export function TrainsForm({ data, briefing, change, texts }: FormProps & { texts: ScenarioTexts }) {
  const word = useWords('teaching');
  const [open, setOpen] = useState<number>();
  const action = useAction();
  const trains = entriesOf(data.trains);
  const earliest = (parseTimeOfDay(timeIn(data.start)) ?? 0) + 5 * MINUTE;

  function nameOf({ category, number, calls }: Entry) {
    const [first = {}, last = {}] = [entriesOf(calls)[0], entriesOf(calls).at(-1)];
    const end = (call: Entry) =>
      `${placeName(briefing, textIn(call.at))} ${timeIn(call.departure ?? call.arrival)}`;
    return `${textIn(category)} ${textIn(number)} · ${end(first)} → ${end(last)}`;
  }

  async function read(file: File) {
    const imported = await editor.timetable(texts, file);
    setOpen(undefined);
    change({ trains: imported, ...shiftFor(imported) });
  }

  return (
    <div className="stack padded">
      <div className="row wrap">
        <DialogButton icon={<Plus />} label={word('train.new')}>
          {(close) => (
            <NewTrainForm
              {...{ briefing, earliest }}
              onAdd={(train) => {
                change({ trains: [...trains, train] });
                setOpen(trains.length);
                close();
              }}
            />
          )}
        </DialogButton>
        <FileButton
          label={word('train.import')}
          accept=".csv,.tsv,.txt,.xlsx"
          onFiles={([file]) => action.run(() => read(file))}
        />
      </div>
      <p className="soft small">{word('train.importNote')}</p>
      <Failure of={action} />
      <EntryList
        entries={trains}
        onOpen={setOpen}
        {...{ open, nameOf }}
        onChange={(next) => change({ trains: next })}
      >
        {(train, onChange) => <TrainFields {...{ train, briefing, onChange }} />}
      </EntryList>
    </div>
  );
}
