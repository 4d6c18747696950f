import { Link } from 'react-router';
import type { WeakArticle } from '../../machines/study/practice/protocol.ts';
import { useLanguage } from '../app/language.ts';
import { paths } from '../app/paths.ts';
import { useWords } from '../app/useWords.ts';
import { Articles } from '../rules/Articles.tsx';
import { practiceOf } from './requests.ts';

export function WeakArticles({ weak, toPractise }: { weak: WeakArticle[]; toPractise?: boolean }) {
  const word = useWords('study');
  const language = useLanguage();
  if (weak.length === 0) return <p className="soft">{word('weak.none')}</p>;
  return (
    <ul className="ruled">
      {weak.map(({ article, card, misses, findings, drillable }) => (
        <li key={article} className="row wrap">
          <span className="grow">
            <Articles articles={[article]} />{' '}
            {card && <Link to={paths.card(card.id)}>{card.title[language]}</Link>}
            <small>
              {[misses && word('weak.misses', { misses }), findings && word('weak.findings', { findings })]
                .filter(Boolean)
                .join(' · ')}
            </small>
          </span>
          {toPractise && drillable && (
            <Link className="button" to={practiceOf({ article })}>
              {word('weak.practise')}
            </Link>
          )}
        </li>
      ))}
    </ul>
  );
}
