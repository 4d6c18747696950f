import { hasBlockEquipment } from '../../railway/layout/graph.ts';
import type { Leg } from '../../railway/timetable.ts';
import type { LineKnowledge } from '../knowledge.ts';

type Worked = Pick<LineKnowledge, 'line' | 'working' | 'keyStuck'>;

/** Art. 279, 290, 307: with the key out the equipment guards the line, and the train is cleared as usual. */
export const needsKey = ({ line, working, keyStuck }: Worked, { service, excursion }: Leg): boolean =>
  excursion?.kind === 'banker' &&
  hasBlockEquipment(line) &&
  !keyStuck &&
  !working.byTelephone.includes(service.direction);

/** Art. 280: the posts wait for word of a banker before they work their instruments, one after another. */
export const clearsInTurn = ({ line, working }: Worked): boolean =>
  line.block === 'semi-automatic' && working.byTelephone.length === 0;
