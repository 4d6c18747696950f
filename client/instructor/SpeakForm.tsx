import { useState } from 'react';
import { cabOf, trainDrivenBy } from '../../machines/procedures/drivers.ts';
import { useWords } from '../app/useWords.ts';
import { placeName } from '../connection/names.ts';
import { useSeat } from '../connection/seat-context.ts';
import { subjectName } from '../script/names.ts';
import { Form, SelectField, TextField } from '../ui/Fields.tsx';
import { RefusalAlert } from '../ui/RefusalText.tsx';
import { useIntervention } from './useIntervention.ts';

export function SpeakForm({ onDone }: { onDone: () => void }) {
  const word = useWords('teaching');
  const { briefing, lobby, view } = useSeat();
  const { intervene, refusal } = useIntervention(onDone);
  const drivers = view.panel.trains.filter(({ vehicles }) => !vehicles).map(({ train }) => cabOf(train));
  const isHeld = (post: string) => lobby.seats.some(({ id, holder }) => id === post && holder);
  const bots = [...new Set([...lobby.seats.map(({ id }) => id), ...drivers])].filter((id) => !isHeld(id));
  const [post, setPost] = useState(bots[0] ?? '');
  const [chosen, setCircuit] = useState('');
  const [text, setText] = useState('');
  const circuits = briefing.circuits.filter(({ kind, posts }) =>
    trainDrivenBy(post) ? kind === 'radio' : posts.includes(post),
  );
  const heard = circuits.find(({ posts }) => posts.some(isHeld));
  const circuit = (circuits.find(({ id }) => id === chosen) ?? heard ?? circuits[0])?.id ?? '';
  const nameOf = (id: string) => [placeName(briefing, id), view.surnames[id]].filter(Boolean).join(' – ');
  return (
    <Form onSubmit={() => intervene({ type: 'speak', post, circuit, text })}>
      <SelectField
        label={word('console.speaker')}
        value={post}
        onChange={setPost}
        options={bots.map((id) => ({ value: id, label: nameOf(id) }))}
      />
      <SelectField
        label={word('field.circuit')}
        value={circuit}
        onChange={setCircuit}
        options={circuits.map(({ id }) => ({ value: id, label: subjectName(briefing, 'circuit', id, word) }))}
      />
      <TextField
        label={word('console.words')}
        lang="cs"
        required
        maxLength={1000}
        data-initial-focus
        value={text}
        onChange={setText}
      />
      <RefusalAlert refusal={refusal} />
      <button className="button primary">{word('console.say')}</button>
    </Form>
  );
}
