import { Columns, type FromSheet, plain, type SheetProblem, type SheetRow, textOf } from '../common/sheet.ts';
import { DAY, formatClock, formatMinute, HOUR, MINUTE } from '../common/time.ts';
import { readTimetable } from '../exercise/timetable.ts';
import type { Layout } from '../railway/layout/model.ts';
import { CATEGORIES } from '../railway/timetable.ts';
import type { CallEntry, TrainEntry } from './protocol.ts';
import { usualTrain } from './usual-trains.ts';

const COLUMNS = new Columns({
  train: ['vlak', 'číslo vlaku', 'č. vlaku', 'číslo', 'train', 'train number', 'train no', 'number'],
  category: ['druh', 'druh vlaku', 'kategorie', 'category', 'type', 'kind'],
  length: ['délka', 'délka vlaku', 'length'],
  speed: ['rychlost', 'stanovená rychlost', 'speed'],
  place: ['stanice', 'dopravna', 'místo', 'žst', 'station', 'place'],
  arrival: ['příjezd', 'příj', 'arrival', 'arr'],
  departure: ['odjezd', 'odj', 'departure', 'dep'],
  pass: ['průjezd', 'pass', 'passing'],
  track: ['kolej', 'staniční kolej', 'track'],
  remarks: ['poznámka', 'poznámky', 'note', 'notes', 'remarks'],
});
const TIMES = ['arrival', 'departure', 'pass'] as const;
type Row = ReturnType<typeof COLUMNS.records>[number];

export const isTimetableHeader = (row: SheetRow): boolean =>
  (['train', 'place', 'departure'] as const).every((name) => COLUMNS.in(row).includes(name));

const UNITS = { length: /^(m|metr.*|meters?)$/i, speed: /^(km ?\/ ?h(od)?\.?|kmh|kph)$/i };

/** A length in axles or a speed in mph would pass for metres or km/h. */
function otherUnits(header: SheetRow): SheetProblem[] {
  return COLUMNS.in(header).flatMap((name, index) => {
    const heading = textOf(header.cells[index]);
    const unit = /[([](.*)[)\]]/.exec(heading)?.[1]?.trim();
    if ((name !== 'length' && name !== 'speed') || !unit || UNITS[name].test(unit)) return [];
    const ours = name === 'length' ? 'm' : 'km/h';
    const message = {
      en: `The column "${heading}" must be in ${ours}.`,
      cs: `Sloupec „${heading}“ musí být v ${ours}.`,
    };
    return [{ line: header.line, message }];
  });
}

/** Excel's own form of a time, a part of a day, has more decimals than `7.05` has. */
const PART_OF_DAY = /^[01][.,]\d{3,}$/;
const numberIn = (text: string) => Number(text.replace(/\s|km\/h$|m$/gi, '').replace(',', '.'));

function secondsIn(text: string, inPartsOfDay: boolean): number | undefined {
  if (inPartsOfDay && /^[01]([.,]\d+)?$/.test(text)) return Math.round(numberIn(text) * DAY);
  const [, hours, mark, minutes = '', seconds = '0', half] =
    /^(\d{1,2})(?:([.,:])(\d{1,2})(?::(\d\d))?)?(?: ?([ap])m)?$/i.exec(text) ?? [];
  // Excel drops the last zero of 7.50.
  const minute = Number(mark === ':' ? minutes : minutes.padEnd(2, '0'));
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return hour < 48 && minute < 60 && Number(seconds) < 60
    ? hour * HOUR + minute * MINUTE + Number(seconds)
    : undefined;
}

class Reader {
  readonly problems: SheetProblem[] = [];
  readonly trains: (TrainEntry & { lines: number[] })[] = [];
  private readonly layout: Layout;
  private readonly inPartsOfDay: boolean;

  constructor(layout: Layout, rows: Row[]) {
    this.layout = layout;
    this.inPartsOfDay = rows.some((row) => TIMES.some((time) => PART_OF_DAY.test(row[time] ?? '')));
    for (const row of rows) this.take(row);
  }

  private fault({ line }: Row, en: string, cs: string): undefined {
    this.problems.push({ line, message: { en, cs } });
    return undefined;
  }

