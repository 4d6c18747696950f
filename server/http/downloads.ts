import type { Request, Response } from 'express';
import { z } from 'zod';
import { LANGUAGES } from '../../machines/common/text.ts';
import { createTranslator, type Translator } from '../content/translator.ts';
import { validate } from '../exercises/requests.ts';
import type { Rows } from '../school/mark-tables.ts';

const tableQuery = z.object({
  format: z.enum(['csv', 'xlsx']).default('csv'),
  lang: z.enum(LANGUAGES).default('en'),
});

/** `name` is ours, never a user's. */
export async function sendTable(
  request: Request,
  response: Response,
  name: string,
  rowsIn: (words: Translator) => Rows,
) {
  const { format, lang } = validate(tableQuery, request.query);
  const { csvOf, xlsxOf } = await import('../sheets/write-table.ts');
  const rows = rowsIn(createTranslator(lang));
  response.attachment(`${name}.${format}`).send(format === 'csv' ? csvOf(rows, lang) : await xlsxOf(rows));
}

export const sendData = (response: Response, data: object): Response =>
  response.attachment('vypravka-data.json').send(JSON.stringify(data, null, 2));
