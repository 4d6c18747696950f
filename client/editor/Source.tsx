import { useMemo, useState } from 'react';
import type { EditorFault } from '../../machines/editor/protocol.ts';
import type { ScenarioTexts } from '../../machines/exercise/protocol.ts';
import { useLanguage } from '../app/language.ts';
import { useWords } from '../app/useWords.ts';
import { CodeEditor } from './CodeEditor.tsx';

type Name = keyof ScenarioTexts;

interface Props {
  texts: ScenarioTexts;
  faults: EditorFault[];
  sound: boolean;
  onChange: (texts: ScenarioTexts) => void;
}

/** The YAML, with each fault at its line. */
export function Source({ texts, faults, sound, onChange }: Props) {
  const word = useWords('teaching');
  const language = useLanguage();
  const [view, setView] = useState<{ name: Name; line?: { line: number } }>({ name: 'scenario' });
  const names = (['scenario', 'layout'] as const).filter((each) => texts[each] !== undefined);
  const name = names.includes(view.name) ? view.name : 'scenario';
  const own = useMemo(
    () =>
      faults
        .filter(({ document }) => document === name)
        .map(({ line, message }) => ({ line, message: message[language] })),
    [faults, name, language],
  );
  return (
    <section className="pane editor-source" aria-label="YAML">
      <div className="pane-head tab-list">
        {names.map((each) => (
          <button
            key={each}
            className="tab"
            aria-pressed={each === name}
            data-state={each === name ? 'active' : undefined}
            onClick={() => setView({ name: each })}
          >
            {word(`editor.${each}Yaml`)}
          </button>
        ))}
      </div>
      <CodeEditor
        key={name}
        label={word(`editor.${name}Yaml`)}
        text={texts[name] ?? ''}
        faults={own}
        reveal={view.line}
        onChange={(text) => onChange({ ...texts, [name]: text })}
      />
      <div
        className="pane-foot editor-faults"
        role="status"
        data-tone={faults.length > 0 ? 'bad' : sound ? 'good' : undefined}
      >
        {faults.length === 0 && word(sound ? 'editor.sound' : 'editor.checking')}
        {faults.map(({ document = 'scenario', line = 1, message }, index) => (
          <button key={index} onClick={() => setView({ name: document, line: { line } })}>
            <b>{word(`editor.${document}Line`, { line })}</b> {message[language]}
          </button>
        ))}
      </div>
    </section>
  );
}
