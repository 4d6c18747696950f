import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { fold } from '../../machines/common/text.ts';
import type { Message } from '../../machines/phrases/message.ts';
import { keysOf } from '../../machines/phrases/tokens.ts';
import { book, line } from './book.ts';
import { messagesOf, wordings } from './messages.ts';

vi.setConfig({ testTimeout: 60_000 });

const seeded = (numRuns: number) => ({ seed: 2013, numRuns });

/** Names and free words are reported as typed, so they compare without case and diacritics. */
const gist = ({ kind, fields }: Message) =>
  [
    kind,
    ...Object.entries(fields)
      .map((entry) => fold(entry.join('=')))
      .sort(),
  ].join();

function passesAs(text: string, message: Message): boolean {
  const reading = book.parse(text, line);
  return reading.valid && gist(reading) === gist(message);
}

const RETYPINGS: ((text: string) => string)[] = [
  (text) => text.toUpperCase(),
  (text) => text.toLowerCase(),
  (text) => text.normalize('NFD'),
  fold,
  (text) => ` ${text.replaceAll(' ', '  ')} ..`,
  (text) => text.replace(/(\d) (\d{3})/g, '$1$2'),
  (text) => text.replace(/ ([vz])e /g, ' $1 '),
];

describe.each(wordings.map((wording) => [wording.source.kind, wording] as const))('%s', (kind, wording) => {
  const forAll = (runs: number, check: (message: Message, text: string) => void) =>
    fc.assert(
      fc.property(messagesOf(wording), (message) => check(message, book.render(message, line))),
      seeded(runs),
    );

  test('reads back as it was rendered', () => {
    forAll(60, ({ fields }, text) => {
      const reading = book.parse(text, line);
      expect([reading.valid, reading.kind, reading.fields, reading.problems], text).toEqual([
        true,
        kind,
        fields,
        [],
      ]);
      expect(book.parse(text), text).toMatchObject({ valid: true, kind });
    });
  });

  test('has every value in its gloss', () => {
    forAll(20, (message, text) => {
      const gloss = book.gloss(message);
      expect(gloss, text).not.toContain('…');
      for (const [field, value] of Object.entries(message.fields)) {
        const other = value === 'departure' ? 'pass' : 'other';
        expect(book.gloss({ kind, fields: { ...message.fields, [field]: other } }), field).not.toBe(gloss);
      }
    });
  });

  test('reads the same however it is typed', () => {
    forAll(20, (message, text) => {
      const retyped = RETYPINGS.map((retype) => retype(text));
      // The full stop before a refusal's reason is the one mark that counts.
      if (!message.fields.reason)
        retyped.push(text.replace(/[.,?!:](?= |$)/g, ''), text.replaceAll(' ', ' , '));
      expect(retyped.filter((typed) => !passesAs(typed, message))).toEqual([]);
    });
  });

  test('is never the same message with a digit changed', () => {
    forAll(4, (message, text) => {
      const changed = [...text.matchAll(/\d/g)].map(({ 0: digit, index }) =>
        [...text].with(index, String((Number(digit) + 1) % 10)).join(''),
      );
      expect(changed.filter((typed) => passesAs(typed, message))).toEqual([]);
    });
  });

  if (wording.source.prescribed) {
    test('is never the same message, nor a loose form, with a word dropped', () => {
      forAll(4, (message, text) => {
        const words = text.split(' ');
        for (const [index, word] of words.entries()) {
          // A dash is punctuation, which is never required.
          if (word === '–') continue;
          const shortened = words.toSpliced(index, 1).join(' ');
          const reading = book.parse(shortened, line);
          expect(reading.valid && (!reading.prescribed || gist(reading) === gist(message)), shortened).toBe(
            false,
          );
        }
      });
    });
  }

  test('can be built by clicking', () => {
    forAll(8, ({ fields }, target) => {
      const values = Object.fromEntries(
        Object.entries(fields).map(([field, value = '']) => [field, [value]]),
      );
      const context = { ...line, values, surname: fields.surname, kinds: [kind] };
      // A verb gets its gender only once the surname after it is chosen.
      const opening = (text: string) => `${keysOf(text).join(' ')} `.replaceAll('la ', 'l ');
      const reaches = (text: string): boolean => {
        const { complete, options } = book.complete(text, context);
        if (complete && text.replace(/\.$/, '') === target.replace(/\.$/, '')) return true;
        return options.some(
          (option) =>
            opening(option.text) !== opening(text) &&
            opening(target).startsWith(opening(option.text)) &&
            reaches(option.text),
        );
      };
      expect(reaches(''), target).toBe(true);
    });
  });
});

test('any text gets a reading, and an invalid one says why', () => {
  const word = fc.constantFrom(...book.wordings.flatMap(({ example }) => example.split(' ')));
  const salad = fc.array(word, { maxLength: 12 }).map((words) => words.join(' '));
  const long = fc.array(word, { minLength: 100, maxLength: 160 }).map((words) => words.join(' '));
  const texts = fc.oneof(
    { arbitrary: fc.string({ unit: 'binary' }), weight: 5 },
    { arbitrary: salad, weight: 14 },
    { arbitrary: long, weight: 1 },
  );
  fc.assert(
    fc.property(texts, fc.constantFrom(line, {}), (text, context) => {
      const reading = book.parse(text, context);
      expect(reading.problems.some(({ severity }) => severity === 'error')).toBe(!reading.valid);
      expect(book.gloss(reading)).not.toBe('');
      if (book.complete(text, context).complete) expect(reading.valid).toBe(true);
    }),
    seeded(150),
  );
});
