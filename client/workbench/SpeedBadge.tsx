import { FULL_SPEED } from '../../machines/etcs/rules/finding.ts';
import { useNumbers } from './useNumbers.ts';

export const toneOf = (speed: number) => (speed === FULL_SPEED ? 'good' : speed > 0 ? 'warn' : 'bad');

export function SpeedBadge({ speed }: { speed: number }) {
  const number = useNumbers();
  return (
    <span className="badge" data-tone={toneOf(speed)}>
      {number(speed)} km/h
    </span>
  );
}
