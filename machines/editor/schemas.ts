import { z } from 'zod';
import { scenarioSchema } from '../exercise/scenario.ts';
import { timetableSchema } from '../exercise/timetable.ts';
import { layoutSchema } from '../railway/layout/schema.ts';

const SCHEMAS = { scenario: scenarioSchema, layout: layoutSchema, timetable: timetableSchema };
export const SCHEMA_KINDS = Object.keys(SCHEMAS) as (keyof typeof SCHEMAS)[];

/** A short form that stands for an object, such as a bare time for `until`, is allowed beside it. */
const allowShortForms: NonNullable<z.core.ToJSONSchemaParams['override']> = ({ zodSchema, jsonSchema }) => {
  const { def } = zodSchema._zod;
  if (def.type !== 'pipe' || def.in._zod.def.type !== 'transform') return;
  const long = { ...jsonSchema };
  for (const key of Object.keys(jsonSchema)) delete jsonSchema[key];
  jsonSchema.anyOf = [long, { type: 'string' }, { type: 'number' }];
};

/** For other editors. It knows the shape of a file; only `check` knows whether the names in it exist. */
export const jsonSchemaOf = (kind: keyof typeof SCHEMAS): object => ({
  ...z.toJSONSchema(SCHEMAS[kind], { io: 'input', target: 'draft-7', override: allowShortForms }),
  title: `Výpravka ${kind}, version 1`,
});
