import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { jsonSchemaOf } from '../../machines/editor/schemas.ts';
import { bundledFiles } from '../../server/content/bundled.ts';
import { documentOf } from '../support/content.ts';

test.each(['scenario', 'layout'])(
  'the JSON Schema of a %s takes every bundled one, and no misspelt key',
  (kind) => {
    const validate = new Ajv({ strict: false }).compile(jsonSchemaOf(kind));
    for (const id of bundledFiles(`${kind}s`).keys()) {
      const document = documentOf(`${kind}s/${id}`);
      expect(validate(document), `${id}: ${JSON.stringify(validate.errors)}`).toBe(true);
      expect(validate({ ...document, titel: 'x' })).toBe(false);
    }
  },
);
