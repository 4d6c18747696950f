import './rules.css';
import { useTranslation } from 'react-i18next';
import type { Reading } from '../../machines/phrases/message.ts';
import { useLanguage } from '../app/language.ts';
import { Articles } from './Articles.tsx';

/** What was typed, word by word against the required form. */
export function WordingMiss({ reading: { comparison, problems, articles } }: { reading: Reading }) {
  const { t } = useTranslation();
  const language = useLanguage();
  return (
    <div className="stack finding">
      <p className="word-comparison" lang="cs">
        {comparison.map(({ status, said, expected }, index) => (
          <span key={index} data-status={status} title={status === 'same' ? undefined : t(`word.${status}`)}>
            {status === 'same' ? (
              said
            ) : (
              <>
                {said && <del>{said}</del>} {expected && <ins>{expected}</ins>}
              </>
            )}
          </span>
        ))}
      </p>
      <p className="small">
        {problems.map((problem) => problem.message[language]).join(' ')} <Articles articles={articles} />
      </p>
    </div>
  );
}
