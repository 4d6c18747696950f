import { Link } from 'react-router';
import { paths } from '../app/paths.ts';
import { useWord } from './useWord.ts';

export function AskLink() {
  const word = useWord();
  return (
    <section className="card stack join-form">
      <div className="stack">
        <h2>{word('ask.title')}</h2>
        <p className="soft small">{word('ask.teaser')}</p>
      </div>
      <Link className="button" to={paths.ask}>
        {word('ask.open')}
      </Link>
    </section>
  );
}
