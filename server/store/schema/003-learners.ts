import type { Migration } from 'kysely';
import { belongsTo, key, pointsTo, required } from './columns.ts';

const ofLearner = belongsTo('learners.id');

export const learners: Migration = {
  async up({ schema }) {
    await schema
      .createTable('learners')
      .addColumn('id', 'text', key)
      .addColumn('token_hash', 'text', (column) => column.unique())
      .addColumn('name', 'text')
      .addColumn('class', 'text', pointsTo('classes.id'))
      .addColumn('created_at', 'double precision', required)
      .execute();
    await schema.createIndex('learners_by_class').on('learners').column('class').execute();
    await schema
      .createTable('reviews')
      .addColumn('learner', 'text', ofLearner)
      .addColumn('item', 'text', required)
      .addColumn('format', 'integer', required)
      .addColumn('review', 'text', required)
      .addPrimaryKeyConstraint('reviews_key', ['learner', 'item'])
      .execute();
    await schema
      .createTable('drills')
      .addColumn('learner', 'text', (column) => ofLearner(column).primaryKey())
      .addColumn('id', 'text', required)
      .addColumn('format', 'integer', required)
      .addColumn('drill', 'text', required)
      .addColumn('marking', 'text')
      .execute();
    await schema
      .createTable('exams')
      .addColumn('id', 'text', key)
      .addColumn('learner', 'text', ofLearner)
      .addColumn('assignment', 'text', pointsTo('assignments.id'))
      .addColumn('format', 'integer', required)
      .addColumn('plan', 'text', required)
      .addColumn('paper', 'text', required)
      .addColumn('started_at', 'double precision', required)
      .addColumn('ends_at', 'double precision', required)
      .addColumn('markings', 'text')
      .addColumn('practical', 'text', pointsTo('exercises.code'))
      .execute();
    await schema.createIndex('exams_by_learner').on('exams').column('learner').execute();
    await schema
      .createTable('responses')
      .addColumn('exam', 'text', belongsTo('exams.id'))
      .addColumn('position', 'integer', required)
      .addColumn('response', 'text', required)
      .addPrimaryKeyConstraint('responses_key', ['exam', 'position'])
      .execute();
    await schema
      .createTable('attempts')
      .addColumn('exercise', 'text', belongsTo('exercises.code'))
      .addColumn('learner', 'text', ofLearner)
      .addColumn('post', 'text', required)
      .addColumn('surname', 'text', required)
      .addColumn('assignment', 'text', pointsTo('assignments.id'))
      .addColumn('started_at', 'double precision', required)
      .addColumn('format', 'integer', required)
      .addColumn('outcome', 'text')
      .addPrimaryKeyConstraint('attempts_key', ['exercise', 'learner'])
      .execute();
    await schema.createIndex('attempts_by_learner').on('attempts').column('learner').execute();
  },
};
