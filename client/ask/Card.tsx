import type { CardView } from '../../machines/study/search/answer.ts';
import { useLanguage } from '../app/language.ts';
import { FullText } from './FullText.tsx';
import { CardLinks, Citation } from './Headings.tsx';
import { LessonLink } from './LessonLink.tsx';
import { PlaceLink } from './places.tsx';
import { useWord } from './useWord.ts';

interface Props {
  card: CardView;
  /** The best answer shows its wordings, and a card on its own page shows everything. */
  detail: 'brief' | 'wordings' | 'all';
}

export function Card({ card, detail }: Props) {
  const word = useWord();
  const language = useLanguage();
  const { id, title, text, topic, enforced, wordings, related, lesson, fullText } = card;
  return (
    <article className="card stack ask-card">
      <h2>
        {detail === 'all' ? (
          title[language]
        ) : (
          <PlaceLink to={{ view: 'card', key: id }}>{title[language]}</PlaceLink>
        )}
      </h2>
      <div className="row wrap">
        <Citation of={card} />
        <span className={enforced ? 'badge' : 'soft small'} data-tone="good">
          {word(enforced ? 'ask.enforced' : 'ask.explained')}
        </span>
        {topic && (
          <PlaceLink to={{ view: 'topic', key: topic.id }} className="ask-link small">
            {topic.title[language]}
          </PlaceLink>
        )}
      </div>
      <p className="ask-text">{text[language].trim()}</p>
      {wordings.length > 0 && (
        <details open={detail !== 'brief'}>
          <summary>{word('ask.wordings')}</summary>
          <dl className="stack">
            {wordings.map((wording) => (
              <div key={wording.kind} className="callout">
                <dt className="soft small">{wording.title[language]}</dt>
                <dd lang="cs">
                  <q>{wording.example}</q>
                  {detail === 'all' && <p className="soft small">{wording.pattern}</p>}
                </dd>
              </div>
            ))}
          </dl>
        </details>
      )}
      <FullText articles={fullText} open={detail === 'all'} />
      {related.length > 0 && (
        <details open={detail === 'all'}>
          <summary>{word('ask.related')}</summary>
          <CardLinks cards={related} />
        </details>
      )}
      {lesson && <LessonLink id={lesson} />}
    </article>
  );
}