  /** A row with no number goes on with the train above it. */
  private take(row: Row): void {
    const [, prefix, digits] = /^(\p{L}+)? ?(.*)$/u.exec(row.train ?? '') ?? [];
    const number = digits?.replace(/(?<=^\d{1,3})[.,](?=\d{3}$)|[.,]0+$|\s/g, '') || prefix;
    const train = number
      ? (this.trains.find((known) => String(known.number) === number) ??
        this.begin(row, number, row.category ?? prefix))
      : this.trains.at(-1);
    if (!train) return this.fault(row, 'The train number is missing.', 'Chybí číslo vlaku.');
    for (const key of ['length', 'speed'] as const) {
      const text = row[key];
      if (text === undefined) continue;
      if (Number.isNaN(numberIn(text)))
        this.fault(row, `"${text}" is not a number.`, `„${text}“ není číslo.`);
      else if (train.calls.length === 0) train[key] = numberIn(text);
      else if (train[key] !== numberIn(text))
        this.fault(
          row,
          `"${text}" differs from the train's first row.`,
          `„${text}“ se liší od prvního řádku vlaku.`,
        );
    }
    train.calls.push(this.callOf(row));
    train.lines.push(row.line);
  }

  private begin(row: Row, number: string, kind = '') {
    const category = CATEGORIES.find((known) => plain(known) === plain(kind));
    const kinds = CATEGORIES.join(', ');
    if (!category)
      this.fault(
        row,
        `Train ${number} needs one of the categories ${kinds}.`,
        `Vlak ${number} musí mít jeden z druhů ${kinds}.`,
      );
    const written = /^[1-9]\d*$/.test(number) ? Number(number) : number;
    const train = {
      number: written,
      category: category ?? '',
      ...usualTrain(category ?? ''),
      calls: [],
      lines: [],
    };
    return this.trains[this.trains.push(train) - 1];
  }

  private callOf(row: Row): CallEntry {
    const { place = '', track } = row;
    const places = [...this.layout.places.values()].filter(
      ({ kind }) => kind === 'station' || kind === 'halt',
    );
    const at = places.find(({ id, name }) => [id, name].some((known) => plain(known) === plain(place)))?.id;
    const names = places
      .slice(0, 12)
      .map(({ name }) => name)
      .join(', ');
    if (!at)
      this.fault(
        row,
        `"${place}" is no station or halt of this line: ${names}.`,
        `„${place}“ není stanice ani zastávka této trati: ${names}.`,
      );
    const call: CallEntry = { at: at ?? '' };
    for (const key of TIMES) {
      const text = row[key];
      if (text === undefined || /^[-–—|]$/.test(text)) continue;
      const seconds = secondsIn(text, this.inPartsOfDay);
      if (seconds === undefined)
        this.fault(
          row,
          `"${text}" is not a time; write it like 7:05.`,
          `„${text}“ není čas; pište jej jako 7:05.`,
        );
      else call[key] = (seconds % MINUTE === 0 ? formatMinute : formatClock)(seconds);
    }
    return track ? { ...call, track: Number.isInteger(numberIn(track)) ? numberIn(track) : track } : call;
  }
}

/** A timetable with one call a row, checked against its line. */
export function readTimetableSheet(rows: SheetRow[], layout: Layout): FromSheet<TrainEntry[]> {
  const header = rows.find(isTimetableHeader);
  const records = header ? COLUMNS.records(rows, header) : [];
  if (!header || records.length === 0) {
    const message = {
      en: 'There are no rows under the headings Train, Category, Station, Arrival and Departure.',
      cs: 'Pod záhlavím Vlak, Druh, Stanice, Příjezd a Odjezd nejsou žádné řádky.',
    };
    return { ok: false, problems: [{ line: header?.line ?? 1, message }] };
  }
  const reader = new Reader(layout, records);
  const problems = [...COLUMNS.doubled(header), ...otherUnits(header), ...reader.problems];
  if (problems.length > 0) return { ok: false, problems };

  const trains = reader.trains.map(({ number, category, length, speed, calls }) => ({
    number,
    category,
    length,
    speed,
    calls,
  }));
  const checked = readTimetable({ kind: 'timetable', version: 1, layout: layout.id, trains }, layout);
  if (checked.ok) return { ok: true, value: trains };
  return {
    ok: false,
    problems: checked.problems.map(({ path: [, train, key, call], message }) => ({
      line: reader.trains[Number(train)]?.lines[key === 'calls' ? Number(call ?? 0) : 0] ?? header.line,
      message,
    })),
  };
}
