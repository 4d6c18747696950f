import { useEffect } from 'react';
import { useLocation, useNavigate, useParams, useSearchParams } from 'react-router';
import { Page } from '../ui/Page.tsx';
import { Assistant } from './Assistant.tsx';
import { OwnCopy } from './OwnCopy.tsx';
import { addressOf, CONTENTS, type Place } from './places.tsx';
import { useWord } from './useWord.ts';

function usePlace(): Place {
  const [view, key] = (useParams()['*'] ?? '').split('/');
  const question = useSearchParams()[0].get('q')?.trim();
  if (key && (view === 'card' || view === 'topic' || view === 'guide')) return { view, key };
  return question ? { view: 'answer', key: question } : CONTENTS;
}

export function AskScreen() {
  const word = useWord();
  const place = usePlace();
  const navigate = useNavigate();
  const { key: visit } = useLocation();
  useEffect(() => void scrollTo(0, 0), [visit]);
  // The router calls the first visit of a tab "default"; there is nothing of ours before it.
  const back = visit === 'default' ? undefined : () => void navigate(-1);
  return (
    <Page title={place.view === 'answer' ? place.key : word('ask.title')}>
      <div className="ask stack">
        <h1>{word('ask.title')}</h1>
        {place.view === 'contents' && <p className="soft">{word('ask.lead')}</p>}
        <Assistant place={place} go={(next) => void navigate(addressOf(next))} back={back} />
        {place.view === 'contents' && <OwnCopy />}
      </div>
    </Page>
  );
}
