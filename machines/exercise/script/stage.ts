import type { RailwayEvent } from '../../railway/events.ts';
import type { Train } from '../../railway/motion/train.ts';
import { setBack } from '../etcs/set-back.ts';
import type { Workplace } from '../orders/order.ts';
import type { Cues } from './cues.ts';
import { EquipmentFaults, isFault } from './equipment-faults.ts';
import type { ScriptedEvent } from './schema.ts';
import type { Slips } from './slips.ts';
import { Stagehands } from './stagehands.ts';
import { TrainMishaps } from './train-mishaps.ts';
import { closeLine, orderClosing, restrictSpeed } from './works.ts';

/** Sets each event of a script waiting for its cue, and hands it to whatever brings it about. */
export class Stage {
  private readonly hands: Stagehands;
  private readonly faults: EquipmentFaults;
  private readonly mishaps: TrainMishaps;
  private readonly cues: Cues;
  private readonly slips: Slips;

  constructor(at: Workplace, cues: Cues, slips: Slips) {
    this.hands = new Stagehands(at);
    this.faults = new EquipmentFaults(this.hands);
    this.mishaps = new TrainMishaps(this.hands);
    this.cues = cues;
    this.slips = slips;
  }

  set(script: readonly ScriptedEvent[]): void {
    script.forEach((event, index) =>
      this.cues.await(event, String(index), () => this.perform(event, String(index))),
    );
  }

  /** A shift does not end in the middle of an emergency. */
  get inEmergency(): boolean {
    return this.hands.isAnyLive(['tail-signal-missing', 'train-divides', 'runaway']);
  }

  notice(event: RailwayEvent): void {
    if (!('train' in event)) this.faults.notice(event);
    if (event.type === 'train-tripped') setBack(this.hands, event.train);
    this.cues.notice(event);
  }

  rolled(wagons: Train): void {
    this.mishaps.rolled(wagons);
  }

  private perform(event: ScriptedEvent, name: string): void {
    const { hands, mishaps } = this;
    const { drivers, obstructions } = hands.at;
    const until = (end: () => void) =>
      'until' in event && event.until && this.cues.await(event.until, `${name} until`, end);
    if (isFault(event)) return this.faults.begin(event, until);
    switch (event.type) {
      case 'train-defect':
        return drivers.breakDown(event.train, event.minutes);
      case 'train-fails':
        return mishaps.fail(event);
      case 'signal-overrun':
        return mishaps.distract(event);
      case 'eoa-overrun':
        return hands.at.blockCentre.distract(event.train, event.station);
      case 'tail-signal-missing':
      case 'train-divides':
        return mishaps.loseTail(event);
      case 'runaway':
        return mishaps.runAway(event);
      case 'closure':
      case 'power-closure':
        return closeLine(hands, event);
      case 'speed-restriction':
        return restrictSpeed(hands, event, until);
      case 'closing':
        return orderClosing(hands, event);
      case 'wagons':
        return obstructions.leaveWagons(event, until);
      case 'shunting':
        return obstructions.beginShunting(event);
      case 'mistake':
        return this.slips.order(event);
    }
  }
}
