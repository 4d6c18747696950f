import type { Article } from '../../machines/study/rulebook/copy.ts';
import { useWord } from './useWord.ts';

export function FullText({ articles, open }: { articles: Article[]; open?: boolean }) {
  const word = useWord();
  return articles.map(({ number, text }) => (
    <details key={number} className="ask-full-text" open={open}>
      <summary>{word('ask.full-text', { number })}</summary>
      <div className="stack" lang="cs">
        {text.split('\n').map((paragraph, index) => (
          <p key={index}>{paragraph}</p>
        ))}
      </div>
    </details>
  ));
}
