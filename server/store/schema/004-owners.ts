import type { Migration } from 'kysely';

export const owners: Migration = {
  async up({ schema }) {
    await schema.alterTable('exercises').addColumn('owner', 'text').execute();
  },
};
