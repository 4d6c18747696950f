import type { DiagramTransition } from '../../machines/procedures/charting/diagram.ts';

/** Such as `offer.accepted:OFFER:repeatsTerms`. */
export const transitionId = ({ from, event, guard }: DiagramTransition): string =>
  [from, event, guard].filter(Boolean).join(':');

/** States that differ only in what the simulation remembers. They appear as the state around them. */
export const HIDDEN_STATES = [
  'offer.runningUnaccepted.unoffered',
  'offer.runningUnaccepted.offered',
  'announcement.unannounced.never',
  'announcement.unannounced.cancelled',
];

/** Transitions that only keep a note, let a repetition pass, or say again what another one says. */
export const HIDDEN_TRANSITIONS = [
  'offer:PASS_POST',
  'offer:OFFER',
  'offer:CANCEL',
  'offer.unaccepted:DEPART:alreadyLetGo',
  'offer.unaccepted.cancelled:CANCEL',
  'offer.unaccepted.offered:OFFER:repeatsTerms',
  'offer.unaccepted.offered:EXPLAIN',
  'offer.unaccepted.offered:DEPART:alreadyLetGo',
  'offer.accepted:OFFER:repeatsTerms',
  'offer.accepted:ACCEPT:repeatsTerms',
  'offer.accepted:ACCEPT',
  'offer.running:ACCEPT',
  'agreement:PASS_POST',
  'agreement.here.agreed:ANNOUNCE:sameTime',
  'announcement:CONFIRM_OFFER',
  'announcement:ANSWERS_DUE',
  'announcement.announced:ACCEPTED',
  'announcement.departed:CONFIRM',
  'announcement.departed:REPEAT:repeatedRight',
  'announcement.departed:CLEARANCE',
  'announcement.departed.arrived:REPORT',
  'clearance:TAIL_PASSED',
  'pre-announcement.intoOccupied:RING',
  'call-on:LIT',
  'route-preparation.open:QUEUE',
  'route-preparation.open:RECALL_TOO',
  'route-preparation.open:RESTORE_SIGNAL',
  'route-preparation.open:TRAIN_CLEAR',
  'route-preparation.open.inUse:CLEAR_SIGNAL',
  'register-entry.owed:SUPERSEDE',
  'offer:ADOPT',
  'shunting:LEAVE',
  'pmd.agreed:DEPART:onClosedTrack',
  'offer:HAND_OVER',
  'agreement:ADOPT',
  'agreement:HAND_OVER',
  'call-on:LOCK_ROUTE',
  'line-use:DROP',
  'telephone-working:CAUSE',
  'permit.onSight:DEPART',
  'permit.onSight:ARRIVE',
  'lost-tail.doubt:MISS',
];

/** Events that nobody chooses at this point: a train moves, or another procedure has an effect. */
export const HAPPENINGS: Record<string, string[]> = {
  offer: ['DEPART', 'HOLD_BACK', 'LAPSE', 'CLEARANCE'],
  agreement: ['DEPART', 'HOLD_BACK', 'ARRIVE'],
  announcement: ['DEPART', 'HOLD_BACK', 'ACCEPTED'],
  clearance: ['TAIL_SEEN', 'HOLD_BACK'],
  'pre-announcement': ['ENTER', 'ACCEPTED', 'CANCELLED', 'CLEARANCE'],
  crossing: ['TRAIN', 'TAIL_SEEN', 'CANCEL'],
  entry: ['STAND', 'LEAVE', 'STOP_AT_SIGNAL', 'ENTER', 'BOARDED'],
  readiness: ['LEAVE'],
  'call-on': ['FAILS', 'CLEARS', 'PASS'],
  dispatch: ['LEAVE', 'HOLD_BACK', 'CLEAR_STATION'],
  'line-use': ['BACK'],
  'register-entry': ['WITHDRAW'],
  'crossing-fault': ['MEND'],
  'written-order': ['EXPIRE'],
  permit: ['LOSE_CONTACT', 'BRING', 'REGAIN_CONTACT'],
  closure: ['FINISH'],
  'shunting-move': ['STAND'],
  'past-fouling': ['TAKE_OVER'],
  'station-crossing': ['GO_ON'],
  pmd: ['DEPART', 'WORK', 'ARRIVE'],
  'warning-label': ['NEED', 'NEED_ENDS'],
  'lost-tail': ['LINE_CLEARED'],
  runaway: ['STOP', 'SIGHT', 'CROSS', 'ENTER'],
};

/** Slips that the regulation provides for: neither a step to take nor a finding. */
export const MISHAPS = ['pre-announcement:RING:sectionOccupied', 'pre-announcement:RING'];

/** Not to be taught as allowed, though the finding comes from a condition or from another chart. */
export const FORBIDDEN = [
  'agreement.here.unannounced:DEPART',
  'hold.held:PERMIT',
  'hold.held:PASS_SIGNAL:leftClear',
  'route-preparation.open.ordered:after.promptly',
  'route-preparation.open:CONFIRM:hasToRepeat',
  'route-preparation.open.preparing.working:after.preparation',
  'conversation:SPEAK:doubted',
  'closure:ANSWERS_DUE',
  'pmd:DEPARTURE_DUE',
];

/** The chart for a step of the coach, by its code or its rule, where the rule's articles point elsewhere. */
export const CHART_FOR: Record<string, string> = {
  'set-entry-route': 'entry',
  'order-exit-route': 'route-preparation',
  'register-entry-missing': 'register-entry',
  'register-not-struck': 'register-entry',
};
