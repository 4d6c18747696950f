import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Fails a run of all the procedures' tests in which some transition of a chart was never taken. */
export default function setUp(project) {
  const folder = mkdtempSync(join(tmpdir(), 'vypravka-transitions-'));
  project.provide('transitionsFolder', folder);
  return () => {
    const counts = readdirSync(folder).map((file) => JSON.parse(readFileSync(join(folder, file), 'utf8')));
    rmSync(folder, { recursive: true });
    const files = readdirSync(new URL('../procedures', import.meta.url)).filter((file) =>
      file.endsWith('.test.ts'),
    );
    if (counts.length < files.length || project.vitest.config.testNamePattern) return;
    const all = Object.keys(counts[0]);
    const missed = all.filter((name) => !counts.some((taken) => taken[name]));
    console.log(`The tests took ${all.length - missed.length} of the charts' ${all.length} transitions.`);
    if (missed.length === 0) return;
    console.error(`No test in test/procedures takes these:\n${missed.join('\n')}`);
    process.exitCode = 1;
  };
}
