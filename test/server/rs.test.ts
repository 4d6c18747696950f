import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSheet } from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import { documentOf } from '../support/content.ts';
import { vypravka } from './support/command.ts';
import { fileWith, temporaryFolder } from './support/files.ts';
import { testServer } from './support/server.ts';

const LIST = `rules: mp1
signals:
  - name: Sc1b
    kind: route
    hazards:
      - { type: fouling-point, name: V24, distance: 68, routeSpeed: 80 }
`;

async function jsonOf(args, surroundings) {
  const { status, stdout } = await vypravka(['rs', ...args, '--json'], surroundings);
  return { status, ...JSON.parse(stdout) };
}

describe('vypravka rs', () => {
  it('prints the agreed JSON, with the defaults that it took', async () => {
    expect(await jsonOf([fileWith(LIST)])).toMatchObject({
      status: 0,
      rules: 'mp1',
      defaults: { infrastructure: 'new' },
      signals: [
        {
          name: 'Sc1b',
          releaseSpeed: 15,
          eoaShift: 10,
          svl: { distance: 68, name: 'V24' },
          reasons: expect.arrayContaining([
            expect.objectContaining({
              clause: 'MP1 tab. a)',
              text: expect.stringContaining('V24'),
              inferred: true,
            }),
          ]),
          defaults: { gradient: 0, allowShift: true },
        },
      ],
    });
  });

  it('takes the rule set and the infrastructure from its options, and the list from standard input', async () => {
    const speed = async (...args) => (await jsonOf(['-', ...args], { input: LIST })).signals[0].releaseSpeed;
    expect(await speed('--rules', 'ztp8')).toBe(0);
    expect(await speed('--infrastructure', 'existing')).toBe(20);
  });

  it('prints the table, the reasons and the advice in Czech', async () => {
    const { stdout } = await vypravka(['rs', 'sample-station', '--lang', 'cs']);
    expect(stdout).toMatch(/^Sc4 \(VCP\) +20 +60 .* Nám V9 +Výl\. 2K$/m);
    expect(stdout).toContain('pro 20 km/h: o 22 m více k V24');
    expect(stdout).toContain('[MP1 tab. a), odvozeno]');
  });

  it('writes the format that the output file’s name asks for', async () => {
    const folder = temporaryFolder();
    const [sheet, page] = ['t.xlsx', 't.html'].map((name) => join(folder, name));
    for (const output of [sheet, page])
      expect(await vypravka(['rs', fileWith(LIST), '-o', output])).toMatchObject({ status: 0, stdout: '' });
    expect((await readSheet(sheet))[4].slice(0, 2)).toEqual(['Sc1b', 15]);
    expect(readFileSync(page, 'utf8')).toContain('<td>68 (V24)</td>');
  });

  it('designs exclusions for a layout when asked', async () => {
    const { signals } = await jsonOf(['alder-valley', '--exclusions']);
    expect(signals.find(({ station, name }) => station === 'Bukovice' && name === 'L2')).toMatchObject({
      releaseSpeed: 20,
      withoutExclusion: { releaseSpeed: 0 },
    });
  });

  it('finds a layout wanting under point 14 of ZTP 8, and under no other rules', async () => {
    const layout = documentOf('layouts/alder-valley');
    Object.assign(layout.stations[1].nodes, { L1: { at: 440 }, V2: { at: 500, points: 2 } });
    const file = fileWith(JSON.stringify(layout));
    const { status, layoutChecks } = await jsonOf([file, '--rules', 'ztp8']);
    expect(status).toBe(1);
    expect(layoutChecks.filter(({ ok }) => !ok)).toMatchObject([
      { station: 'Bukovice', track: '1', distance: 15 },
    ]);
    expect((await jsonOf([file, '--rules', 'mp1'])).status).toBe(0);
  });

  it.each([
    [LIST.replace('68', '-68'), [], /file\.yaml:6: signals\[0\]\.hazards\[0\]\.distance: Signal Sc1b: /],
    [LIST.replace('rules: mp1\n', ''), [], /Name the rule set/],
    ['kind: scenario\nversion: 1', [], /kind: signal-list \| layout/],
    [LIST, ['--rules', 'ztp9'], /interim, ztp8, mp1/],
    [LIST, ['--exclusions'], /--exclusions is for a layout/],
    [LIST, ['--json', '--format', 'csv'], /does not go with/],
    [LIST, ['-o', 'no-such-folder/t.csv'], /cannot be written \(ENOENT\)/],
  ])('refuses unusable input with status 2: %#', async (text, args, expected) => {
    expect(await vypravka(['rs', fileWith(text), ...args])).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(expected),
    });
  });

  it('does not write over its input', async () => {
    const file = fileWith(`# Mine\n${LIST}`);
    expect((await vypravka(['rs', file, '-o', file])).status).toBe(2);
    expect(readFileSync(file, 'utf8')).toContain('# Mine');
  });
});

describe('the workbench’s requests', () => {
  async function poster() {
    const { client } = await testServer();
    return (path, body) => fetch(`${client.url}/api/etcs/${path}`, { method: 'POST', body });
  }

  it('turn a file into a table under the rules asked for', async () => {
    const response = await (await poster())('table?format=csv&lang=cs&under=interim', LIST);
    expect(response.headers.get('content-disposition')).toMatch(
      /^attachment; filename="?release-speeds\.csv/,
    );
    expect(await response.text()).toContain('Sc1b;20;-;Ano;68 (V24)');
  });

  it('say in both languages why a file cannot be used', async () => {
    const post = await poster();
    const broken = await post('read', LIST.replace('route\n', 'distant\n'));
    expect(broken.status).toBe(422);
    expect((await broken.json()).faults).toEqual([
      {
        line: 4,
        message: { en: expect.stringMatching(/^Signal Sc1b/), cs: expect.stringMatching(/^Návěstidlo Sc1b/) },
      },
    ]);
    const large = await post('read', ' '.repeat(6 * 2 ** 20));
    expect((await large.json()).faults[0].message.en).toContain('5 MB');
    expect((await post('table?format=pdf', LIST)).status).toBe(400);
  });
});
