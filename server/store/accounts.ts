import type { Db, Tables } from './tables.ts';

export type Account = Tables['accounts'];

export class AccountStore {
  readonly #db: Db;

  constructor(db: Db) {
    this.#db = db;
  }

  async isEmpty(): Promise<boolean> {
    return !(await this.#db.selectFrom('accounts').select('id').executeTakeFirst());
  }

  byLogin(login: string): Promise<Account | undefined> {
    return this.#db.selectFrom('accounts').selectAll().where('login', '=', login).executeTakeFirst();
  }

  bySession(tokenHash: string, now: number): Promise<Account | undefined> {
    return this.#db
      .selectFrom('sessions')
      .innerJoin('accounts', 'accounts.id', 'sessions.account')
      .selectAll('accounts')
      .where('token_hash', '=', tokenHash)
      .where('expires_at', '>', now)
      .executeTakeFirst();
  }

  async addSession(session: Tables['sessions'], now: number): Promise<void> {
    await this.#db.deleteFrom('sessions').where('expires_at', '<=', now).execute();
    await this.#db.insertInto('sessions').values(session).execute();
  }

  async endSession(tokenHash: string): Promise<void> {
    await this.#db.deleteFrom('sessions').where('token_hash', '=', tokenHash).execute();
  }

  async invite(invitation: Tables['invitations']): Promise<void> {
    await this.#db.insertInto('invitations').values(invitation).execute();
  }

  async withdrawInvitations(): Promise<void> {
    await this.#db.deleteFrom('invitations').execute();
  }

  invitation(tokenHash: string, now: number): Promise<Tables['invitations'] | undefined> {
    return this.#db
      .selectFrom('invitations')
      .selectAll()
      .where('token_hash', '=', tokenHash)
      .where('expires_at', '>', now)
      .executeTakeFirst();
  }

  /** Spends an invitation on a new account, or on a new password for its own. False if it is spent already. */
  redeem(tokenHash: string, account: Account): Promise<boolean> {
    return this.#db.transaction().execute(async (db) => {
      const { numDeletedRows } = await db
        .deleteFrom('invitations')
        .where('token_hash', '=', tokenHash)
        .executeTakeFirstOrThrow();
      if (numDeletedRows === 0n) return false;
      const { name, password } = account;
      await db
        .insertInto('accounts')
        .values(account)
        .onConflict((conflict) => conflict.column('id').doUpdateSet({ name, password }))
        .execute();
      await db.deleteFrom('sessions').where('account', '=', account.id).execute();
      return true;
    });
  }

  async remove(id: string): Promise<void> {
    await this.#db.deleteFrom('accounts').where('id', '=', id).execute();
  }
}
