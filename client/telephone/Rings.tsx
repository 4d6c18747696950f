import { BellRing } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import type { Briefing, CircuitInfo } from '../../machines/exercise/view.ts';
import type { RingPattern } from '../../machines/procedures/actions.ts';
import { blockContext } from '../connection/names.ts';
import { useCue, useSeat } from '../connection/seat-context.ts';
import { CommandButton } from '../post/CommandButton.tsx';

const PATTERNS: RingPattern[] = ['long', 'three', 'five', 'alarm'];

function usualOn(briefing: Briefing, { kind, posts }: CircuitInfo): Record<RingPattern, boolean> {
  const hasBlockPost = briefing.posts.some(({ id, role }) => role === 'block-keeper' && posts.includes(id));
  const joinsNeighbours = kind === 'block' || (kind === 'line' && !hasBlockPost);
  return {
    long: kind === 'block',
    three: joinsNeighbours && blockContext(briefing, posts) === 'equipped',
    five: kind === 'block',
    alarm: kind === 'line',
  };
}

export function Rings({ circuit }: { circuit: CircuitInfo }) {
  const { t } = useTranslation();
  const { briefing } = useSeat();
  const cue = useCue('ring');
  const usual = usualOn(briefing, circuit);
  return (
    <div className="row rings">
      {PATTERNS.filter(
        (pattern) => usual[pattern] || (cue?.circuit === circuit.id && cue.pattern === pattern),
      ).map((pattern) => (
        <CommandButton
          key={pattern}
          command={{ type: 'ring', circuit: circuit.id, pattern }}
          className={pattern === 'alarm' ? 'button small alarming' : 'button small'}
          title={briefing.settings.mode === 'exam' ? undefined : t(`ring.${pattern}.meaning`)}
        >
          <BellRing /> {t(`ring.${pattern}.button`)}
        </CommandButton>
      ))}
    </div>
  );
}
