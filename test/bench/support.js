import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { io } from 'socket.io-client';
import { suggestCaseForms } from '../../dist/machines/editor/case-forms.js';
import { buildLine } from '../../dist/machines/editor/line-builder.js';
import { ROOT } from '../../scripts/tools.js';

export const BIN = join(ROOT, 'dist', 'server', 'cli', 'main.js');

export const percentile = (values, part) =>
  values.toSorted((a, b) => a - b)[Math.floor(part * (values.length - 1))];
export const ms = (value) => `${value.toFixed(value < 100 ? 1 : 0)} ms`;
export const megabytes = (bytes) => `${Math.round(bytes / 2 ** 20)} MB`;
export const times = (value, base) => `${(value / base).toFixed(1)}×`;

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'vypravka-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts a server in a process of its own. Its first line of output is JSON with its `url`. */
export async function launch(args, options) {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'], ...options });
  const stop = () => child.kill('SIGKILL');
  process.prependListener('exit', stop);
  const [line] = await once(createInterface(child.stdout), 'line');
  return { url: JSON.parse(line).url, child, stop };
}

export async function serve(databaseUrl = '') {
  const env = { ...process.env, DATABASE_URL: databaseUrl };
  const server = await launch([BIN, 'serve', '--port', '0', '--json', '--data', scratchFolder()], { env });
  async function post(path, body, token = '') {
    const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` };
    const response = await fetch(`${server.url}/api${path}`, {
      method: 'POST',
      headers,
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
    return response.json();
  }
  async function metric(name) {
    const text = await (await fetch(`${server.url}/metrics`)).text();
    return Number(new RegExp(`^${name} (\\S+)`, 'm').exec(text)[1]);
  }
  return { ...server, post, metric };
}

export const socketTo = (url, auth) => io(url, { auth, transports: ['websocket'], forceNew: true });

export async function sit({ url }, grant) {
  const socket = socketTo(url, grant);
  const snapshot = await new Promise((resolve) => socket.once('snapshot', resolve));
  const send = (event) => async (body) => {
    const outcome = await socket.emitWithAck(event, { id: randomUUID(), [event]: body });
    if (!outcome.ok) throw new Error(JSON.stringify(outcome));
  };
  return { socket, snapshot, command: send('command'), control: send('control') };
}

/** A running exercise with a person at each of its first posts. */
export async function classroom(server, request, people) {
  const grant = await server.post('/exercises', request);
  const instructor = await sit(server, grant);
  const seats = [];
  for (const { id: post } of instructor.snapshot.lobby.seats.slice(0, people))
    seats.push(
      await sit(server, await server.post(`/exercises/${grant.code}/seats`, { post, surname: 'Novák' })),
    );
  await instructor.control({ type: 'start' });
  return { grant, instructor, seats };
}

const SYLLABLES = ['ba', 'ko', 'li', 'mu', 'ra', 'se', 'to', 'vi'];

/** The document of a line of like stations and sections. */
export function lineOf(stations, section) {
  const nameOf = (index) =>
    `Dr${[...index.toString(8).padStart(3, '0')].map((digit) => SYLLABLES[digit]).join('')}nov`;
  return buildLine({
    stations: Array.from({ length: stations }, (_, index) => ({
      ...suggestCaseForms(nameOf(index)),
      template: 'three-tracks',
    })),
    sections: Array(stations - 1).fill({ speed: 80, km: 5, ...section }),
  });
}

export function scenarioOn(layout, more) {
  const title = { cs: 'Měření', en: 'Benchmark' };
  const common = { kind: 'scenario', version: 1, id: 'bench', title, summary: title, handover: false };
  return { ...common, layout: layout.id, suggested: { post: layout.stations[0].id }, ...more };
}
