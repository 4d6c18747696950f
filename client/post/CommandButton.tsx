import type { ComponentProps } from 'react';
import type { Command } from '../../machines/exercise/commands.ts';
import { sameCommand } from '../connection/same-command.ts';
import { useSeat } from '../connection/seat-context.ts';

/** Gives one command, and turns yellow when the coach asks for it. */
export function CommandButton({ command, ...button }: { command: Command } & ComponentProps<'button'>) {
  const { act, dueStep, confirming } = useSeat();
  return (
    <button
      className="button"
      data-cue={(!confirming && sameCommand(command, dueStep?.command)) || undefined}
      onClick={() => void act(command)}
      {...button}
    />
  );
}
