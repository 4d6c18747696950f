import type { Command } from '../../machines/exercise/commands.ts';

/** False means the same as absent. */
const FLAGS = ['onSight', 'emergency', 'exclusion', 'byHand'];

const stated = (command: Command) =>
  JSON.stringify(
    Object.entries(command)
      .filter(([key, value]) => key !== 'confirmed' && value !== undefined && (!FLAGS.includes(key) || value))
      .sort(([a], [b]) => a.localeCompare(b)),
  );

/** Whether two commands ask for the same thing, confirmed or not. */
export const sameCommand = (a: Command, b?: Command) => a.type === b?.type && stated(a) === stated(b);
