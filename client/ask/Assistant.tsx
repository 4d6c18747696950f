import './ask.css';
import { ArrowLeft, List } from 'lucide-react';
import { Browse, Examples, TopicCards } from './Browse.tsx';
import { Card } from './Card.tsx';
import { Fetched } from './Fetched.tsx';
import { GuideWalk } from './GuideWalk.tsx';
import { CONTENTS, type Place, PlaceLink } from './places.tsx';
import { QuestionForm } from './QuestionForm.tsx';
import { loadAnswer, loadCard, loadContents, loadGuide } from './requests.ts';
import { Results } from './Results.tsx';
import { useWord } from './useWord.ts';

interface Props {
  place: Place;
  go: (place: Place) => void;
  back?: () => void;
}

/** All that the screen and the pane share. */
export function Assistant({ place, go, back }: Props) {
  const word = useWord();
  return (
    <>
      <QuestionForm place={place} go={go} />
      {place.view === 'contents' ? (
        <Examples />
      ) : (
        <nav className="row ask-trail">
          {back && (
            <button className="ask-link row" onClick={back}>
              <ArrowLeft /> {word('ask.back')}
            </button>
          )}
          <PlaceLink to={CONTENTS} className="ask-link row">
            <List /> {word('ask.contents')}
          </PlaceLink>
        </nav>
      )}
      <p className="soft small">{word('ask.provenance')}</p>
      <View key={`${place.view} ${place.key}`} place={place} />
    </>
  );
}

function View({ place: { view, key } }: { place: Place }) {
  switch (view) {
    case 'contents':
      return <Fetched load={loadContents}>{(contents) => <Browse contents={contents} />}</Fetched>;
    case 'topic':
      return (
        <Fetched load={loadContents}>{(contents) => <TopicCards contents={contents} id={key} />}</Fetched>
      );
    case 'answer':
      return (
        <Fetched load={loadAnswer} id={key}>
          {(answer) => <Results answer={answer} />}
        </Fetched>
      );
    case 'card':
      return (
        <Fetched load={loadCard} id={key}>
          {(card) => <Card card={card} detail="all" />}
        </Fetched>
      );
    case 'guide':
      return (
        <Fetched load={loadGuide} id={key}>
          {(guide) => <GuideWalk guide={guide} />}
        </Fetched>
      );
  }
}
