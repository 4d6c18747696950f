import { expect, it } from 'vitest';
import { between, oneOf, seededRandom } from '../../machines/common/random.ts';
import { commandSchema } from '../../machines/exercise/commands.ts';
import { readLayout } from '../../machines/railway/layout/read-layout.ts';
import { loadLibrary } from '../../server/content/library.ts';
import { Unusable } from '../../server/content/unusable.ts';
import { checkup } from '../../server/editor/checkup.ts';
import { readTimetableFile } from '../../server/editor/timetable-file.ts';
import { readDesign } from '../../server/etcs/read-design.ts';
import { readClassListFile } from '../../server/school/class-list-file.ts';
import { xlsxOf } from '../../server/sheets/write-table.ts';
import { documentOf, valueOf } from '../support/content.ts';
import { local } from '../support/trains.ts';
import { bundledText } from './support/files.ts';
import { testServer } from './support/server.ts';

// Sound input is damaged at random. It may be taken or refused, but nothing may throw anything else, or hang.
// The phrases have their own in test/phrases/properties.test.ts.

const library = await loadLibrary();
const ODD_VALUES = [
  null,
  true,
  0,
  -1,
  0.5,
  1e9,
  '',
  ' ',
  'constructor',
  '__proto__',
  '25:61',
  '\0',
  'ř'.repeat(300),
  [],
  {},
  [[]],
];

/** A copy with one value removed, doubled, replaced by an odd one, or replaced by another of its own. */
function damaged(document, random) {
  const copy = JSON.parse(JSON.stringify(document));
  const slotsIn = (node) =>
    node && typeof node === 'object'
      ? Object.keys(node).flatMap((key) => [[node, key], ...slotsIn(node[key])])
      : [];
  const slots = slotsIn(copy);
  const [parent, key] = oneOf(random, slots);
  const [donor, donated] = oneOf(
    random,
    slots.filter(([other, name]) => typeof other[name] === typeof parent[key]),
  );
  const way = random();
  if (way < 0.15 && Array.isArray(parent)) parent.push(parent[key]);
  else if (way < 0.3) void (Array.isArray(parent) ? parent.splice(Number(key), 1) : delete parent[key]);
  else parent[key] = structuredClone(way < 0.7 ? donor[donated] : oneOf(random, ODD_VALUES));
  return copy;
}

function damagedBytes(bytes, random) {
  const copy = [...bytes];
  for (let count = between(random, 1, 4); count > 0; count--) {
    const inserted = oneOf(random, [
      [],
      [between(random, 0, 255)],
      [...Buffer.from(oneOf(random, [...'";,\n\t:-[{&*', '9'.repeat(30)]))],
    ]);
    copy.splice(
      between(random, 0, copy.length),
      bytes[0] === 0x50 ? inserted.length : between(random, 0, 3),
      ...inserted,
    );
  }
  return Buffer.from(copy);
}

function expectBoth(taken: boolean[]) {
  expect(new Set(taken)).toEqual(new Set([true, false]));
}

it('a damaged scenario is taken or has its faults named', () => {
  const random = seededRandom(1, 'scenarios');
  const small = library.scenarios.filter(({ scenario }) => scenario.trains.length < 10);
  expectBoth(
    Array.from({ length: 600 }, () => {
      const scenario = JSON.stringify(damaged(oneOf(random, small).documents.scenario, random));
      return checkup({ scenario }, library).faults.length === 0;
    }),
  );
});

it('a damaged layout is taken or has its faults named', () => {
  const random = seededRandom(1, 'layouts');
  expectBoth(
    Array.from(
      { length: 600 },
      () => readLayout(damaged(oneOf(random, [...library.layouts.values()]), random)).ok,
    ),
  );
});

const TIMETABLE =
  'Vlak;Druh;Stanice;Příjezd;Odjezd;Kolej\n4501;Os;Amalín;;7:05;1\n;;Bukovice;7.10;7,11;2\n;;Světlov;7:20;;1\n';
const layout = valueOf(readLayout(documentOf('layouts/alder-valley')));
const timetable = (bytes) => readTimetableFile(bytes, 'file', layout);
const design = (name) => (bytes) => readDesign(bytes, name, { rules: 'interim' });

it.each([
  ['timetable', Buffer.from(TIMETABLE), timetable],
  ['workbook', await xlsxOf(TIMETABLE.split('\n').map((row) => row.split(';'))), timetable],
  [
    'class list',
    Buffer.from('Příjmení;Jméno\nŠťastný;Jiří\n"Žáková";Růžena\n'),
    (bytes) => readClassListFile(bytes, 'file'),
  ],
  ['signal list', Buffer.from(bundledText('signal-lists', 'sample-station.yaml')), design('file.yaml')],
  [
    'signal table',
    Buffer.from(
      'signal;kind;type;distance;routeSpeed\nL1;exit;fouling-point;68,5;80\nS2;exit;derailer;40;\n',
    ),
    design('file.csv'),
  ],
])('a damaged %s is read or refused', async (name, bytes, read) => {
  const random = seededRandom(1, name);
  const taken = [];
  for (let count = 0; count < 300; count++) {
    const refused = (error) => (error instanceof Unusable ? false : Promise.reject(error));
    taken.push(await read(damagedBytes(bytes, random)).then(() => true, refused));
  }
  expectBoth(taken);
});

it('a damaged socket message is carried out or refused, and never upsets its exercise', async () => {
  const random = seededRandom(1, 'messages');
  const { client, wall } = await testServer();
  const { instructor, novak } = await client.classroom({
    scenario: 'busy-afternoon',
    settings: { mode: 'guided', register: 'manual' },
  });
  const { routes, circuits, drawing } = novak.state.briefing;
  const [signal, circuit] = [drawing.signals[0].id, circuits[0].id];
  const order = {
    form: 'V',
    train: '4501',
    signed: true,
    clauses: [{ kind: 'speed', values: { fromKm: '2', toKm: '3', speed: '30' } }],
  };
  const commands = [
    { type: 'say', circuit, text: 'Vlak 4501 v Amalíně. Novák.' },
    { type: 'setRoute', route: routes[0].id, emergency: true, confirmed: true },
    { type: 'setLabel', element: signal, text: 'Výluka' },
    { type: 'writeCell', row: 0, column: 2, half: 'upper', text: '7.05' },
    { type: 'issueOrder', order },
  ].map((command) => [novak, 'command', commandSchema.parse(command)]);
  const controls = [
    {
      type: 'stage',
      event: { type: 'signal-dark', signal, on: { train: 4501, departs: 'amalin' }, until: '15:00' },
    },
    {
      type: 'stage',
      event: { type: 'runaway', station: 'svetlov', line: 'svetlov-dubna', wagons: 2, at: '23:00' },
    },
    { type: 'add-train', train: local(7777, '15:10', '15:14') },
    { type: 'speak', post: 'bukovice', circuit, text: 'Haló' },
  ].map((intervention) => [instructor, 'control', { type: 'intervene', intervention }]);

  const codes = [];
  for (let count = 0; count < 800; count++) {
    if (count % 15 === 0) await wall.pass(1000);
    const [seat, event, body] = oneOf(random, [...commands, ...controls]);
    const message = { id: `m${count}`, [event]: damaged(body, random) };
    const { refusal } = await seat.socket.emitWithAck(event, message);
    expect(refusal?.code, JSON.stringify(message)).not.toBe('internal-error');
    codes.push(refusal?.code);
  }
  expectBoth(codes.map((code) => code === undefined));
  expect((await novak.caughtUp()).clock.paused).toBe(false);
});
