import { exists, type TFunction } from 'i18next';
import { formatRailwayTime } from '../../machines/common/time.ts';
import type { ExerciseEvent } from '../../machines/exercise/events.ts';
import type { Briefing } from '../../machines/exercise/view.ts';
import type { Accident, EquipmentEvent, RailwayEvent } from '../../machines/railway/events.ts';
import { lineName, placeName, trainName } from '../connection/names.ts';
import { faultText, lineNamed, stretchText } from '../post/notice-texts.ts';

export function accidentText(t: TFunction, language: string, { kind, trains, km, speed }: Accident): string {
  return t('accident.report', {
    kind: t(`accident.${kind}`),
    trains: trains.join(', '),
    km: km.toLocaleString(language, { minimumFractionDigits: 3 }),
    speed: Math.round(speed),
  });
}

const WORDED_EQUIPMENT = [
  'looked',
  'shunting',
  'consent',
  'signal-failed',
  'call-on',
  'fault',
  'route-inspected',
  'works',
  'restriction',
  'runaway',
  'skids',
  'line-cleared',
  'line-key',
  'permit-brought',
  'exclusion',
];
const WORDED_DEEDS = [
  'dispatched',
  'called-to-readiness',
  'passengers-warned',
  'order',
  'permit-sent',
  'incident-reported',
  'closing-ordered',
];

/** Only what has a wording under `sighting` is news, and passing a signal only when it was at stop. */
export function isSighting(recorded: ExerciseEvent): boolean {
  if (recorded.type !== 'railway')
    return (
      WORDED_DEEDS.includes(recorded.type) &&
      (recorded.type !== 'order' || recorded.order.state !== 'expired')
    );
  const { event } = recorded;
  if (event.type === 'head-passed-signal')
    return !event.byOrder && (event.aspect === 'stop' || event.aspect === 'shunt');
  if (event.type === 'runaway') return event.state !== 'entering';
  if (event.type === 'vehicles') return exists(`sighting.vehicles_${event.change}`);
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

/** The events whose wording depends only on a state, told apart by the key's suffix. */
function equipmentText(t: TFunction, briefing: Briefing, event: EquipmentEvent, signal = ''): string {
  const replace = {
    ...event,
    signal,
    line: 'line' in event && lineNamed(briefing, event.line),
    stretch: 'km' in event && event.km && stretchText(event.km),
    fault: event.type === 'fault' && faultText(t, briefing, { kind: event.fault, subject: event.subject }),
  };
  return t(`sighting.${event.type}`, { replace, context: variantOf(event) });
}

function variantOf(event: EquipmentEvent): string | undefined {
  if (event.type === 'works') return `${event.closure}-${event.state}`;
  if (event.type === 'route-inspected') return event.found;
  if (event.type === 'vehicles') return event.change;
  if (event.type === 'restriction') return event.speed ? undefined : 'lifted';
  if (event.type === 'call-on') return event.counter === undefined ? 'byHand' : undefined;
  if (event.type === 'line-key') return event.out ? undefined : 'back';
  return 'state' in event ? event.state : undefined;
}

function consequencesOf(t: TFunction, event: RailwayEvent): string[] {
  if (event.type === 'stopped-short')
    return (['fouls', 'offPlatform'] as const).flatMap((loss) =>
      event[loss] ? t(`sighting.${loss}`, { replace: event }) : [],
    );
  if (event.type !== 'train-tripped' || event.available === undefined) return [];
  const spare = event.available - event.beyond;
  return [
    t(spare < 0 ? 'sighting.beyondProtection' : 'sighting.withinProtection', {
      replace: { ...event, metres: Math.abs(spare) },
    }),
  ];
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
  const signal = 'signal' in event ? event.signal.slice(event.signal.lastIndexOf('/') + 1) : undefined;
  if (!('train' in event)) return equipmentText(t, briefing, event, signal);
  const barriers = 'barriers' in event && t(`barriers.${event.barriers}`);
  const replace = { ...event, train: trainName(briefing, event.train), signal: signal ?? '', barriers };
  const news = t(`sighting.${event.type}`, {
    replace,
    context: event.type === 'train-checked' && !event.whole ? 'divided' : undefined,
  });
  return [news, ...consequencesOf(t, event)].join(' ');
}

/** What was seen or done at a post, in a sentence. */
export function sightingText(t: TFunction, briefing: Briefing, recorded: ExerciseEvent): string | undefined {
  const located = (place: string, text?: string) =>
    place === briefing.seat || !place ? text : text && `${placeName(briefing, place)}: ${text}`;
  if (recorded.type === 'railway')
    return located(recorded.event.place, railwayText(t, briefing, recorded.event));
  if (recorded.type === 'order') {
    const { post, form, number, train, state } = recorded.order;
    return located(post, t(`sighting.order.${state}`, { form, number, train: trainName(briefing, train) }));
  }
  if (recorded.type === 'permit-sent')
    return located(recorded.post, t('sighting.permit-sent', { line: lineNamed(briefing, recorded.line) }));
  if (recorded.type === 'closing-ordered')
    return located(
      recorded.post,
      t('sighting.closing-ordered', { until: formatRailwayTime(recorded.until) }),
    );
  if (recorded.type === 'incident-reported') {
    const { report, details = '' } = recorded;
    const to = report.to.map((each) => t(`incident.recipient.${each}`)).join(', ');
    return located(
      recorded.post,
      `${t('sighting.incident-reported', { kind: t(`incident.kind.${report.kind}`), to })} ${details}`.trim(),
    );
  }
  if (recorded.type === 'mistake' || !('train' in recorded)) return undefined;
  const order = 'order' in recorded ? recorded.order : undefined;
  const replace = { train: trainName(briefing, recorded.train), text: order?.text };
  return located(recorded.post, t(`sighting.${recorded.type}`, { context: order?.given, replace }));
}
