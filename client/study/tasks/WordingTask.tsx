import { useLanguage } from '../../app/language.ts';
import { useWords } from '../../app/useWords.ts';
import type { TaskProps } from './props.ts';
import { Said, SceneLine } from './Scene.tsx';

/** Their values are codes, which the catalogue puts into words. */
const CODED = ['movement', 'way', 'result', 'postKind', 'system', 'boxKind'];

export function WordingTask({
  prompt: { scene, title, facts, talk },
  response,
  onChange,
  marking,
}: TaskProps<'wording'>) {
  const word = useWords('study');
  const language = useLanguage();
  return (
    <>
      <SceneLine scene={scene} />
      {talk.map((line) => (
        <p key={line.at} className="callout">
          <Said line={line} />
        </p>
      ))}
      <p className="task-ask">{word('task.say', { title: title[language] })}</p>
      <dl className="task-facts">
        {Object.entries(facts).map(([fact, value = '']) => (
          <div key={fact} data-tone={marking?.wrongFacts?.includes(fact) ? 'bad' : undefined}>
            <dt>{word(`fact.${fact}`)}</dt>
            <dd>{CODED.includes(fact) ? word(`factValue.${value}`) : value}</dd>
          </div>
        ))}
      </dl>
      <label className="field">
        <span>{word('task.yourWords')}</span>
        <textarea
          className="input"
          lang="cs"
          rows={3}
          maxLength={1000}
          autoCorrect="off"
          spellCheck={false}
          readOnly={!onChange}
          value={response && 'text' in response ? response.text : ''}
          onChange={(event) => onChange?.({ text: event.target.value })}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return;
            event.preventDefault();
            event.currentTarget.form?.requestSubmit();
          }}
        />
      </label>
      {!!marking?.wrongFacts?.length && (
        <p>
          {word('task.wrongFacts', {
            list: marking.wrongFacts.map((fact) => word(`fact.${fact}`)).join(', '),
          })}
        </p>
      )}
      {marking && 'text' in marking.solution && (
        <p className="callout" data-tone="good">
          {word('task.model')} <q lang="cs">{marking.solution.text}</q>
        </p>
      )}
    </>
  );
}
