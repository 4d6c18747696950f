/** Why something cannot be done. Worded by `refusal.<code>` in the `core` locale. */
export interface Refused {
  code: string;
  params?: Record<string, string>;
  /** With code `confirm`: the conditions that are not met. */
  conditions?: Refused[];
}

export const refuse = (code: string, params?: Record<string, string>): Refused => ({ code, params });
