import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AS_PROGRESS, readJson, ROOT, runNpm, runTool } from './tools.js';

const SOURCES = [
  'machines',
  'server',
  'client',
  'content',
  'package-lock.json',
  'tsconfig.json',
  'tsconfig.build.json',
  'vite.config.ts',
];
const STAMP = join(ROOT, 'dist', '.sources');

function isInstalled() {
  if (!existsSync(join(ROOT, 'node_modules', '.package-lock.json'))) return false;
  const installed = readJson('node_modules', '.package-lock.json').packages;
  return Object.entries(readJson('package-lock.json').packages).every(
    ([path, wanted]) => path === '' || wanted.optional || installed[path]?.version === wanted.version,
  );
}

function filesUnder(path) {
  const found = statSync(join(ROOT, path), { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found ? [path] : [];
  const names = readdirSync(join(ROOT, path)).sort();
  return names.flatMap((name) => filesUnder(join(path, name)));
}

/** By content, because a checkout resets modification times and a deleted file has none. */
function fingerprintSources() {
  const hash = createHash('sha256');
  for (const file of SOURCES.flatMap(filesUnder)) hash.update(file).update(readFileSync(join(ROOT, file)));
  return hash.digest('hex');
}

export function build() {
  const fingerprint = fingerprintSources();
  rmSync(STAMP, { force: true });
  runTool('typescript', 'tsc', ['-p', 'tsconfig.build.json'], AS_PROGRESS);
  chmodSync(join(ROOT, readJson('package.json').bin.vypravka), 0o755);
  runTool('vite', 'vite', ['build', '--logLevel', 'warn'], AS_PROGRESS);
  writeFileSync(STAMP, fingerprint);
}

export function buildIfStale() {
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === fingerprintSources()) return;
  console.error('Building…');
  build();
}

/** Installs and builds, each only when it is missing or out of date. */
export function prepare() {
  if (!isInstalled()) {
    console.error('Installing dependencies…');
    runNpm(['ci', '--include=dev', '--no-audit', '--no-fund'], AS_PROGRESS);
  }
  buildIfStale();
}
