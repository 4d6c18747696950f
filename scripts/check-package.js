import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { AS_PROGRESS, ROOT, runNpm } from './tools.js';

// Installs the package outside the checkout, from `npm pack` and from git, and uses every command from another folder.

const scratch = mkdtempSync(join(tmpdir(), 'vypravka-package-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

function folder(...path) {
  mkdirSync(join(scratch, ...path), { recursive: true });
  return join(scratch, ...path);
}

function install(name, source) {
  const cwd = folder(name, 'installed');
  writeFileSync(join(cwd, 'package.json'), '{}');
  runNpm(['install', '--no-audit', '--no-fund', source], { ...AS_PROGRESS, cwd });
  assert(existsSync(join(cwd, 'node_modules', '.bin', 'vypravka')));
  return join(cwd, 'node_modules', 'vypravka', 'dist', 'server', 'cli', 'main.js');
}

async function checkServer(bin, options, home, whileRunning) {
  const server = spawn(process.execPath, [bin, 'serve', '--port', '0', '--json'], {
    ...options,
    stdio: ['ignore', 'pipe', 2],
  });
  const exited = once(server, 'exit');
  try {
    const [line] = await Promise.race([once(createInterface(server.stdout), 'line'), exited]);
    const { url, data } = JSON.parse(line);
    assert(data.startsWith(home), `${data} is not in the user's own folder`);
    const [script] = /\/assets\/[^"]+\.js/.exec(await (await fetch(url)).text());
    for (const path of [
      script,
      '/healthz',
      '/api/scenarios',
      '/api/etcs/designs',
      '/api/assistant/ask?q=PMD',
    ])
      assert.equal((await fetch(url + path)).status, 200, path);
    whileRunning();
  } finally {
    server.kill();
    await exited;
  }
}

async function check(name, source) {
  const bin = install(name, source);
  const [cwd, home] = [folder(name, 'jiná složka'), folder(name, 'home')];
  const env = { ...process.env, HOME: home, LOCALAPPDATA: home, XDG_DATA_HOME: '', DATABASE_URL: '' };
  const used = new Set(['serve', 'help']);
  function run(...args) {
    used.add(args[0]);
    return execFileSync(process.execPath, [bin, ...args, '--lang', 'en'], { cwd, env, encoding: 'utf8' });
  }
  function file(fileName, text) {
    writeFileSync(join(cwd, fileName), text);
    return fileName;
  }

  assert.match(run('scenarios'), /first-shift/);
  assert.equal(JSON.parse(run('run', 'first-shift', '--json')).trains.finished, 2);
  assert.match(run('mistakes'), /clearance-forgotten/);
  assert.match(run('rules'), /241/);
  assert.match(run('ask', 'čl. 241'), /241/);
  assert.match(run('schema', 'scenario'), /"trains"/);
  assert.equal(
    JSON.parse(run('phrase', file('talk.txt', 'Vlak 8309 v Popelíně. Lněnička.'), '--json')).kind,
    'clearance',
  );
  run('rs', 'sample-station', '--output', 'speeds.xlsx');
  const sheet = file(
    'trains.csv',
    'Vlak;Druh;Stanice;Příjezd;Odjezd\n4501;Os;Amalín;;7:05\n;;Bukovice;7:10;',
  );
  run('check', file('trains.yaml', run('timetable', sheet, '--layout', 'alder-valley')));
  run(
    'rulebook',
    'import',
    file('copy.txt', [1, 2, 3, 4, 5].map((number) => `${number}. Zkušební text článku.`).join('\n\n')),
  );
  await checkServer(bin, { cwd, env }, home, () => {
    run('backup', 'záloha');
    run('restore', 'záloha');
  });

  const commands = [
    ...run('help')
      .split('Commands')[1]
      .matchAll(/^ {2}([a-z]+)/gm),
  ].map(([, command]) => command);
  assert.deepEqual(new Set(commands), used);
  console.log(`Installed from ${name}, all ${commands.length} commands work.`);
}

const packed = folder('packed');
runNpm(['pack', '--silent', '--pack-destination', packed], AS_PROGRESS);
await check('pack', join(packed, readdirSync(packed)[0]));
await check('git', `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`);
