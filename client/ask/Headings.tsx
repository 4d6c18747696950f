import { Signpost } from 'lucide-react';
import type { CardHeading, Heading } from '../../machines/study/search/answer.ts';
import { citationOf } from '../../machines/study/search/citation-text.ts';
import { useLanguage } from '../app/language.ts';
import { PlaceLink } from './places.tsx';
import { useWord } from './useWord.ts';

export function Citation({ of }: { of: Omit<CardHeading, 'id' | 'title'> }) {
  const text = citationOf(of, useLanguage(), useWord());
  return text && <span className="badge">{text}</span>;
}

export function CardLinks({ cards }: { cards: CardHeading[] }) {
  const language = useLanguage();
  return (
    <ul className="ask-links">
      {cards.map((card) => (
        <li key={card.id}>
          <PlaceLink to={{ view: 'card', key: card.id }}>{card.title[language]}</PlaceLink>
          <Citation of={card} />
        </li>
      ))}
    </ul>
  );
}

export function GuideLinks({ heading, guides }: { heading: string; guides: Heading[] }) {
  const language = useLanguage();
  if (guides.length === 0) return null;
  return (
    <section className="card stack">
      <h2>{heading}</h2>
      <ul className="ask-links ask-columns">
        {guides.map(({ id, title }) => (
          <li key={id} className="ask-guide-link">
            <Signpost />
            <PlaceLink to={{ view: 'guide', key: id }}>{title[language]}</PlaceLink>
          </li>
        ))}
      </ul>
    </section>
  );
}
