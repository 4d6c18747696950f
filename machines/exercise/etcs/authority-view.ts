import type { Scheduler } from '../../common/scheduler.ts';
import { designOf } from '../../etcs/layout/equipped-line.ts';
import { farNode } from '../../railway/layout/graph.ts';
import type { Edge, Layout, Signal } from '../../railway/layout/model.ts';
import { edgeAfter } from '../../railway/motion/look-ahead.ts';
import type { Train } from '../../railway/motion/train.ts';
import type { Railway } from '../../railway/railway.ts';
import type { BlockCentre, Mode } from './block-centre.ts';

/** A train's movement authority (MA). Speeds are in km/h, lengths in metres. */
export interface Authority {
  train: string;
  mode: Mode;
  /** From the one under its head to the one that ends at the EoA. */
  edges: string[];
  /** Absent in modes without an authority, and where it ends at a buffer stop. */
  end?: {
    signal: string;
    distance: number;
    eoaShift: number;
    releaseSpeed: number;
    /** It had one until it stopped on the station track. */
    withdrawn: boolean;
    excluded: boolean;
  };
}

/** What the local rules say of one main signal. */
export interface SignalDesign {
  signal: string;
  releaseSpeed: number;
  eoaShift: number;
  /** The entry routes that can be set with an exclusion, and the speed that they then give. */
  exclusion?: { releaseSpeed: number; routes: string[] };
}

export interface EtcsInfo {
  rules: string;
  signals: SignalDesign[];
}

export function etcsInfoFor(layout: Layout, signals: Signal[]): EtcsInfo | undefined {
  const designed = signals.flatMap(({ id }): SignalDesign[] => {
    const design = designOf(layout).get(id);
    if (!design) return [];
    const { releaseSpeed, eoaShift, exclusion } = design;
    const excluded = exclusion && { releaseSpeed: exclusion.releaseSpeed, routes: exclusion.routes };
    return [{ signal: id, releaseSpeed, eoaShift, ...(excluded && { exclusion: excluded }) }];
  });
  return layout.etcs && { rules: layout.etcs.rules, signals: designed };
}

interface World {
  railway: Railway;
  blockCentre: BlockCentre;
  clock: Scheduler;
}

/** It follows the routes and the free block sections as far as the first signal that holds the train. */
export function authorityOf(train: Train, { railway, blockCentre, clock }: World): Authority | undefined {
  if (!train.vehicle.brakes) return undefined;
  const { direction, head } = train;
  const authority: Authority = { train: train.number, mode: blockCentre.modeOf(train), edges: [] };
  if (authority.mode === 'TR' || authority.mode === 'SR') return authority;
  let distance = head.start - train.odometerAt(clock.now);
  for (let edge: Edge | undefined = head.edge; edge;) {
    const node = farNode(edge, direction);
    const signal = node.signals[direction];
    authority.edges.push(edge.id);
    distance += edge.length;
    const end = signal && !railway.traffic.admits(signal, train) && blockCentre.endAt(train, signal);
    if (end) {
      const { eoaShift, releaseSpeed, planned, excluded } = end;
      const toEnd = Math.max(0, Math.round((distance - eoaShift) / 10) * 10);
      const withdrawn = releaseSpeed < planned;
      return {
        ...authority,
        end: { signal: signal.id, distance: toEnd, eoaShift, releaseSpeed, withdrawn, excluded },
      };
    }
    edge = edgeAfter(node, direction, railway.lineside);
  }
  return authority;
}
