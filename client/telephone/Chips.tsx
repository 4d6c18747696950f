import { useTranslation } from 'react-i18next';
import type { Completion, CompletionOption } from '../../machines/phrases/phrasebook.ts';
import { useLanguage } from '../app/language.ts';

interface Props {
  completion: Completion;
  /** The one that continues the coach's wording. It goes first, where it needs no scrolling. */
  cued?: CompletionOption;
  onChoose: (text: string) => void;
}

export function Chips({ completion: { options, toType, complete }, cued, onChoose }: Props) {
  const { t } = useTranslation();
  const language = useLanguage();
  const ordered = options.toSorted((a, b) => Number(b === cued) - Number(a === cued));
  const note = complete
    ? t('talk.complete')
    : toType.length > 0
      ? t('talk.toType', { what: toType.map((label) => label[language]).join(' / ') })
      : options.length === 0 && t('talk.noWording');
  return (
    <div className="chips" role="group" aria-label={t('talk.chips')}>
      {ordered.map((option) => (
        <button
          key={option.text}
          type="button"
          className="button chip"
          data-cue={option === cued || undefined}
          onClick={() => onChoose(option.text)}
        >
          <span lang="cs">{option.label}</span> {language === 'en' && <small>{option.hint}</small>}
        </button>
      ))}
      {note && <p className="soft small">{note}</p>}
    </div>
  );
}
