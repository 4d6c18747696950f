import { z } from 'zod';
import type { Path, Problems } from '../common/checked.ts';
import { idSchema, timeOfDaySchema } from '../common/schemas.ts';
import type { Seconds } from '../common/time.ts';
import type { Direction } from '../railway/drawing-types.ts';
import { isHandWorked, leaving, needsOffer, opposite, placeOf } from '../railway/layout/graph.ts';
import type { Layout, Line } from '../railway/layout/model.ts';
import { CATEGORIES, type Service, type Timetable, type Underway } from '../railway/timetable.ts';
import { fromKmh } from '../railway/units.ts';
import { trainNumberSchema } from './timetable-schema.ts';

const LIGHT_ENGINE = { length: 30, speed: fromKmh(40), acceleration: 0.4, braking: 0.5 };
/** It stands at least this far inside the line, in kilometres. */
const CLEAR_OF_SIGNALS = 0.1;

const where = { line: idSchema, km: z.number(), at: timeOfDaySchema };

export const underwaySchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('shunt'), ...where, to: idSchema.optional() }),
  z.strictObject({
    kind: z.literal('banker'),
    ...where,
    to: idSchema,
    number: trainNumberSchema,
    behind: trainNumberSchema,
  }),
  z.strictObject({ kind: z.literal('siding-train'), ...where, number: trainNumberSchema }),
]);
type UnderwayDocument = z.output<typeof underwaySchema>;

interface Shift {
  layout: Layout;
  timetable: Timetable;
  inShift: (timeOfDay: Seconds) => Seconds;
}

export const lightEngine = (
  number: string,
  category: Service['category'],
  direction: Direction,
  destination?: string,
): Service => ({
  number,
  category,
  direction,
  rank: CATEGORIES.length,
  passenger: false,
  carriesStaff: false,
  vehicle: LIGHT_ENGINE,
  calls: destination ? [{ place: destination, passes: false }] : [],
  legs: [],
});

/** Builds the movements that are out on the lines at the start, and adds them to the timetable's services. */
export function buildUnderway(
  documents: UnderwayDocument[],
  { layout, timetable, inShift }: Shift,
  problems: Problems,
): Underway[] {
  const numberOf = (document: UnderwayDocument) => ('number' in document ? document.number : 'PMD');
  problems.requireUnique([
    ...[...timetable.services.keys()].map((key) => ({ key, path: [] })),
    ...documents.flatMap((document, index) =>
      [numberOf(document), document.line, ...('behind' in document ? [document.behind] : [])].map((key) => ({
        key,
        path: ['underway', index],
      })),
    ),
  ]);
  return documents.flatMap((document, index) => {
    const destination = 'to' in document ? document.to : undefined;
    const line = lineFor(document, destination, layout, ['underway', index], problems);
    if (!line) return [];
    const { kind, km } = document;
    const at = inShift(document.at);
    const heading = destination ? opposite(leaving(line, destination)) : 1;
    const service = lightEngine(
      numberOf(document),
      kind === 'shunt' ? 'PMD' : kind === 'banker' ? 'Lv' : 'Mn',
      heading,
      destination,
    );
    timetable.services.set(service.number, service);
    return [
      {
        kind,
        service,
        line,
        km,
        at,
        destination,
        behind: 'behind' in document ? document.behind : undefined,
      },
    ];
  });
}

function lineFor(
  { line: id, km }: UnderwayDocument,
  destination: string | undefined,
  layout: Layout,
  path: Path,
  problems: Problems,
): Line | undefined {
  const line = layout.lines.get(id);
  if (!line) return problems.add([...path, 'line'], `There is no line "${id}".`, `Trať „${id}“ neexistuje.`);
  if (!needsOffer(line) || line.ends.some((end) => isHandWorked(layout, end))) {
    return problems.add(
      [...path, 'line'],
      `"${id}" must be a single line worked by telephone between stations with panels.`,
      `„${id}“ musí být jednokolejná trať s telefonickým dorozumíváním mezi stanicemi s panelem.`,
    );
  }
  if (destination && !line.ends.includes(destination)) {
    return problems.add(
      [...path, 'to'],
      `Line "${id}" does not lead to "${destination}".`,
      `Trať „${id}“ nevede do „${destination}“.`,
    );
  }
  return isClearOfPosts(layout, line, km, destination, 0, path, problems) ? line : undefined;
}

/** Whether something `length` metres long can stand at `km` and run to `destination` past no line post. */
export function isClearOfPosts(
  layout: Layout,
  line: Line,
  km: number,
  destination: string | undefined,
  length: number,
  path: Path,
  problems: Problems,
): boolean {
  const { id } = line;
  const margin = CLEAR_OF_SIGNALS + length / 1000;
  const [first = km, last = km] = [line.edges[0]?.from.km, line.edges.at(-1)?.to.km];
  const goal = destination ? placeOf(layout, destination).km : km;
  const postInTheWay = line.posts.some(
    (post) => (post.km - km) * (post.km - goal) <= 0 || Math.abs(post.km - km) < CLEAR_OF_SIGNALS,
  );
  if (km >= first + margin && km <= last - margin && !postInTheWay) return true;
  problems.add(
    [...path, 'km'],
    `km ${km} must lie on the open line "${id}", with no block post or crossing between it and its destination.`,
    `km ${km} musí ležet na širé trati „${id}“ a mezi ním a cílem nesmí být hláska ani přejezd.`,
  );
  return false;
}
