import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { DATABASE_FILE, openSqlite } from '../../server/store/sqlite.ts';
import { fileWith, tamper, temporaryFolder } from './support/files.ts';
import { testServer } from './support/server.ts';

const failure = (key: string) => ({ faults: [{ cause: { key } }] });

describe('the data directory', () => {
  it('is created and migrated once', async () => {
    const directory = join(temporaryFolder(), 'new', 'Výpravka data');
    const applied = async () => {
      const database = await openSqlite(directory);
      const { rows } = await sql`select name, timestamp from kysely_migration`.execute(database.db);
      await database.close();
      return rows;
    };
    const first = await applied();
    expect(first[0]).toMatchObject({ name: '001-exercises' });
    expect(await applied()).toEqual(first);
  });

  it('keeps nothing of a migration that fails half way', async () => {
    const directory = temporaryFolder();
    tamper(directory, 'create table events (in_the_way)');
    await expect(openSqlite(directory)).rejects.toMatchObject(failure('store.unusable'));
    tamper(directory, 'drop table events');
    await (await openSqlite(directory)).close();
  });

  it('is refused, untouched, when a newer version has migrated it', async () => {
    const directory = temporaryFolder();
    await (await openSqlite(directory)).close();
    tamper(
      directory,
      `insert into kysely_migration values ('999-future', '2099-01-01'); pragma wal_checkpoint(truncate)`,
    );
    const before = readFileSync(join(directory, DATABASE_FILE));
    await expect(openSqlite(directory)).rejects.toMatchObject(failure('store.newer'));
    expect(readFileSync(join(directory, DATABASE_FILE)).equals(before)).toBe(true);
  });

  it('is refused when it is a file, or holds something that is no database', async () => {
    await expect(openSqlite(fileWith('text'))).rejects.toMatchObject(failure('store.unusable'));
    const directory = temporaryFolder();
    fileWith('not a database '.repeat(100), DATABASE_FILE, directory);
    await expect(openSqlite(directory)).rejects.toMatchObject(failure('store.unusable'));
  });

  it('flushes commits to the disk, also after a failed write that did not need it', async () => {
    const database = await openSqlite(temporaryFolder());
    await expect(database.withoutFlush(() => Promise.reject(new Error('failed')))).rejects.toThrow('failed');
    const FULL = 2;
    expect((await sql`pragma synchronous`.execute(database.db)).rows).toEqual([{ synchronous: FULL }]);
    await database.close();
  });
});

describe('a stored exercise', () => {
  it('is refused alone when its format is newer', async () => {
    const first = await testServer();
    const [newer, current] = [await first.client.create(), await first.client.create()];
    await first.close();
    tamper(first.dataDirectory, `update exercises set format = format + 1 where code = '${newer.code}'`);

    const { client } = await testServer({ dataDirectory: first.dataDirectory });
    await expect(client.connect(newer)).rejects.toMatchObject({ code: 'newer-format' });
    expect((await client.connect(current)).state.view.phase).toBe('lobby');
  });

  it("keeps users' text as it was typed", async () => {
    const text = `note '); drop table events; -- <b>ř</b> {{limit}} \0 \ud800 🚂`;
    const first = await testServer();
    const { grants, novak } = await first.client.classroom();
    await novak.note(text);
    await first.close();

    const { client } = await testServer({ dataDirectory: first.dataDirectory });
    expect((await client.connect(grants.novak)).notes).toEqual([text]);
  });
});
