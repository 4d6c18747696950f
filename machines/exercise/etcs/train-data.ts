import type { Path, Problems } from '../../common/checked.ts';
import { supervisedBraking } from '../../etcs/authority.ts';
import { LONGEST_MODELLED_TRAIN } from '../../etcs/braking.ts';
import type { Layout } from '../../railway/layout/model.ts';
import type { Vehicle } from '../../railway/motion/train.ts';
import type { TrainDocument } from '../timetable-schema.ts';

export function brakesOf({ etcs, speed }: TrainDocument): Partial<Vehicle> {
  if (!etcs) return {};
  const { brakePercentage: percentage, position } = etcs;
  return { brakes: { percentage, position }, braking: supervisedBraking(percentage, speed) };
}

export function checkTrainData(train: TrainDocument, layout: Layout, path: Path, problems: Problems): void {
  if (!train.etcs) return;
  if (!layout.etcs)
    problems.add(
      [...path, 'etcs'],
      `The layout "${layout.id}" has no ETCS.`,
      `Trať „${layout.id}“ není vybavena ETCS.`,
    );
  if (train.braking !== undefined) {
    problems.add(
      [...path, 'braking'],
      'With "etcs" the braking follows from the brake percentage; leave "braking" out.',
      'S „etcs“ plyne brzdění z brzdicích procent; „braking“ vynechte.',
    );
  }
  if (train.length > LONGEST_MODELLED_TRAIN) {
    problems.add(
      [...path, 'length'],
      `The braking model of ETCS covers trains of up to ${LONGEST_MODELLED_TRAIN} m.`,
      `Brzdný model ETCS platí pro vlaky do ${LONGEST_MODELLED_TRAIN} m.`,
    );
  }
}
