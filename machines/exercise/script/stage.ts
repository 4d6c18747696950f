import { required } from '../../common/collections.ts';
import type { Railway } from '../../railway/railway.ts';
import type { Drivers } from '../../staff/drivers.ts';
import type { Cues } from './cues.ts';
import type { Obstructions } from './obstructions.ts';
import type { ScriptedEvent } from './schema.ts';
import type { Slips } from './slips.ts';

interface Stage {
  cues: Cues;
  drivers: Drivers;
  obstructions: Obstructions;
  slips: Slips;
  railway: Railway;
}

function perform(
  event: ScriptedEvent,
  name: string,
  { cues, drivers, obstructions, slips, railway }: Stage,
): void {
  switch (event.type) {
    case 'train-defect':
      return drivers.breakDown(event.train, event.minutes);
    case 'wagons':
      return obstructions.leaveWagons(
        event,
        (takeAway) => event.until && cues.await(event.until, `${name} until`, takeAway),
      );
    case 'signal-stuck': {
      const signal = required(railway.layout.signals.get(event.signal), `signal ${event.signal}`);
      railway.lineside.stuck.add(signal);
      return (
        event.until && cues.await(event.until, `${name} until`, () => railway.lineside.stuck.delete(signal))
      );
    }
    case 'shunting':
      return obstructions.beginShunting(event);
    case 'mistake':
      return slips.order(event);
  }
}

/** Sets each event of a script waiting for its cue. */
export function stageScript(script: readonly ScriptedEvent[], stage: Stage): void {
  script.forEach((event, index) =>
    stage.cues.await(event, String(index), () => perform(event, String(index), stage)),
  );
}
