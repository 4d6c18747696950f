import './telephone.css';
import { BellRing, Eye, TriangleAlert } from 'lucide-react';
import { memo } from 'react';
import { useTranslation } from 'react-i18next';
import { formatMinute } from '../../machines/common/time.ts';
import type { ExerciseEvent } from '../../machines/exercise/events.ts';
import { INSTRUCTOR, type Briefing } from '../../machines/exercise/view.ts';
import { placeName } from '../connection/names.ts';
import { WordingMiss } from '../rules/WordingMiss.tsx';
import { useFollowEnd } from '../ui/useFollowEnd.ts';
import { useTail } from '../ui/useTail.tsx';
import { circuitKind, circuitName } from './circuit-name.ts';
import { SaidGloss } from './Gloss.tsx';
import { accidentText, isSighting, sightingText } from './sightings.ts';

const PAGE = 120;

const isNews = (event: ExerciseEvent) => 'circuit' in event || event.type === 'accident' || isSighting(event);

interface Props {
  briefing: Briefing;
  events: ExerciseEvent[];
  /** Left out, everything is shown. */
  shows?: (event: ExerciseEvent) => boolean;
}

/** Talk, bells and what is seen from the window, in the order they came. */
export function Log({ briefing, events, shows }: Props) {
  const { t } = useTranslation();
  const box = useFollowEnd();
  const { tail, more } = useTail(events, PAGE, (event) => (!shows || shows(event)) && isNews(event));
  return (
    <div ref={box} className="pane-body" role="log" aria-label={t('debrief.transcript')} tabIndex={0}>
      <div>
        {more}
        <ol className="log" data-empty={t('telephone.silent')}>
          {tail.map(([index, event]) => (
            <Entry key={index} briefing={briefing} event={event} />
          ))}
        </ol>
      </div>
    </div>
  );
}

const Entry = memo(function Entry({ briefing, event }: { briefing: Briefing; event: ExerciseEvent }) {
  const { t, i18n } = useTranslation();
  if (event.type === 'said' || event.type === 'rang') return <Call briefing={briefing} call={event} />;
  const accident = event.type === 'accident';
  const text = accident ? accidentText(t, i18n.language, event.accident) : sightingText(t, briefing, event);
  if (!text) return null;
  return (
    <li data-kind={accident ? 'accident' : 'sighting'}>
      <time>{formatMinute(event.at)}</time>
      <p className="row">
        {accident ? <TriangleAlert /> : <Eye />} {text}
      </p>
    </li>
  );
});

function Call({ briefing, call }: { briefing: Briefing; call: Extract<ExerciseEvent, { circuit: string }> }) {
  const { t } = useTranslation();
  const own = call.post === briefing.seat;
  const speaker = placeName(briefing, call.post);
  const circuit = briefing.circuits.find(({ id }) => id === call.circuit);
  // A station has one circuit to its boxes and one radio, which need no name at its own desk.
  const local = circuit?.kind === 'station' || circuit?.kind === 'radio';
  const whose =
    circuit && !(local && circuit.posts.includes(briefing.seat)) && circuitName(briefing, circuit);
  const reading = call.type === 'said' ? call.reading : undefined;
  // Catching a colleague's slip is the trainee's own job.
  const showsMiss = reading?.attempt && reading.problems.length > 0 && (own || briefing.seat === INSTRUCTOR);
  return (
    <li data-kind={own ? 'own' : 'call'}>
      <time>{formatMinute(call.at)}</time>
      <div>
        <p className="log-speaker">
          <b>{own ? t('telephone.you') : speaker}</b>{' '}
          {circuit && (
            <span className="soft">
              · {circuitKind(briefing, circuit)} {whose !== speaker && whose}
            </span>
          )}
        </p>
        {call.type === 'rang' ? (
          <p className="row">
            <BellRing /> {t(`ring.${call.pattern}.name`)}
            {briefing.settings.mode !== 'exam' && `: ${t(`ring.${call.pattern}.meaning`)}`}
          </p>
        ) : (
          <p className="log-words">
            <span lang="cs">{call.text}</span>
            <SaidGloss briefing={briefing} said={call} />
          </p>
        )}
        {showsMiss && (
          <div className="callout" data-tone={reading.valid ? 'plain' : 'warn'}>
            <WordingMiss reading={reading} />
          </div>
        )}
      </div>
    </li>
  );
}
