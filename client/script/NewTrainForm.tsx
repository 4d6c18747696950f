import { useState } from 'react';
import { formatMinute, parseTimeOfDay, type Seconds } from '../../machines/common/time.ts';
import { planTrain, wayBetween } from '../../machines/editor/plan-train.ts';
import type { TrainEntry } from '../../machines/editor/protocol.ts';
import type { Briefing } from '../../machines/exercise/view.ts';
import { CATEGORIES } from '../../machines/railway/timetable.ts';
import { useWords } from '../app/useWords.ts';
import { Form, SelectField, TextField } from '../ui/Fields.tsx';
import { stationOptions } from './names.ts';

export const CATEGORY_OPTIONS = CATEGORIES.map((category) => ({
  value: category,
  label: category,
}));

/** Asks only for the ends of a run, and works its times out. */
export function NewTrainForm({
  briefing,
  earliest,
  onAdd,
}: {
  briefing: Briefing;
  earliest: Seconds;
  onAdd: (train: TrainEntry) => void;
}) {
  const word = useWords('teaching');
  const stations = stationOptions(briefing);
  const highest = Math.max(4500, ...briefing.timetable.map(({ train }) => Number(train) || 0));
  const [wish, setWish] = useState({
    number: String(highest + 1 + (highest % 2)),
    category: 'Os',
    time: formatMinute(earliest),
    from: stations[0]?.value ?? '',
    to: stations[1]?.value ?? '',
  });
  const bind = (key: keyof typeof wish) => ({
    label: word(`field.${key}`),
    value: wish[key],
    onChange: (value: string) => setWish({ ...wish, [key]: value }),
  });
  const departure = parseTimeOfDay(wish.time);
  const problem =
    departure === undefined
      ? 'train.badTime'
      : wayBetween(briefing, wish.from, wish.to).length === 0 && 'train.noWay';
  return (
    <Form onSubmit={() => departure !== undefined && onAdd(planTrain(briefing, { ...wish, departure }))}>
      <div className="fields narrow">
        <SelectField {...bind('category')} options={CATEGORY_OPTIONS} />
        <TextField {...bind('number')} required inputMode="numeric" />
        <TextField {...bind('time')} required />
      </div>
      <div className="fields">
        <SelectField {...bind('from')} options={stations} />
        <SelectField {...bind('to')} options={stations} />
      </div>
      <p className={problem ? 'callout' : 'soft small'} data-tone="warn">
        {word(problem || 'train.timesNote')}
      </p>
      <button className="button primary" disabled={problem !== false}>
        {word('train.add')}
      </button>
    </Form>
  );
}
