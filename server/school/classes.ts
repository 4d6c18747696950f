import { randomUUID } from 'node:crypto';
import { CLASS_CODE_LENGTH } from '../../machines/school/class-code.ts';
import { nameKey } from '../../machines/school/class-list.ts';
import type { ClassHeading } from '../../machines/school/protocol.ts';
import { hashToken, newCode, newToken, tidyCode } from '../exercises/credentials.ts';
import { refused } from '../exercises/refused.ts';
import type { WallClock } from '../exercises/wall-clock.ts';
import { LIMITS } from '../limits.ts';
import type { Account } from '../store/accounts.ts';
import type { SchoolClass } from '../store/classes.ts';
import type { Learner } from '../store/learners.ts';
import type { Stores } from '../store/stores.ts';

/** Classes, and who is in them. Names are given out one at a time, so that no two people get the same. */
export class Classes {
  readonly #stores: Stores;
  readonly #wall: WallClock;

  constructor(stores: Stores, wall: WallClock) {
    this.#stores = stores;
    this.#wall = wall;
  }

  async found({ id: owner }: Account, name: string): Promise<ClassHeading> {
    const heading = { id: randomUUID(), code: newCode(CLASS_CODE_LENGTH), name };
    await this.#stores.classes.add({ ...heading, owner, created_at: this.#wall.date() });
    return heading;
  }

  /** Another instructor is not told that it exists. */
  async ownedBy(account: Account, id: string): Promise<SchoolClass> {
    const found = await this.#stores.classes.find('id', id);
    if (found?.owner !== account.id) throw refused('unknown-class');
    return found;
  }

  async member({ id }: SchoolClass, learner: string): Promise<Learner> {
    const found = (await this.#stores.learners.inClass(id)).find((member) => member.id === learner);
    if (!found) throw refused('not-found');
    return found;
  }

  /** Adds those who are not in the class yet, and says how many that was. */
  list({ id }: SchoolClass, names: string[]): Promise<number> {
    return this.#stores.exclusively(async () => {
      const known = (await this.#stores.learners.inClass(id)).map(({ name }) => nameKey(name ?? ''));
      const added = names.filter((name) => !known.includes(nameKey(name)));
      this.#insistOnRoom(known.length + added.length);
      for (const name of added)
        await this.#stores.learners.add({ name, class: id, token_hash: null, created_at: this.#wall.date() });
      return added.length;
    });
  }

  /** A name on the class list is taken over, in the instructor's spelling. */
  join(learner: Learner, code: string, name: string): Promise<void> {
    const { classes, learners } = this.#stores;
    return this.#stores.exclusively(async () => {
      const found = await classes.find('code', tidyCode(code));
      if (!found) throw refused('unknown-class');
      const others = (await learners.inClass(found.id)).filter(({ id }) => id !== learner.id);
      const namesake = others.find((other) => nameKey(other.name ?? '') === nameKey(name));
      if (namesake?.token_hash) throw refused('name-taken');
      if (!namesake) this.#insistOnRoom(others.length + 1);
      await learners.change(learner.id, { class: found.id, name: namesake?.name ?? name });
      if (namesake) await learners.remove(namesake.id);
    });
  }

  /** For a trainee who has lost his key. The old one no longer works. */
  async newKeyFor({ id }: Learner): Promise<{ key: string }> {
    const key = newToken();
    await this.#stores.learners.change(id, { token_hash: hashToken(key) });
    return { key };
  }

  #insistOnRoom(size: number): void {
    if (size > LIMITS.classSize) throw refused('class-full', { limit: String(LIMITS.classSize) });
  }
}
