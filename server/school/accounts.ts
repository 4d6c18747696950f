import { randomUUID } from 'node:crypto';
import type { z } from 'zod';
import { SHORTEST_PASSWORD, type signInSchema, type signUpSchema } from '../../machines/school/protocol.ts';
import { unusable } from '../content/unusable.ts';
import { hashToken, newToken } from '../exercises/credentials.ts';
import { refused } from '../exercises/refused.ts';
import type { WallClock } from '../exercises/wall-clock.ts';
import type { Account, AccountStore } from '../store/accounts.ts';
import { hashPassword, isPassword } from './passwords.ts';

const DAY_MS = 24 * 3600_000;
export const SESSION_MS = 14 * DAY_MS;
const INVITATION_MS = 7 * DAY_MS;

export const loginOf = (typed: string): string =>
  typed.normalize('NFC').replace(/\s+/g, ' ').trim().toLowerCase();

/** Instructors' accounts. One is made only through a link that works once. */
export class Accounts {
  readonly #store: AccountStore;
  readonly #wall: WallClock;

  constructor(store: AccountStore, wall: WallClock) {
    this.#store = store;
    this.#wall = wall;
  }

  /** For whoever starts the server: a new password for this login or, while there is no account, the first one. */
  async linkAtStart(login?: string): Promise<string | undefined> {
    if (login !== undefined) {
      const account = await this.#store.byLogin(loginOf(login));
      if (!account) throw unusable({}, 'cli.serve.unknown-login', { login });
      return this.invite(account.id);
    }
    if (!(await this.#store.isEmpty())) return undefined;
    await this.#store.withdrawInvitations();
    return this.invite();
  }

  async invite(account: string | null = null): Promise<string> {
    const token = newToken();
    await this.#store.invite({
      token_hash: hashToken(token),
      account,
      expires_at: this.#wall.date() + INVITATION_MS,
    });
    return token;
  }

  /** Both return the token of a new session. */
  async signUp({ invitation, name, password, ...typed }: z.output<typeof signUpSchema>): Promise<string> {
    const now = this.#wall.date();
    const invited = await this.#store.invitation(hashToken(invitation), now);
    if (!invited) throw refused('unknown-invitation');
    if (password.length < SHORTEST_PASSWORD)
      throw refused('password-too-short', { limit: String(SHORTEST_PASSWORD) });
    const hash = await hashPassword(password);
    const login = loginOf(typed.login);
    const existing = await this.#store.byLogin(login);
    if ((existing?.id ?? null) !== invited.account)
      throw refused(invited.account ? 'not-this-login' : 'login-taken');
    const account = { id: invited.account ?? randomUUID(), login, name, password: hash, created_at: now };
    if (!(await this.#store.redeem(invited.token_hash, account))) throw refused('unknown-invitation');
    return this.#beginSession(account);
  }

  async signIn({ login, password }: z.output<typeof signInSchema>): Promise<string> {
    const account = await this.#store.byLogin(loginOf(login));
    if (!(await isPassword(password, account?.password)) || !account) throw refused('wrong-password');
    return this.#beginSession(account);
  }

  signOut(session: string): Promise<void> {
    return this.#store.endSession(hashToken(session));
  }

  find(session: string): Promise<Account | undefined> {
    return this.#store.bySession(hashToken(session), this.#wall.date());
  }

  async holderOf(session: string): Promise<Account> {
    const account = await this.find(session);
    if (!account) throw refused('not-signed-in');
    return account;
  }

  async #beginSession({ id }: Account): Promise<string> {
    const [token, now] = [newToken(), this.#wall.date()];
    await this.#store.addSession(
      { token_hash: hashToken(token), account: id, expires_at: now + SESSION_MS },
      now,
    );
    return token;
  }
}
