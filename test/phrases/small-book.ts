import { readPhrasebook, type Phrasebook } from '../../machines/phrases/phrasebook.ts';

/** An entry of a phrase file, titled by its kind. */
export const wording = (kind: string, form: string, example: string, more: object = {}) => ({
  kind,
  title: { cs: kind, en: kind },
  articles: [226],
  speakers: ['dispatcher'],
  forms: [form],
  gloss: 'Gloss.',
  example,
  ...more,
});

export const file = (content: object) => ({ kind: 'phrases', version: 1, ...content });

/** A phrasebook with nothing but these wordings. */
export function bookOf(wordings: object[], more: object = {}): Phrasebook {
  const checked = readPhrasebook([file({ wordings, ...more })]);
  if (!checked.ok) throw new Error(JSON.stringify(checked.problems, null, 2));
  return checked.value;
}
