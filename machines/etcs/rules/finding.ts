import type { Text } from '../../common/text.ts';
import type { Metres } from '../../railway/units.ts';
import type { Hazard, ListedSignal, Terms } from '../list/schema.ts';

export type Kmh = number;

/** The release speed that all three rule sets aim at. */
export const FULL_SPEED: Kmh = 20;
export const SHIFT: Metres = 10;
/** Only train routes faster than this need protection. */
export const SLOW_ROUTE: Kmh = 60;

export interface Reason {
  clause: string;
  text: Text;
  /** The sources of `mp1` do not state this step; it is inferred from them. */
  inferred?: boolean;
}

/** Something that a designer could alter. */
export interface Change {
  text: Text;
  apply: (signal: ListedSignal) => ListedSignal;
}

export interface Step {
  speed: Kmh;
  length: Metres;
  /** The length itself is not enough. */
  exclusive?: boolean;
}

/** What one clause says of one signal. The lowest speed among a signal's findings is its release speed. */
export interface Finding extends Reason {
  speed: Kmh;
  hazard?: Hazard;
  /** Where a length decides: the steps, fastest first, and the length that there is. */
  ladder?: { steps: Step[]; room: Metres };
  /** The plainest change that lifts it to `target`. */
  remedy?: (target: Kmh) => Change;
  /** Another way to lift it, which the rule set offers. */
  alternative?: Change;
  /** An exclusion of the endangered routes would lift it. */
  excludable?: boolean;
  /** It is lifted by this protection. */
  liftedBy?: Hazard['protection'];
  /** Its entry in the table's last column. */
  note?: string;
}

export type Shortening = NonNullable<ListedSignal['shortened']>;

export interface RuleSet {
  title: Text;
  /** What every clause says with the EoA `shift` metres before the signal. */
  findings: (signal: ListedSignal, shift: Metres, terms: Terms) => Finding[];
  /** The protective length for 20 km/h. */
  fullLength: (signal: ListedSignal, terms: Terms) => Metres;
  /** The metres that setting the EoA back is credited with, when deciding whether to do it. */
  shiftCredit: (signal: ListedSignal) => Metres;
  shiftClause: (signal: ListedSignal) => Omit<Reason, 'text'>;
  refuseShortening: (shortening: Shortening, terms: Terms) => Text | undefined;
}

/** A clause that explains something and limits nothing. */
export const remark = (clause: string, text: Text, more: Partial<Finding> = {}): Finding => ({
  clause,
  text,
  speed: FULL_SPEED,
  ...more,
});

/** A clause that allows no release speed until `change` is made. */
export const veto = (clause: string, text: Text, change: Change, more: Partial<Finding> = {}): Finding => ({
  clause,
  text,
  speed: 0,
  remedy: () => change,
  ...more,
});
