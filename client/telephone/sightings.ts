import { exists, type TFunction } from 'i18next';
import type { ExerciseEvent } from '../../machines/exercise/events.ts';
import type { Briefing } from '../../machines/exercise/view.ts';
import type { Accident, TrainEvent } from '../../machines/railway/events.ts';
import { placeName, trainName } from '../connection/names.ts';

export function accidentText(t: TFunction, language: string, { kind, trains, km, speed }: Accident): string {
  return t('accident.report', {
    kind: t(`accident.${kind}`),
    trains: trains.join(', '),
    km: km.toLocaleString(language, { minimumFractionDigits: 3 }),
    speed: Math.round(speed),
  });
}

/** Only what has a wording under `sighting` is news, and passing a signal only when it was at stop. */
const isNews = (event: TrainEvent) =>
  exists(`sighting.${event.type}`) && !(event.type === 'head-passed-signal' && event.aspect === 'proceed');

/** What was seen from the window, in a sentence; nothing for what the panel already shows. */
export function sightingText(t: TFunction, briefing: Briefing, recorded: ExerciseEvent): string | undefined {
  const located = (place: string, text: string) =>
    place === briefing.seat ? text : `${placeName(briefing, place)}: ${text}`;
  if (recorded.type === 'dispatched') {
    return located(recorded.post, t('sighting.dispatched', { train: trainName(briefing, recorded.train) }));
  }
  if (recorded.type !== 'railway' || !('train' in recorded.event) || !isNews(recorded.event))
    return undefined;
  const { event } = recorded;
  const signal = briefing.drawing.signals.find(({ id }) => 'signal' in event && id === event.signal)?.name;
  const barriers = 'barriers' in event && t(`barriers.${event.barriers}`);
  const replace = { ...event, train: trainName(briefing, event.train), signal: signal ?? '', barriers };
  return located(event.place, t(`sighting.${event.type}`, { replace }));
}
