import writeXlsx from 'write-excel-file/node';
import { describe, expect, test } from 'vitest';
import { shiftFor } from '../../machines/editor/shift.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import { faultsOf } from '../../server/content/worded-faults.ts';
import { readTimetableFile } from '../../server/editor/timetable-file.ts';
import { readClassListFile } from '../../server/school/class-list-file.ts';
import { documentOf, scenarioOf, valueOf } from '../support/content.ts';

const layout = valueOf(readLayout(documentOf('layouts/alder-valley')));
const bytesOf = (file) => (typeof file === 'string' ? Buffer.from(file) : file);
const timetable = (file) => readTimetableFile(bytesOf(file), 'upload', layout);
const classList = (file) => readClassListFile(bytesOf(file), 'upload');
const faultsIn = (reading) =>
  reading.then(
    () => [],
    (error) => faultsOf(error).map(({ line, message }) => `${line}: ${message.en}`),
  );

const CP1250 = new TextDecoder('windows-1250').decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
const ENCODINGS = {
  'Windows-1250': (text) => Buffer.from([...text].map((letter) => CP1250.indexOf(letter))),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-8 with a BOM': (text) => `\ufeff${text}`,
  tabs: (text) => text.replaceAll(';', '\t'),
  commas: (text) => text.replaceAll(';', ','),
  'a title and empty rows': (text) => `Školení 2027\n\n${text.replaceAll('\n', '\r\n;;\r\n')}`,
};

describe('a timetable', () => {
  const CLEAN = `Vlak;Druh;Stanice;Příjezd;Odjezd;Kolej
4501;Os;Amalín;;7:05;1
4501;Os;Bukovice;7:10;7:11;2
4501;Os;Světlov;7:20;;1
`;
  const TRAINS = [
    {
      number: 4501,
      category: 'Os',
      length: 50,
      speed: 80,
      calls: [
        { at: 'amalin', departure: '07:05', track: 1 },
        { at: 'bukovice', arrival: '07:10', departure: '07:11', track: 2 },
        { at: 'svetlov', arrival: '07:20', track: 1 },
      ],
    },
  ];
  const partOfDay = (hours, minutes) => (Number(hours) * 60 + Number(minutes)) / 1440;
  const times = (write) => (text) =>
    text.replace(/(\d+):(\d\d)/g, (_, hours, minutes) => write(hours, minutes));

  test.each(
    Object.entries({
      ...ENCODINGS,
      capitals: (text) => text.toUpperCase(),
      'no diacritics': (text) => text.normalize('NFD').replace(/\p{M}/gu, ''),
      'English headings': (text) => text.replace(/.*/, 'train;Category;STATION;Arrival;Departure;Track'),
      'times like 7.05': times((hours, minutes) => `${hours}.${minutes}`),
      'times like 7,1 for 7.10': times((hours, minutes) => `${hours},${minutes.replace(/0$/, '')}`),
      'times like 07:05:00': times((hours, minutes) => `0${hours}:${minutes}:00`),
      'times as parts of a day': times((hours, minutes) =>
        String(partOfDay(hours, minutes)).replace('.', ','),
      ),
      'units in the headings': (text) =>
        text.replace('Kolej', 'Kolej;Délka [m];Rychlost (km/h)').replace('7:05;1', '7:05;1;50;80'),
      'thousands in the number': (text) => text.replace('4501', '4.501').replace('4501', '4 501'),
      'the number only once': (text) => text.replace(/4501;Os(?=;[BS])/g, ';'),
    }),
  )('is the same with %s', async (_, save) => {
    expect(await timetable(save(CLEAN))).toEqual(TRAINS);
  });

  test("is the same from a workbook with Excel's own times", async () => {
    const cellOf = (text) =>
      text.includes(':')
        ? { value: partOfDay(...text.split(':')), type: Number, format: 'h:mm' }
        : { value: /^\d+$/.test(text) ? Number(text) : text };
    const rows = CLEAN.trim()
      .split('\n')
      .map((row) => row.split(';').map(cellOf));
    expect(await timetable(await writeXlsx([[{ value: 'Jízdní řád' }], ...rows]).toBuffer())).toEqual(TRAINS);
  });

  test.each(['0:0', '24:0'])(
    'may run over midnight, written %s0, and gets a shift that holds it',
    async (midnight) => {
      const trains = await timetable(
        CLEAN.replace('7:05', '23:54')
          .replace('7:10', '23:59')
          .replace('7:11', `${midnight}0`)
          .replace('7:20', `${midnight}9`),
      );
      expect(shiftFor(trains)).toEqual({ start: '23:49', end: '00:54' });
      const [first, second] = scenarioOf({ ...shiftFor(trains), trains }).timetable.services.get('4501').legs;
      expect(second.arrival - first.departure).toBe(15 * 60);
    },
  );

  test.each([
    ['Bukovice', 'Bukovka', /^3: "Bukovka" is no station/],
    ['7:11', '7:71', /^3: "7:71" is not a time/],
    ['Os;Amalín', 'Vlak;Amalín', /^2: Train 4501 needs one of the categories/],
    ['7:20;;1', '7:20;;9', /^4: .*9/],
    ['Kolej', 'Odjezd', /^1: /],
    ['Kolej', 'Délka (náprav)', /^1: The column "Délka \(náprav\)" must be in m\./],
    ['Kolej', 'Speed [mph]', /^1: .* must be in km\/h/],
  ])('with %s turned into %s is refused at its row', async (right, wrong, fault) => {
    expect(await faultsIn(timetable(CLEAN.replace(right, wrong)))).toContainEqual(
      expect.stringMatching(fault),
    );
  });
});

describe('a class list', () => {
  const CLEAN = 'Příjmení;Jméno\nŠťastný;Jiří\nŽáková;Růžena\n';

  test.each(
    Object.entries({
      ...ENCODINGS,
      'English headings': (text) => text.replace(/.*/, 'SURNAME;First name'),
      'a rule and a total below': (text) => `${text}---;---\nCelkem:;2`,
      'one column': () => 'Jméno\nJiří Šťastný\nRůžena Žáková',
    }),
  )('is the same with %s', async (_, save) => {
    expect(await classList(save(CLEAN))).toEqual(['Jiří Šťastný', 'Růžena Žáková']);
  });

  test('with the same name twice is refused at its row', async () => {
    expect(await faultsIn(classList(`${CLEAN}stastny;jiri`))).toEqual([
      expect.stringMatching(/^4: .* row 2 too/),
    ]);
  });
});
