import { PenLine } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { type Draft, FORMS } from '../../../machines/procedures/written-orders/forms.ts';
import { useLanguage } from '../../app/language.ts';
import { useWords } from '../../app/useWords.ts';
import { blankDraft } from '../../orders/drafts.ts';
import { OrderText } from '../../orders/OrderText.tsx';
import { Paper } from '../../orders/Paper.tsx';
import type { TaskProps } from './props.ts';
import { SceneLine } from './Scene.tsx';

export function OrderTask({
  prompt: { scene, train, circumstances, line },
  response,
  onChange,
  marking,
}: TaskProps<'order'>) {
  const { t } = useTranslation();
  const word = useWords('study');
  const language = useLanguage();
  const draft = response && 'draft' in response ? response.draft : undefined;
  const write = onChange && ((changed: Draft) => onChange({ draft: changed }));
  return (
    <>
      <SceneLine scene={scene} />
      <p>{circumstances.map((text) => text[language]).join(' ')}</p>
      <p className="task-ask">{word('task.write', { train })}</p>
      {write && (
        <div className="segmented" role="group" aria-label={t('written.form')}>
          {FORMS.map((form) => (
            <button
              key={form}
              type="button"
              className="button"
              aria-pressed={form === draft?.form}
              onClick={() => form !== draft?.form && write(blankDraft(form, train))}
            >
              {form}
            </button>
          ))}
        </div>
      )}
      {draft && (
        <Paper briefing={line} draft={draft} onChange={write}>
          <span lang="cs">
            Sepsal: <span className="ink">{draft.signed ? scene.surname : '.....'}</span>
          </span>
          {write && !draft.signed && (
            <button type="button" className="button" onClick={() => write({ ...draft, signed: true })}>
              <PenLine /> {t('written.sign')}
            </button>
          )}
        </Paper>
      )}
      {marking && 'draft' in marking.solution && (
        <div className="callout" data-tone="good">
          <b>{word('task.modelDraft', { form: marking.solution.draft.form })}</b>
          <OrderText briefing={line} draft={marking.solution.draft} />
        </div>
      )}
    </>
  );
}
