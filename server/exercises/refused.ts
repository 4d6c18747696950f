import type { Logger } from 'pino';
import type { Outcome, Refusal } from '../../machines/exercise/view.ts';

/** A request that is not carried out. `refusal.<code>` in the locales words it. */
export class Refused extends Error {
  readonly refusal: Refusal;

  constructor(refusal: Refusal) {
    super(refusal.code);
    this.refusal = refusal;
  }
}

/** No server answered in time. Whether it did what was asked is not known. */
export class Unanswered extends Error {}

export const refusal = (code: string, params?: Refusal['params']): Refusal =>
  params ? { code, params } : { code };

export const refused = (code: string, params?: Refusal['params']) => new Refused(refusal(code, params));

export const DONE: Outcome = { ok: true };

export const declined = (code: string, params?: Refusal['params']): Outcome => ({
  ok: false,
  refusal: refusal(code, params),
});

export function insistOn(outcome: Outcome): void {
  if (!outcome.ok) throw new Refused(outcome.refusal);
}

/** What a client is told of any error. The unexpected ones are logged and not described. */
export function refusalFor(error: unknown, log: Logger): Refusal {
  if (error instanceof Refused) return error.refusal;
  if (error instanceof Unanswered) return refusal('interrupted');
  log.error({ err: error }, 'a request failed');
  return refusal('internal-error');
}
