import type { ColumnDefinitionBuilder } from 'kysely';

export const required = (column: ColumnDefinitionBuilder) => column.notNull();
export const key = (column: ColumnDefinitionBuilder) => column.primaryKey();

/** The row goes when the one that it belongs to does. */
export const belongsTo = (owner: string) => (column: ColumnDefinitionBuilder) =>
  column.notNull().references(owner).onDelete('cascade');

/** The row outlives the one that it points to. */
export const pointsTo = (other: string) => (column: ColumnDefinitionBuilder) =>
  column.references(other).onDelete('set null');
