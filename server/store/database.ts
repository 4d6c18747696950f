import type { Db } from './tables.ts';

/** Held until it is released or its server dies. */
export interface Lock {
  isHeld: () => boolean;
  release: () => Promise<void>;
}

/** What the store needs of a database, whatever its dialect. */
export interface Database {
  /** Its commits are on the disk before they return. */
  db: Db;
  /** For frequent writes that must survive the death of the process, but need not survive a power cut. */
  withoutFlush: (write: (db: Db) => Promise<unknown>) => Promise<void>;
  /** All that `read` sees is of one moment. */
  inSnapshot: (read: (db: Db) => Promise<void>) => Promise<void>;
  /** Nothing if another server has this exercise. */
  tryLock: (code: string) => Promise<Lock | undefined>;
  /** Runs one such task at a time, across all servers. */
  exclusively: <Result>(task: () => Promise<Result>) => Promise<Result>;
  close: () => Promise<void>;
}
