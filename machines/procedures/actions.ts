import { z } from 'zod';
import { FAULT_KINDS } from '../railway/fault-types.ts';
import { INCIDENT_KINDS, RECIPIENTS } from './incident/chart.ts';
import { clauseSchema, draftSchema, MAX_CLAUSES } from './written-orders/forms.ts';

export const MAX_MESSAGE_LENGTH = 1000;

const id = z.string().min(1).max(200);
const words = z.string().trim().min(1).max(MAX_MESSAGE_LENGTH);
const serial = z.int().nonnegative();

/**
 * One long ring pre-announces (art. 265), three ask for the clearance by block equipment (277), five say
 * the line is occupied (266), and the alarm stops trains (267).
 */
export const RING_PATTERNS = ['long', 'three', 'five', 'alarm'] as const;
export type RingPattern = (typeof RING_PATTERNS)[number];

/** A risky command is first refused with `confirm` and the conditions that are not met; this carries it out. */
const confirmed = z.boolean().optional();

export const actionSchemas = [
  z.strictObject({ type: z.literal('say'), circuit: id, text: words }),
  z.strictObject({ type: z.literal('ring'), circuit: id, pattern: z.enum(RING_PATTERNS) }),
  /**
   * A train or shunting route. `onSight` lets a train onto an occupied track, under the call-on signal;
   * `emergency` locks a train route in spite of a fault, and leaves its signal at stop.
   */
  z.strictObject({
    type: z.literal('setRoute'),
    route: id,
    onSight: z.boolean().optional(),
    emergency: z.boolean().optional(),
    /** It also locks out the routes that its train could endanger by an overrun (VCP). */
    exclusion: z.boolean().optional(),
    confirmed,
  }),
  /** Both routes or neither, the exit first. */
  z.strictObject({ type: z.literal('setThroughRoute'), entry: id, exit: id, confirmed }),
  /** The call-on signal at a signal that is at stop: lit (PN), or `byHand` (RPN) (art. 563). */
  z.strictObject({ type: z.literal('callOn'), signal: id, byHand: z.boolean().optional(), confirmed }),
  /** Somebody goes over the route from this signal, to see that it is free and its points lie home (art. 459, 463). */
  z.strictObject({ type: z.literal('inspectRoute'), signal: id }),
  z.strictObject({ type: z.literal('reportFault'), fault: z.enum(FAULT_KINDS), subject: id }),
  /** Hands a written order to a standing train, or on form Pv dictates it (art. 590, 604). */
  z.strictObject({ type: z.literal('issueOrder'), order: draftSchema }),
  /** The dispatcher's answer to a read-back. */
  z.strictObject({ type: z.literal('confirmOrder'), order: id, right: z.boolean() }),
  z.strictObject({ type: z.literal('cancelOrder'), order: id }),
  /** The driver signs for an order, or reads back the `copy` that he has written from dictation (art. 590, 602). */
  z.strictObject({
    type: z.literal('acceptOrder'),
    order: id,
    copy: z.array(clauseSchema).max(MAX_CLAUSES).optional(),
  }),
  z.strictObject({ type: z.literal('refuseOrder'), order: id }),
  z.strictObject({ type: z.literal('drive'), action: z.enum(['start', 'stop']) }),
  /** Sends the permit to the other station by a messenger (art. 327). */
  z.strictObject({ type: z.literal('sendPermit'), line: id }),
  /** Takes the banker's key out of the block instrument and hands it over, or locks it in again (art. 279). */
  z.strictObject({ type: z.literal('lineKey'), line: id, out: z.boolean() }),
  /** Has a standing train gone over, to find whether it is whole (art. 989). */
  z.strictObject({ type: z.literal('checkTrain'), train: id }),
  z.strictObject({ type: z.literal('laySkids'), track: id }),
  /** Art. 1413, 1416. `where` is a station or a line track. */
  z.strictObject({
    type: z.literal('reportIncident'),
    kind: z.enum(INCIDENT_KINDS),
    where: id,
    train: id.optional(),
    to: z.array(z.enum(RECIPIENTS)).min(1).max(RECIPIENTS.length),
    details: words.optional(),
  }),
  /** Emergency release (NUZ) of the route that starts at this signal. */
  z.strictObject({ type: z.literal('releaseRoute'), signal: id, confirmed }),
  /** Points or a derailer: from a panel (S+, S-), or by a switchman's hand. */
  z.strictObject({
    type: z.literal('throwPoints'),
    points: id,
    position: z.enum(['normal', 'reverse']),
    confirmed,
  }),
  /** From a panel (ZAV), or with a switchman's key. */
  z.strictObject({ type: z.literal('lockPoints'), points: id, locked: z.boolean() }),
  /** Puts a warning label (ŠTÍT) on a section, points or a signal, or with `null` takes it off. */
  z.strictObject({
    type: z.literal('setLabel'),
    element: id,
    text: z.string().trim().min(1).max(200).nullable(),
  }),
  /** Asks for the line consent (ZTS), takes the request back, or grants the consent (UTS). */
  z.strictObject({ type: z.literal('consent'), line: id, action: z.enum(['request', 'withdraw', 'grant']) }),
  /** The clearance by semi-automatic block (art. 277). */
  z.strictObject({ type: z.literal('releaseBlock'), line: id }),
  /** A switchman looks along his throat and his half of a track, given by its number (art. 456). */
  z.strictObject({ type: z.literal('look'), track: id }),
  z.strictObject({ type: z.literal('stopShunting') }),
  /** A shunt leader tells his crew and the driver what is to be done (art. 645). */
  z.strictObject({ type: z.literal('briefCrew') }),
  /**
   * His instruction to the driver (art. 649). Without `metres` the move ends where the consent does. `couple` warns of
   * running up to vehicles (648), and `pastLimit` of going past the shunting limit (751).
   */
  z.strictObject({
    type: z.literal('shunt'),
    direction: z.literal([1, -1]),
    metres: z.number().min(1).max(100_000).optional(),
    couple: z.boolean().optional(),
    pastLimit: z.boolean().optional(),
  }),
  z.strictObject({ type: z.literal('haltShunting') }),
  /** Opens the coupling on the side of this vehicle that faces the higher kilometres. */
  z.strictObject({ type: z.literal('uncouple'), car: id }),
  z.strictObject({
    type: z.literal('secure'),
    car: id,
    handBrake: z.boolean().optional(),
    chocked: z.boolean().optional(),
  }),
  z.strictObject({ type: z.literal('workCrossing'), crossing: id, closed: z.boolean() }),
  /** A PMD begins its work at a siding or a kilometre of the line (art. 838). */
  z.strictObject({ type: z.literal('workOnLine') }),
  /** The hand signal Posun za námezník, to a train that is coming in (art. 741). */
  z.strictObject({ type: z.literal('signalPastFouling'), train: id }),
  /** Warns the passengers and the crew of a standing train that another will pass in front of it (art. 520). */
  z.strictObject({ type: z.literal('warnPassengers'), train: id }),
  /** The call to readiness before a passenger train is dispatched (art. 498). */
  z.strictObject({ type: z.literal('callToReadiness'), train: id }),
  /** Cancels the route that starts at this signal (RC). */
  z.strictObject({ type: z.literal('cancelRoute'), signal: id }),
  /** Works a block signal or a hand-worked station's; on a panel's signal, `stop` is STŮJ and `proceed` clears it again (DN). */
  z.strictObject({ type: z.literal('setSignal'), signal: id, aspect: z.enum(['stop', 'proceed']) }),
  /** Dispatches with the paddle, or with an `order` given in person or in writing (art. 497 a, b, e). */
  z.strictObject({
    type: z.literal('dispatch'),
    train: id,
    order: z.strictObject({ given: z.enum(['in-person', 'in-writing']), text: words }).optional(),
  }),
  z.strictObject({ type: z.literal('setBarriers'), position: z.enum(['closed', 'open']) }),
  /** Starts a double row; `text` is column 1, such as `Os 4501`. */
  z.strictObject({ type: z.literal('openRow'), text: words }),
  z.strictObject({
    type: z.literal('writeCell'),
    row: serial,
    column: z.int().min(1).max(17),
    /** Upper half for the arrival, lower for the departure; columns 4, 6 and 17 are not divided (art. 437). */
    half: z.enum(['upper', 'lower']).optional(),
    text: words,
  }),
  /** Writes a line across all columns (art. 436). */
  z.strictObject({ type: z.literal('writeAcross'), text: words }),
  z.strictObject({ type: z.literal('strikeEntry'), entry: serial }),
] as const;

export type Action = z.infer<(typeof actionSchemas)[number]>;
