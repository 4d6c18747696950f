import { Search } from 'lucide-react';
import { type SyntheticEvent, useState } from 'react';
import { LONGEST_QUESTION } from '../../machines/study/search/answer.ts';
import { CONTENTS, type Place } from './places.tsx';
import { useWord } from './useWord.ts';

export function QuestionForm({ place, go }: { place: Place; go: (place: Place) => void }) {
  const word = useWord();
  const asked = place.view === 'answer' ? place.key : '';
  // What was typed gives way when another question is shown.
  const [draft, setDraft] = useState({ asked, text: asked });
  if (draft.asked !== asked) setDraft({ asked, text: asked });

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    const key = draft.text.trim();
    go(key === '' ? CONTENTS : { view: 'answer', key });
  }

  return (
    <form className="row" role="search" onSubmit={submit}>
      <input
        className="input grow"
        type="search"
        enterKeyHint="search"
        data-initial-focus
        autoFocus={place.view === 'contents'}
        aria-label={word('ask.label')}
        placeholder={word('ask.label')}
        maxLength={LONGEST_QUESTION}
        value={draft.text}
        onChange={(event) => setDraft({ asked, text: event.target.value })}
      />
      <button className="button primary">
        <Search /> {word('ask.submit')}
      </button>
    </form>
  );
}
