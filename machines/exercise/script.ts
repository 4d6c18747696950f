import { z } from 'zod';
import type { Path, Problems } from '../common/checked.ts';
import { idSchema, labelSchema, minutesSchema, timeOfDaySchema } from '../common/schemas.ts';
import type { Seconds } from '../common/time.ts';
import type { Layout } from '../railway/layout/model.ts';
import type { Timetable } from '../railway/timetable.ts';
import { trainNumberSchema } from './timetable-schema.ts';

const at = timeOfDaySchema;

export const scriptSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('train-defect'), at, train: trainNumberSchema, minutes: minutesSchema }),
  z.strictObject({
    type: z.literal('wagons'),
    at,
    until: timeOfDaySchema.optional(),
    station: idSchema,
    track: labelSchema,
    length: z.number().min(10).max(1000),
    end: z.enum(['low', 'high']),
  }),
  z.strictObject({ type: z.literal('shunting'), at, box: idSchema, minutes: minutesSchema }),
]);

export type ScriptedEvent = z.output<typeof scriptSchema>;

/** Checks what each event refers to, and places its times in the shift. */
export function buildScript(
  events: ScriptedEvent[],
  layout: Layout,
  timetable: Timetable,
  inShift: (time: Seconds) => Seconds,
  problems: Problems,
): ScriptedEvent[] {
  return events.map((event, index) => {
    const path = (key: string): Path => ['script', index, key];
    if (event.type === 'train-defect' && !timetable.services.has(event.train)) {
      problems.add(
        path('train'),
        `There is no train ${event.train}.`,
        `Vlak ${event.train} v jízdním řádu není.`,
      );
    }
    if (event.type === 'shunting' && !layout.boxes.has(event.box)) {
      problems.add(
        path('box'),
        `"${event.box}" is not a switchman's box.`,
        `„${event.box}“ není stanoviště výhybkáře.`,
      );
    }
    if (event.type !== 'wagons') return { ...event, at: inShift(event.at) };
    const track = layout.stations.get(event.station)?.tracks.find((edge) => edge.track === event.track);
    if (!track || event.length + 30 > track.length) {
      problems.add(
        path('track'),
        `"${event.station}" has no track ${event.track} that holds ${event.length} m of wagons.`,
        `Stanice „${event.station}“ nemá kolej ${event.track}, na kterou se vejde ${event.length} m vozů.`,
      );
    }
    return {
      ...event,
      at: inShift(event.at),
      until: event.until === undefined ? undefined : inShift(event.until),
    };
  });
}
