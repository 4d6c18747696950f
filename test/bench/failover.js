import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { classroom, ms, serve, sit } from './support.js';

export default async function failover(report) {
  const address = process.env.VYPRAVKA_TEST_POSTGRES;
  if (!address) return report('left out: set VYPRAVKA_TEST_POSTGRES');
  const admin = new pg.Client(address);
  const name = `vypravka_bench_${randomUUID().replaceAll('-', '')}`;
  await admin.connect();
  await admin.query(`create database ${name}`);
  const url = Object.assign(new URL(address), { pathname: name }).href;
  const other = await serve(url);
  for (const [how, signal] of [
    ['is killed', 'SIGKILL'],
    ['hangs', 'SIGSTOP'],
  ]) {
    const owner = await serve(url);
    const { grant, instructor } = await classroom(owner, { scenario: 'busy-afternoon' }, 0);
    instructor.socket.close();
    const { socket } = await sit(other, grant);
    const started = performance.now();
    owner.child.kill(signal);
    await new Promise((resolve) => socket.once('snapshot', resolve));
    report(
      `when the owner ${how}, a client at another server is back after ${ms(performance.now() - started)}`,
    );
    socket.close();
    owner.stop();
  }
  other.stop();
  await admin.query(`drop database ${name} with (force)`);
  await admin.end();
}
