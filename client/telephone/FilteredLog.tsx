import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { ExerciseEvent } from '../../machines/exercise/events.ts';
import type { Briefing } from '../../machines/exercise/view.ts';
import { PostOptions } from '../ui/PostOptions.tsx';
import { Log } from './Log.tsx';

/** The post spoke, could hear it, or saw it. */
function concerns(post: string, event: ExerciseEvent, { circuits }: Briefing): boolean {
  if (event.type === 'railway') return event.event.place === post;
  if ('post' in event && event.post === post) return true;
  return 'circuit' in event && circuits.some(({ id, posts }) => id === event.circuit && posts.includes(post));
}

function mentions(train: string, event: ExerciseEvent): boolean {
  if (event.type === 'said')
    return new RegExp(`\\b${train}\\b`).test(event.text) || event.reading?.fields.train === train;
  const happening = event.type === 'railway' ? event.event : event;
  return 'train' in happening && happening.train === train;
}

interface Props {
  briefing: Briefing;
  events: ExerciseEvent[];
  firstPost?: string;
}

/** Every conversation on the line, narrowed to a post or a train. */
export function FilteredLog({ briefing, events, firstPost }: Props) {
  const { t } = useTranslation();
  const [post, setPost] = useState(briefing.posts.find(({ id }) => id === firstPost)?.id ?? '');
  const [train, setTrain] = useState('');
  function shows(event: ExerciseEvent) {
    if (event.type === 'accident') return true;
    // What is seen from every window at once would drown the talk.
    if (!post && !train) return 'circuit' in event;
    return (!post || concerns(post, event, briefing)) && (!train || mentions(train, event));
  }
  return (
    <>
      <div className="pane-head log-filter">
        <p className="eyebrow grow">{t('telephone.title')}</p>
        <select
          className="input"
          aria-label={t('setup.post')}
          value={post}
          onChange={(event) => setPost(event.target.value)}
        >
          <option value="">{t('telephone.allPosts')}</option>
          <PostOptions posts={briefing.posts} />
        </select>
        <select
          className="input"
          aria-label={t('timetable.train')}
          value={train}
          onChange={(event) => setTrain(event.target.value)}
        >
          <option value="">{t('telephone.allTrains')}</option>
          {briefing.timetable.map((listed) => (
            <option key={listed.train} value={listed.train}>
              {listed.category} {listed.train}
            </option>
          ))}
        </select>
      </div>
      <Log briefing={briefing} events={events} shows={shows} />
    </>
  );
}
