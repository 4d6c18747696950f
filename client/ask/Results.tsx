import type { Answer } from '../../machines/study/search/answer.ts';
import { Card } from './Card.tsx';
import { FullText } from './FullText.tsx';
import { GuideLinks } from './Headings.tsx';
import { useWord } from './useWord.ts';

export function Results({ answer: { cards, guides, passages, vacant, nonexistent } }: { answer: Answer }) {
  const word = useWord();
  const notes = [
    ...vacant.map((number) => word('ask.vacant', { number })),
    ...nonexistent.map((number) => word('ask.nonexistent', { number })),
  ];
  if (notes.length + cards.length + passages.length === 0) notes.push(word('ask.nothing'));
  return (
    <>
      {notes.map((note) => (
        <p key={note} className="callout" data-tone="warn" role="status">
          {note}
        </p>
      ))}
      {cards.length > 0 && (
        <p className="visually-hidden" role="status">
          {word('ask.found', { number: cards.length })}
        </p>
      )}
      {cards[0] && <Card card={cards[0]} detail="wordings" />}
      <GuideLinks heading={word('guide.one')} guides={guides} />
      {cards.slice(1).map((card) => (
        <Card key={card.id} card={card} detail="brief" />
      ))}
      {passages.length > 0 && (
        <section className="card stack">
          <h2>{word('ask.passages')}</h2>
          <FullText articles={passages} open={cards.length === 0} />
        </section>
      )}
    </>
  );
}
