import type { RailwayEvent } from '../../railway/events.ts';
import type { Train } from '../../railway/motion/train.ts';
import { setBack } from '../etcs/set-back.ts';
import type { Workplace } from '../orders/order.ts';
import type { Trouble } from './catalogue.ts';
import type { Cues } from './cues.ts';
import { EquipmentFaults, isFault } from './equipment-faults.ts';
import type { ScriptedEvent } from './schema.ts';
import type { Slips } from './slips.ts';
import { Stagehands } from './stagehands.ts';
import { TrainMishaps } from './train-mishaps.ts';
import { closeLine, orderClosing, restrictSpeed } from './works.ts';

interface Running extends Trouble {
  end?: () => void;
}

const lasts = (event: ScriptedEvent) =>
  isFault(event) || event.type === 'wagons' || event.type === 'speed-restriction';

/** Sets each event of a script waiting for its cue, and hands it to whatever brings it about. */
export class Stage {
  /** How many events have been set. */
  size = 0;
  /** The numbers of those whose cue has come. */
  readonly cued = new Set<number>();
  private readonly running = new Map<number, Running>();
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
    for (const event of script) {
      const number = this.size++;
      this.cues.await(event, String(number), () => this.perform(event, number));
    }
  }

  get troubles(): Trouble[] {
    return [...this.running.values()].map(({ number, event, state }) => ({ number, event, state }));
  }

  /** The way to end a trouble now, if there is one. A fault that has yet to begin is taken back. */
  ending(number: number): (() => void) | undefined {
    const trouble = this.running.get(number);
    if (trouble?.state === 'waiting' && isFault(trouble.event)) return () => void this.running.delete(number);
    return trouble?.state === 'on' ? trouble.end : undefined;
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

  private perform(event: ScriptedEvent, number: number): void {
    const { hands, mishaps } = this;
    const { drivers, obstructions } = hands.at;
    this.cued.add(number);
    const trouble = hands.at.clock.keep<Running>({ number, event, state: 'waiting' });
    if (lasts(event)) this.running.set(number, trouble);
    const over = () => void this.running.delete(number);
    const until = (end: () => void) => {
      trouble.state = 'on';
      trouble.end = () => {
        if (trouble.state !== 'on') return;
        trouble.state = 'ending';
        end();
        if (!isFault(event)) over();
      };
      if ('until' in event && event.until) this.cues.await(event.until, `${number} until`, trouble.end);
    };
    if (isFault(event))
      return this.faults.begin(event, { begun: until, over, isWanted: () => this.running.has(number) });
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
