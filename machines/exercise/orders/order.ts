import type { Refused } from '../../common/refusal.ts';
import type { Reading, SpeechContext } from '../../phrases/message.ts';
import type { Phrasebook } from '../../phrases/phrasebook.ts';
import type { Happening } from '../../procedures/procedure.ts';
import type { Procedures } from '../../procedures/procedures.ts';
import type { Scheduler } from '../../common/scheduler.ts';
import type { Railway } from '../../railway/railway.ts';
import type { Timetable } from '../../railway/timetable.ts';
import type { Drivers } from '../../staff/drivers.ts';
import type { Cabs } from '../cabs.ts';
import type { Command } from '../commands.ts';
import type { Errands } from '../errands.ts';
import type { BlockCentre } from '../etcs/block-centre.ts';
import type { EventBody } from '../events.ts';
import type { Obstructions } from '../script/obstructions.ts';
import type { Yardwork } from '../shunting/yardwork.ts';

export interface Workplace {
  blockCentre: BlockCentre;
  clock: Scheduler;
  railway: Railway;
  timetable: Timetable;
  procedures: Procedures;
  drivers: Drivers;
  cabs: Cabs;
  errands: Errands;
  surnameAt(post: string): string;
  obstructions: Obstructions;
  yardwork: Yardwork;
  phrasebook: Phrasebook;
  speech: SpeechContext;
  record(event: EventBody, audience: string[]): void;
}

/** A command that the equipment would carry out. The rules only judge it. */
export interface Order {
  /** Writes it into the record, ahead of the findings that it earns. */
  note?(): void;
  /** Runs it through the charts; this alone can be done on trial. */
  judge?(): void;
  carryOut?(): void;
  reading?: Reading;
}

export type Handler<Type extends Command['type']> = (
  command: Extract<Command, { type: Type }>,
  post: string,
  at: Workplace,
) => Order | Refused;

export type Handlers<Type extends Command['type']> = { [Each in Type]: Handler<Each> };

export const telling =
  ({ procedures }: Workplace, ...happenings: (Happening | undefined)[]) =>
  () => {
    for (const happening of happenings) if (happening) procedures.tell(happening);
  };

export function giveOrder(order: Order): void {
  order.note?.();
  order.judge?.();
  order.carryOut?.();
}
