import { refuse, type Refused } from '../../common/refusal.ts';
import { trainDrivenBy } from '../../procedures/drivers.ts';
import type { RegisterAction } from '../../procedures/register/register.ts';
import { isLeader, postsOf } from '../../railway/layout/graph.ts';
import type { Command } from '../commands.ts';
import { linesideOrders } from './lineside.ts';
import type { Handler, Handlers, Order, Workplace } from './order.ts';
import { routeOrders } from './routes.ts';
import { shuntingOrders } from './shunting.ts';
import { talkOrders } from './talk.ts';
import { trainOrders } from './trains.ts';
import { troubleOrders } from './troubles.ts';
import { writtenOrders } from './written.ts';

const write = (action: RegisterAction, post: string, { procedures: { register }, railway }: Workplace) =>
  (isLeader(railway.layout, post) ? refuse('not-your-equipment') : register.whyNot(post, action)) ?? {
    judge: () => register.apply(post, action),
  };

const HANDLERS: Handlers<Command['type']> = {
  ...talkOrders,
  ...routeOrders,
  ...linesideOrders,
  ...trainOrders,
  ...writtenOrders,
  ...troubleOrders,
  ...shuntingOrders,
  openRow: write,
  writeCell: write,
  writeAcross: write,
  strikeEntry: write,
};

/** These mean only that the command is for another post of the same seat. */
const ELSEWHERE = ['not-your-equipment', 'not-your-circuit', 'train-not-standing'];

const IN_THE_CAB: Command['type'][] = ['say', 'drive', 'acceptOrder', 'refuseOrder'];

/** Asks the equipment whether a seat can give this command, at any post that it works. Nothing changes yet. */
export function prepareOrder(command: Command, seat: string, at: Workplace): Order | Refused {
  if (trainDrivenBy(seat) && !IN_THE_CAB.includes(command.type)) return refuse('not-your-equipment');
  const handle = HANDLERS[command.type] as Handler<Command['type']>;
  const [, ...others] = postsOf(at.railway.layout, seat);
  let order = handle(command, seat, at);
  for (const post of others)
    if ('code' in order && ELSEWHERE.includes(order.code)) order = handle(command, post, at);
  return order;
}
