/** Seconds since the midnight before the shift began; a shift over midnight runs past 86,400. */
export type Seconds = number;

export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 24 * HOUR;

const twoDigits = (value: number) => String(value).padStart(2, '0');

/** The start of the minute that a station clock shows at `time`. */
export const wholeMinute = (time: Seconds): Seconds => Math.floor(time / MINUTE) * MINUTE;

export const nextWholeMinute = (time: Seconds): Seconds => Math.ceil(time / MINUTE) * MINUTE;

/** `07:05` */
export function formatMinute(time: Seconds): string {
  const ofDay = Math.floor(((time % DAY) + DAY) % DAY);
  return `${twoDigits(Math.floor(ofDay / HOUR))}:${twoDigits(Math.floor(ofDay / MINUTE) % 60)}`;
}

/** `07:05:09` */
export function formatClock(time: Seconds): string {
  return `${formatMinute(time)}:${twoDigits(Math.floor(time - wholeMinute(time)))}`;
}

/** `7.05`, as D2 writes a time. */
export function formatRailwayTime(time: Seconds): string {
  return formatMinute(time).replace(/^0/, '').replace(':', '.');
}

/** Reads `7:05`, `07.05`, `7,05` or `7:05:30` as a time of day. */
export function parseTimeOfDay(text: string): Seconds | undefined {
  const match = /^(\d{1,2})[.:,](\d{2})(?::(\d{2}))?$/.exec(text.trim());
  if (!match) return undefined;
  const [hours, minutes, seconds] = [Number(match[1]), Number(match[2]), Number(match[3] ?? 0)];
  return hours < 24 && minutes < 60 && seconds < 60 ? hours * HOUR + minutes * MINUTE + seconds : undefined;
}

/** The moment with this time of day that lies closest to `reference`. */
export function nearestMoment(timeOfDay: Seconds, reference: Seconds): Seconds {
  return timeOfDay + Math.round((reference - timeOfDay) / DAY) * DAY;
}

/** A time of day as the first such moment that is not long before `after`, so that runs may cross midnight. */
export const momentFrom = (timeOfDay: Seconds, after: Seconds, slack: Seconds): Seconds =>
  timeOfDay + Math.ceil((after - slack - timeOfDay) / DAY) * DAY;
