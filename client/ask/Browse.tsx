import type { Contents } from '../../machines/study/search/answer.ts';
import { useLanguage } from '../app/language.ts';
import { RefusalAlert } from '../ui/RefusalText.tsx';
import { CardLinks, GuideLinks } from './Headings.tsx';
import { PlaceLink } from './places.tsx';
import { useWord } from './useWord.ts';

const EXAMPLES = [1, 2, 3, 4];

export function Examples() {
  const word = useWord();
  return (
    <div className="row wrap">
      <span className="soft">{word('ask.try')}:</span>
      {EXAMPLES.map((number) => word(`ask.example.${number}`)).map((question) => (
        <PlaceLink key={question} to={{ view: 'answer', key: question }} className="button">
          {question}
        </PlaceLink>
      ))}
    </div>
  );
}

export function Browse({ contents: { topics, guides } }: { contents: Contents }) {
  const word = useWord();
  const language = useLanguage();
  return (
    <>
      <GuideLinks heading={word('guide.all')} guides={guides} />
      <section className="card stack">
        <h2>{word('ask.topics')}</h2>
        <ul className="ask-links ask-columns">
          {topics.map(({ id, title, cards }) => {
            const articles = cards.flatMap((card) => card.articles);
            const list = `${Math.min(...articles)}–${Math.max(...articles)}`;
            return (
              <li key={id}>
                <PlaceLink to={{ view: 'topic', key: id }}>{title[language]}</PlaceLink>
                {articles.length > 0 && <span className="badge">{word('ask.articles', { list })}</span>}
              </li>
            );
          })}
        </ul>
      </section>
    </>
  );
}

export function TopicCards({ contents, id }: { contents: Contents; id: string }) {
  const language = useLanguage();
  const topic = contents.topics.find((candidate) => candidate.id === id);
  if (!topic) return <RefusalAlert refusal={{ code: 'not-found' }} />;
  return (
    <section className="card stack">
      <h2>{topic.title[language]}</h2>
      <CardLinks cards={topic.cards} />
    </section>
  );
}
