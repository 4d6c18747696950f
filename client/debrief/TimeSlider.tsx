import { Bookmark } from 'lucide-react';
import { formatClock, formatMinute, type Seconds } from '../../machines/common/time.ts';
import type { ExerciseEvent } from '../../machines/exercise/events.ts';
import { useWords } from '../app/useWords.ts';

interface Props {
  from: Seconds;
  until: Seconds;
  at: Seconds;
  /** Its bookmarks can be jumped to. */
  events: ExerciseEvent[];
  onChange: (at: Seconds) => void;
}

export function TimeSlider({ from, until, at, events, onChange }: Props) {
  const word = useWords('teaching');
  const bookmarks = events.flatMap((event) =>
    event.type === 'intervened' && event.intervention.type === 'bookmark'
      ? [{ ...event.intervention, at: event.at }]
      : [],
  );
  return (
    <div className="stack grow">
      <div className="row">
        <input
          className="grow time-slider"
          type="range"
          {...{ min: Math.floor(from), max: Math.ceil(until), value: Math.ceil(at) }}
          aria-label={word('replay.time')}
          aria-valuetext={formatClock(at)}
          onChange={(event) => onChange(Math.min(until, Number(event.target.value)))}
        />
        <b className="slider-clock">{formatClock(at)}</b>
      </div>
      {bookmarks.length > 0 && (
        <div className="row wrap">
          {bookmarks.map((bookmark, index) => (
            <button
              key={index}
              type="button"
              className="button bookmark"
              onClick={() => onChange(bookmark.at)}
            >
              <Bookmark /> {formatMinute(bookmark.at)} {bookmark.note}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
