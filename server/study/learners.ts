import { hashToken, newToken } from '../exercises/credentials.ts';
import { refused } from '../exercises/refused.ts';
import type { WallClock } from '../exercises/wall-clock.ts';
import type { Learner, LearnerStore } from '../store/learners.ts';

/** A learner is whoever holds the key. There is no account, so nothing else identifies one. */
export class Learners {
  readonly #store: LearnerStore;
  readonly #wall: WallClock;

  constructor(store: LearnerStore, wall: WallClock) {
    this.#store = store;
    this.#wall = wall;
  }

  async enrol(): Promise<{ key: string }> {
    const key = newToken();
    await this.#store.add({
      token_hash: hashToken(key),
      name: null,
      class: null,
      created_at: this.#wall.date(),
    });
    return { key };
  }

  find(key = ''): Promise<Learner | undefined> {
    return this.#store.byToken(hashToken(key.trim()));
  }

  async holderOf(key?: string): Promise<Learner> {
    const learner = await this.find(key);
    if (!learner) throw refused('unknown-learner');
    return learner;
  }

  /** A guest's progress goes with him to the key that he enters. A class member's stays under his own name. */
  async carryOver(from: Learner, key: string): Promise<void> {
    const into = await this.find(key);
    if (!into) throw refused('unknown-key');
    if (into.id !== from.id && from.class === null) await this.#store.merge(from.id, into.id);
  }
}
