import type { Migration } from 'kysely';
import { belongsTo, required } from './columns.ts';

const ofExercise = belongsTo('exercises.code');

export const exercises: Migration = {
  async up({ schema }) {
    await schema
      .createTable('exercises')
      .addColumn('code', 'text', (column) => column.primaryKey())
      .addColumn('format', 'integer', required)
      .addColumn('created_at', 'text', required)
      .addColumn('phase', 'text', required)
      .addColumn('clock', 'double precision', required)
      .addColumn('speed', 'integer', required)
      .execute();
    // Apart from the row above, which is rewritten on every tick of the clock.
    await schema
      .createTable('setups')
      .addColumn('exercise', 'text', (column) => ofExercise(column).primaryKey())
      .addColumn('setup', 'text', required)
      .addColumn('briefing', 'text', required)
      .execute();
    await schema
      .createTable('seats')
      .addColumn('exercise', 'text', ofExercise)
      .addColumn('seat', 'text', required)
      .addColumn('token_hash', 'text', required)
      .addColumn('person', 'text')
      .addPrimaryKeyConstraint('seats_key', ['exercise', 'seat'])
      .execute();
    await schema
      .createTable('inputs')
      .addColumn('exercise', 'text', ofExercise)
      .addColumn('position', 'integer', required)
      .addColumn('at', 'double precision', required)
      .addColumn('request_id', 'text')
      .addColumn('input', 'text', required)
      .addPrimaryKeyConstraint('inputs_key', ['exercise', 'position'])
      .execute();
    await schema
      .createTable('events')
      .addColumn('exercise', 'text', ofExercise)
      .addColumn('position', 'integer', required)
      .addColumn('event', 'text', required)
      .addPrimaryKeyConstraint('events_key', ['exercise', 'position'])
      .execute();
    await schema
      .createTable('answers')
      .addColumn('exercise', 'text', ofExercise)
      .addColumn('token_hash', 'text', required)
      .addColumn('request_id', 'text', required)
      .addColumn('outcome', 'text', required)
      .addPrimaryKeyConstraint('answers_key', ['exercise', 'token_hash', 'request_id'])
      .execute();
  },
};
