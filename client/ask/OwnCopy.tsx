import { type ChangeEvent, useState } from 'react';
import type { Refusal } from '../../machines/exercise/view.ts';
import { describeImport } from '../../machines/study/rulebook/report-text.ts';
import { useLanguage } from '../app/language.ts';
import { refusalOf } from '../connection/http.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { RefusalAlert, RefusalText } from '../ui/RefusalText.tsx';
import { loadCopyStatus, type Upload, uploadCopy } from './requests.ts';
import { useWord } from './useWord.ts';

export function OwnCopy() {
  const word = useWord();
  const { value: status, reload } = useLoaded(loadCopyStatus);
  const [outcome, setOutcome] = useState<Upload | { refusal: Refusal } | 'busy'>();

  async function upload({ target }: ChangeEvent<HTMLInputElement>) {
    const file = target.files?.[0];
    if (!file) return;
    setOutcome('busy');
    setOutcome(await uploadCopy(file).catch((error: unknown) => ({ refusal: refusalOf(error) })));
    // The same file may be chosen again once it has been corrected.
    target.value = '';
    reload();
  }

  if (!status) return null;
  return (
    <section className="card stack">
      <h2>{word('rulebook.title')}</h2>
      <p className="soft">{word('rulebook.lead')}</p>
      {status.copy && <p>{word('rulebook.stored', status.copy)}</p>}
      {status.fault && (
        <p className="callout" data-tone="warn">
          {word(`rulebook.fault.${status.fault}`)}
        </p>
      )}
      {status.mayReplace ? (
        <label className="button ask-upload">
          {word(outcome === 'busy' ? 'ask.loading' : 'rulebook.choose')}
          <input className="visually-hidden" type="file" onChange={(event) => void upload(event)} />
        </label>
      ) : (
        <p>
          <RefusalText refusal={{ code: 'rulebook-local-only' }} />
        </p>
      )}
      {outcome && outcome !== 'busy' && <Outcome outcome={outcome} />}
    </section>
  );
}

function Outcome({ outcome }: { outcome: Upload | { refusal: Refusal } }) {
  const word = useWord();
  const language = useLanguage();
  if ('refusal' in outcome) return <RefusalAlert refusal={outcome.refusal} />;
  const imported = 'report' in outcome;
  const lines = imported
    ? describeImport(outcome.report, word)
    : outcome.faults.map(
        ({ line, message }) => `${line ? word('rulebook.line', { line }) : ''} ${message[language]}`,
      );
  return (
    <div className="callout stack" data-tone={imported ? 'good' : 'bad'} role={imported ? 'status' : 'alert'}>
      {lines.map((line) => (
        <p key={line}>{line}</p>
      ))}
    </div>
  );
}
