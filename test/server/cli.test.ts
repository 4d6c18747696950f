import { accessSync, constants } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BIN, launch, vypravka } from './support/command.ts';
import { bundledText, fileWith, temporaryFolder } from './support/files.ts';

const scenario = bundledText('scenarios', 'first-shift.yaml');
const layout = bundledText('layouts', 'alder-valley.yaml');
const lineOf = (text: string, part: string) => text.slice(0, text.indexOf(part)).split('\n').length;
const jsonLines = (text: string) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('vypravka', () => {
  it('is executable, and shows its help in either language', async () => {
    accessSync(BIN, constants.X_OK);
    expect(await vypravka(['--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Commands:'),
    });
    expect((await vypravka(['run', '--help', '--lang', 'cs'])).stdout).toContain('Volby:');
  });

  it.each([
    [[], 'Usage:'],
    [['fly'], 'no command “fly”'],
    [['rules', '--loud'], 'no option “--loud”'],
    [['rules', '--lang', 'de'], 'one of cs, en'],
    [['run'], '“scenario” is missing'],
    [['run', 'first-shift', '--seed', '1.5'], '--seed must be a whole number'],
    [['run', 'last-shift', '--json'], 'last-shift: This is neither a bundled scenario'],
    [['serve', '--port', '70000'], '--port must be a whole number from 0 to 65535'],
    [['--lang=cs', 'phrase', 'no-such-file'], 'no-such-file: Takový soubor neexistuje.'],
  ])('exits with 2 and a cause for %j', async (args, cause) => {
    const { status, stdout, stderr } = await vypravka(args);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(cause);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it('keeps quiet, and keeps its status, when the reader of its output leaves', async () => {
    const { child, finished } = launch(['phrase'], { input: 'Vlak 8309 v Popelíně.\n'.repeat(50) });
    child.stdout.destroy();
    expect(await finished).toMatchObject({ status: 1, stderr: '' });
  });
});

describe('scenarios and rules', () => {
  it('lists the scenarios with titles in the chosen language, wherever the options stand', async () => {
    const czech = await vypravka(['--json', '--lang', 'cs', '--data', 'unused', 'scenarios']);
    const english = await vypravka(['scenarios', '--json']);
    expect(JSON.parse(czech.stdout)[0]).toMatchObject({ id: 'first-shift', title: 'První směna' });
    expect(JSON.parse(english.stdout)[0]).toMatchObject({ id: 'first-shift', title: 'First shift' });
  });

  it('lists the rule cards, and says which are enforced', async () => {
    const cards = JSON.parse((await vypravka(['rules', '--json'])).stdout);
    const card = { id: expect.any(String), title: expect.any(String) };
    expect(cards).toContainEqual({ ...card, articles: expect.arrayContaining([241]), enforced: true });
    expect(cards).toContainEqual({ ...card, articles: expect.any(Array), enforced: false });
    expect((await vypravka(['rules', '--lang', 'cs'])).stdout).toMatch(/^\* +čl\. 241/m);
  });
});

describe('run', () => {
  it('reports a clean shift, with one digest for one seed', async () => {
    const play = (source: string, seed: string) => vypravka(['run', source, '--seed', seed, '--json']);
    const { status, stdout } = await play('first-shift', '7');
    const report = JSON.parse(stdout);
    expect(status).toBe(0);
    expect(report).toMatchObject({
      scenario: 'first-shift',
      seed: 7,
      trains: { total: 2, finished: 2 },
      findings: [],
      accidents: [],
    });
    expect(report.simulatedSeconds).toBeGreaterThan(300);
    expect(report.utterances[0]).toMatchObject({
      at: expect.stringMatching(/^07:\d\d:\d\d$/),
      post: 'amalin',
    });
    expect(JSON.parse((await play(fileWith(scenario), '7')).stdout)).toEqual(report);
    expect(JSON.parse((await play('first-shift', '8')).stdout).digest).not.toBe(report.digest);
  });

  it('makes a listed mistake in the scenario that shows it, and still exits with 0', async () => {
    const listed = JSON.parse((await vypravka(['mistakes', '--json'])).stdout);
    const { id, rule, scenario: shownIn } = listed.find(({ id }) => id === 'acceptance-wrong-time');
    const { status, stdout } = await vypravka(['run', shownIn, '--mistake', id, '--json']);
    expect([status, JSON.parse(stdout).findings]).toMatchObject([0, [{ rule, scripted: true }]]);
  });

  it('exits with 2 for a mistake that does not exist', async () => {
    const { status, stderr } = await vypravka(['run', 'first-shift', '--mistake', 'sneeze']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('There is no mistake “sneeze”')]);
  });

  it('exits with 1 when a train does not get through', async () => {
    const stuck = `${scenario}\nscript:\n  - { type: train-defect, at: '7:28', train: 4502, minutes: 600 }\n`;
    const { status, stdout } = await vypravka(['run', fileWith(stuck)]);
    expect(status).toBe(1);
    expect(stdout).toMatch(/Trains through +1 of 2/);
  });

  it('wants a scenario, not a layout', async () => {
    const file = fileWith(layout);
    const { status, stderr } = await vypravka(['run', file]);
    expect(status).toBe(2);
    expect(stderr).toContain(
      `${file}:${lineOf(layout, 'kind: layout')}: Expected a document with “kind: scenario”`,
    );
  });
});

describe('check', () => {
  const withOwnLayout = scenario.replace('layout: alder-valley', 'layout: line.yaml');

  it('passes a layout, a timetable, and a scenario saved by Windows that names the layout beside it', async () => {
    const folder = temporaryFolder();
    const timetable = `kind: timetable\nversion: 1\nlayout: alder-valley\n${scenario.slice(scenario.search(/^trains:/m))}`;
    const files = [
      fileWith(layout, 'line.yaml', folder),
      fileWith(timetable),
      fileWith(
        Buffer.from(`\ufeff${withOwnLayout.replaceAll('\n', '\r\n')}`, 'utf16le'),
        'shift.yaml',
        folder,
      ),
    ];
    const { status, stdout, stderr } = await vypravka(['check', ...files, '--json']);
    expect([status, stderr]).toEqual([0, '']);
    expect(JSON.parse(stdout)).toMatchObject(
      ['layout', 'timetable', 'scenario'].map((kind) => ({ kind, valid: true })),
    );
  });

  it('names the file, the line and the cause of every broken file', async () => {
    const folder = temporaryFolder();
    const wrongPlace = scenario.replace('at: bukovice', 'at: atlantida');
    const wrongKm = layout.replace(/km: [\d.]+/, 'km: far');
    const files = {
      place: fileWith(wrongPlace),
      version: fileWith(scenario.replace('version: 1', 'version: 2')),
      noLayout: fileWith(withOwnLayout),
      badLayout: fileWith(withOwnLayout, 'shift.yaml', folder),
      good: fileWith(scenario),
    };
    const layoutFile = fileWith(wrongKm, 'line.yaml', folder);

    const { status, stdout, stderr } = await vypravka(['check', ...Object.values(files)]);
    expect(status).toBe(2);
    expect(stdout).toBe(`✓ ${files.good}: the scenario is in order\n`);
    expect(stderr).toContain(
      `${files.place}:${lineOf(wrongPlace, 'atlantida')}: trains[0].calls[1].at: "atlantida"`,
    );
    expect(stderr).toContain(`${files.version}:${lineOf(scenario, 'version:')}: Expected “version: 1”`);
    expect(stderr).toContain(`${files.noLayout}:${lineOf(scenario, 'layout:')}: “line.yaml” is neither`);
    expect(stderr).toContain(`${layoutFile}:${lineOf(wrongKm, 'km: far')}: stations[0].km:`);
  });
});

describe('phrase', () => {
  const clearance = 'Vlak 8309 v Popelíně. Lněnička.';
  const places = [{ name: 'Popelín', genitive: 'Popelína', locative: 'Popelíně' }];

  it('reads plain and JSON lines from standard input', async () => {
    const input = `${JSON.stringify({ text: clearance, places })}\r\n\r\n${clearance}`;
    const { status, stdout } = await vypravka(['phrase', '--json'], { input });
    const fields = { train: '8309', place: 'Popelín', surname: 'Lněnička' };
    const valid = { valid: true, kind: 'clearance', articles: [254], fields, problems: [] };
    expect([status, jsonLines(stdout)]).toEqual([0, [valid, valid]]);
  });

  it('exits with 1 and explains the invalid lines of a file', async () => {
    const elsewhere = JSON.stringify({ text: 'Vlak 8309 v Praze. Lněnička.', places });
    const file = fileWith(
      [clearance, 'Vlak 8309 v Popelíně.', elsewhere, 'a'.repeat(1001)].join('\n'),
      'talk.txt',
    );
    const { status, stdout } = await vypravka(['phrase', file, '--json']);
    expect(status).toBe(1);
    expect(jsonLines(stdout)).toMatchObject([
      { valid: true },
      { valid: false, kind: 'clearance', problems: [{ message: expect.stringContaining('surname') }] },
      { valid: false },
      { valid: false, problems: [{ message: expect.stringMatching(/1,?000/) }] },
    ]);
    expect((await vypravka(['phrase', file, '--lang', 'cs'])).stdout).toMatch(
      /✗ Vlak 8309 v Popelíně\.\n +nejbližší znění/,
    );
  });

  it.each([
    ['{"text": "Vlak', '<stdin>:2: The line starts with “{” but is not valid JSON'],
    ['{"text": "Vlak", "places": [{"name": "Popelín"}]}', '<stdin>:2: places[0].genitive:'],
  ])('exits with 2 at the line %s', async (line, cause) => {
    const { status, stdout, stderr } = await vypravka(['phrase', '--json'], {
      input: `${clearance}\n${line}\n`,
    });
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(cause);
  });
});
