import { type ReactNode, useCallback } from 'react';
import { useLoaded } from '../connection/useLoaded.ts';
import { RefusalAlert } from '../ui/RefusalText.tsx';
import { useWord } from './useWord.ts';

interface Props<Value> {
  load: (id: string) => Promise<Value>;
  id?: string;
  children: (value: Value) => ReactNode;
}

/** Shows what `load` brings, or why it could not. */
export function Fetched<Value>({ load, id = '', children }: Props<Value>) {
  const word = useWord();
  const { value, refusal, reload } = useLoaded(useCallback(() => load(id), [load, id]));
  if (value !== undefined) return children(value);
  if (!refusal) return <p className="soft">{word('ask.loading')}</p>;
  return (
    <div className="row wrap">
      <RefusalAlert refusal={refusal} />
      {refusal.code !== 'not-found' && (
        <button className="button" onClick={reload}>
          {word('ask.retry')}
        </button>
      )}
    </div>
  );
}
