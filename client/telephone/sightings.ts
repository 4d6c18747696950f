import { exists, type TFunction } from 'i18next';
import type { ExerciseEvent } from '../../machines/exercise/events.ts';
import type { Briefing } from '../../machines/exercise/view.ts';
import type { Accident, RailwayEvent } from '../../machines/railway/events.ts';
import { lineName, placeName, trainName } from '../connection/names.ts';

export function accidentText(t: TFunction, language: string, { kind, trains, km, speed }: Accident): string {
  return t('accident.report', {
    kind: t(`accident.${kind}`),
    trains: trains.join(', '),
    km: km.toLocaleString(language, { minimumFractionDigits: 3 }),
    speed: Math.round(speed),
  });
}

const WORDED_EQUIPMENT = ['looked', 'shunting', 'consent', 'signal-failed', 'call-on'];

/** Only what has a wording under `sighting` is news, and passing a signal only when it was at stop. */
export function isSighting(recorded: ExerciseEvent): boolean {
  if (recorded.type !== 'railway')
    return ['dispatched', 'called-to-readiness', 'passengers-warned'].includes(recorded.type);
  const { event } = recorded;
  if (event.type === 'head-passed-signal') return event.aspect === 'stop' || event.aspect === 'shunt';
  return 'train' in event ? exists(`sighting.${event.type}`) : WORDED_EQUIPMENT.includes(event.type);
}

export function lookText(
  t: TFunction,
  briefing: Briefing,
  { track, found }: Extract<RailwayEvent, { type: 'looked' }>,
): string {
  const what = found.map(({ what, train }) =>
    train ? trainName(briefing, train) : t(`sighting.found.${what}`),
  );
  return t(found.length > 0 ? 'sighting.looked' : 'sighting.lookedClear', { track, what: what.join(', ') });
}

function railwayText(t: TFunction, briefing: Briefing, event: RailwayEvent): string | undefined {
  if (event.type === 'looked') return lookText(t, briefing, event);
  if (event.type === 'shunting') return t(`sighting.shunting.${event.state}`);
  if (event.type === 'consent') {
    const line = briefing.lines.find(({ id }) => id === event.line);
    const [holder, other] = [event.to, line?.ends.find((end) => end !== event.to)].map((end) =>
      placeName(briefing, end),
    );
    return t(`sighting.consent.${event.change}`, { line: line && lineName(briefing, line), holder, other });
  }
  const signal = briefing.drawing.signals.find(({ id }) => 'signal' in event && id === event.signal)?.name;
  if (event.type === 'signal-failed' || event.type === 'call-on')
    return t(`sighting.${event.type}`, { replace: { ...event, signal } });
  if (!('train' in event)) return undefined;
  const barriers = 'barriers' in event && t(`barriers.${event.barriers}`);
  const replace = { ...event, train: trainName(briefing, event.train), signal: signal ?? '', barriers };
  return t(`sighting.${event.type}`, { replace });
}

/** What was seen or done at a post, in a sentence. */
export function sightingText(t: TFunction, briefing: Briefing, recorded: ExerciseEvent): string | undefined {
  const located = (place: string, text?: string) =>
    place === briefing.seat ? text : text && `${placeName(briefing, place)}: ${text}`;
  if (recorded.type === 'railway')
    return located(recorded.event.place, railwayText(t, briefing, recorded.event));
  if (recorded.type === 'mistake' || !('train' in recorded)) return undefined;
  const order = 'order' in recorded ? recorded.order : undefined;
  const replace = { train: trainName(briefing, recorded.train), text: order?.text };
  return located(recorded.post, t(`sighting.${recorded.type}`, { context: order?.given, replace }));
}
