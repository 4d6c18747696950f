import type { Migration } from 'kysely';
import { belongsTo, key, pointsTo, required } from './columns.ts';

export const classes: Migration = {
  async up({ schema }) {
    await schema
      .createTable('accounts')
      .addColumn('id', 'text', key)
      .addColumn('login', 'text', (column) => required(column).unique())
      .addColumn('name', 'text', required)
      .addColumn('password', 'text', required)
      .addColumn('created_at', 'double precision', required)
      .execute();
    await schema
      .createTable('sessions')
      .addColumn('token_hash', 'text', key)
      .addColumn('account', 'text', belongsTo('accounts.id'))
      .addColumn('expires_at', 'double precision', required)
      .execute();
    await schema
      .createTable('invitations')
      .addColumn('token_hash', 'text', key)
      .addColumn('expires_at', 'double precision', required)
      .addColumn('account', 'text', (column) => column.references('accounts.id').onDelete('cascade'))
      .execute();
    await schema
      .createTable('classes')
      .addColumn('id', 'text', key)
      .addColumn('code', 'text', (column) => required(column).unique())
      .addColumn('name', 'text', required)
      .addColumn('owner', 'text', belongsTo('accounts.id'))
      .addColumn('created_at', 'double precision', required)
      .execute();
    await schema.createIndex('classes_by_owner').on('classes').column('owner').execute();
    await schema
      .createTable('assignments')
      .addColumn('id', 'text', key)
      .addColumn('class', 'text', belongsTo('classes.id'))
      .addColumn('format', 'integer', required)
      .addColumn('assignment', 'text', required)
      .addColumn('created_at', 'double precision', required)
      .execute();
    await schema.createIndex('assignments_by_class').on('assignments').column('class').execute();
    await schema
      .createTable('class_questions')
      .addColumn('id', 'text', key)
      .addColumn('class', 'text', belongsTo('classes.id'))
      .addColumn('format', 'integer', required)
      .addColumn('question', 'text', required)
      .addColumn('created_at', 'double precision', required)
      .execute();
    await schema.createIndex('class_questions_by_class').on('class_questions').column('class').execute();
    await schema
      .createTable('scenarios')
      .addColumn('id', 'text', key)
      .addColumn('owner', 'text', belongsTo('accounts.id'))
      .addColumn('format', 'integer', required)
      .addColumn('title', 'text', required)
      .addColumn('texts', 'text', required)
      .addColumn('saved_at', 'double precision', required)
      .execute();
    await schema.createIndex('scenarios_by_owner').on('scenarios').column('owner').execute();
    await schema
      .createTable('origins')
      .addColumn('exercise', 'text', (column) => belongsTo('exercises.code')(column).primaryKey())
      .addColumn('parent', 'text', pointsTo('exercises.code'))
      .addColumn('kind', 'text')
      .addColumn('at', 'double precision')
      .addColumn('assignment', 'text', pointsTo('assignments.id'))
      .execute();
    await schema.createIndex('origins_by_parent').on('origins').column('parent').execute();
    await schema.createIndex('origins_by_assignment').on('origins').column('assignment').execute();
    await schema
      .createTable('films')
      .addColumn('exercise', 'text', (column) => belongsTo('exercises.code')(column).primaryKey())
      .addColumn('format', 'integer', required)
      .addColumn('film', 'text', required)
      .execute();
  },
};
