import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Assistant } from '../../machines/study/search/assistant.ts';
import { stemOf, wordsOf } from '../../machines/study/search/stems.ts';
import { loadKnowledge } from '../../server/assistant/knowledge.ts';

const knowledge = await loadKnowledge();
const assistant = new Assistant(knowledge);
const idsFor = (question: string) => assistant.ask(question).cards.map(({ id }) => id);
const firstArticles = (question: string) =>
  assistant
    .ask(question)
    .cards.slice(0, 3)
    .flatMap(({ articles }) => articles);

it.each([
  ['cs', 'odhláška odhlášce odhlášek odhláškou odhláškami'],
  ['cs', 'návěstidlo návěstidel návěstidlech'],
  ['cs', 'dráha dráze drahou'],
  ['cs', 'výpravčí výpravčího výpravčímu výpravčích'],
  ['cs', 'dopravna dopraven dopravnami dopravně'],
  ['en', 'shunt shunts shunting shunted'],
  ['en', 'stop stopped stopping'],
] as const)('gives one stem to the %s forms %s', (language, forms) => {
  expect(new Set(wordsOf(forms).map((word) => stemOf(word, language))).size).toBe(1);
});

it('has everyday questions for every card of the handbook, and for no other', () => {
  const cards = knowledge.topics.flatMap((topic) => topic.cards.map(({ id }) => id));
  expect(new Set(knowledge.asked.keys())).toEqual(new Set(cards));
});

describe('a question', () => {
  it.each(['Kdy nesmím nabídnout vlak?', 'When must I not offer a train?', 'kdy nesmim nabidnuot vlak'])(
    'finds its article: %s',
    (question) => expect(firstArticles(question)).toContain(241),
  );

  it('has the same answer in any case, with or without diacritics', () => {
    const question = 'Jak zní odhláška?';
    expect(firstArticles(question)).toContain(254);
    expect(idsFor('JAK ZNI ODHLASKA')).toEqual(idsFor(question));
    expect(idsFor(question.normalize('NFD'))).toEqual(idsFor(question));
  });

  it.each(['recept na svíčkovou', 'Who won the football world cup?', 'jak a kdy?', '???'])(
    'has no answer outside D2: %s',
    (question) => expect(assistant.ask(question)).toMatchObject({ cards: [], guides: [] }),
  );

  it('finds each guide by its title', () => {
    const lost = knowledge.guides.filter(
      ({ id, title }) => !assistant.ask(title.cs).guides.some((guide) => guide.id === id),
    );
    expect(lost.map(({ id }) => id)).toEqual([]);
  });

  it('may be any text', () => {
    fc.assert(fc.property(fc.string({ unit: 'binary' }), (text) => assistant.ask(text).cards.length <= 10));
  });
});

describe('a citation', () => {
  it.each(['čl. 241', 'cl.241', '241', 'Co říká článek 241?', 'art. 241', 'articles 241-242'])(
    'leads to the handbook card of the article: %s',
    (question) => {
      expect(assistant.ask(question).cards[0]).toMatchObject({
        articles: expect.arrayContaining([241]),
        topic: expect.anything(),
        enforced: true,
      });
    },
  );

  it('of a vacant article or of none says so', () => {
    expect(assistant.ask('čl. 250')).toMatchObject({ cards: [], vacant: [250], nonexistent: [] });
    expect(assistant.ask('čl. 9999')).toMatchObject({ cards: [], vacant: [], nonexistent: [9999] });
  });

  it('brings the wordings, related cards and a lesson', () => {
    const [card] = assistant.ask('čl. 254').cards;
    expect(card.wordings.map(({ kind }) => kind)).toContain('clearance');
    expect(card.related).not.toEqual([]);
    expect(knowledge.lessons.find(({ id }) => id === card.lesson)?.articles).toContain(254);
  });
});
