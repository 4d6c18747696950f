import type { ChartStep } from './steps.ts';

export interface Words {
  title: string;
  state: (id: string) => string;
  step: (step: ChartStep) => string;
  articles: (articles: number[]) => string;
  /** Headings for the steps of a whole chart, and of a state that has others inside it. */
  anywhere: string;
  anywhereWithin: string;
  /** Said of parallel parts. */
  together: string;
}

/** In pixels. */
export const TYPE = {
  name: { size: 14, weight: 700, line: 18 },
  step: { size: 12, weight: 400, line: 15 },
  aside: { size: 11, weight: 400, line: 14 },
} as const;
export type TypeStyle = keyof typeof TYPE;
export type Measure = (text: string, style: TypeStyle) => number;

/** The room before a step's words, for the sign of its kind. */
export const SIGN_WIDTH = 17;
export const PADDING = 3;

export interface Paragraph {
  lines: { text: string; style: TypeStyle; aside?: string }[];
  step?: ChartStep;
  width: number;
  height: number;
}

/** Breaks a chart's labels into lines and measures them, so that the layout can leave room for them. */
export function letterer(words: Words, measure: Measure) {
  function wrap(text: string, style: TypeStyle, widest: number): Paragraph['lines'] {
    const lines: string[] = [];
    // Czech leaves no one-letter word at the end of a line.
    for (const word of text.split(/(?<!(?:^| )\p{L}) /u)) {
      const longer = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && measure(longer, style) <= widest) lines[lines.length - 1] = longer;
      else lines.push(word);
    }
    return lines.map((line) => ({ text: line, style }));
  }

  const widthOf = ({ text, style, aside }: Paragraph['lines'][number]) =>
    measure(text, style) + (aside ? measure(` ${aside}`, 'aside') : 0);

  function paragraph(text: string, style: TypeStyle, widest: number, articles: number[] = []): Paragraph {
    const lines = wrap(text, style, widest);
    const last = lines.at(-1);
    if (last && articles.length > 0) {
      const aside = words.articles(articles);
      if (widthOf({ ...last, aside }) <= widest) last.aside = aside;
      else lines.push({ text: aside, style: 'aside' });
    }
    return {
      lines,
      width: Math.ceil(Math.max(...lines.map(widthOf))) + 2 * PADDING,
      height: lines.reduce((sum, line) => sum + TYPE[line.style].line, 2 * PADDING),
    };
  }

  function step(shown: ChartStep, widest: number): Paragraph {
    const plain = paragraph(words.step(shown), 'step', widest, shown.articles);
    return { ...plain, step: shown, width: plain.width + SIGN_WIDTH };
  }
  return { paragraph, step };
}

export const sizeOf = (paragraphs: Paragraph[]) => ({
  width: Math.max(0, ...paragraphs.map(({ width }) => width)),
  height: paragraphs.reduce((sum, { height }) => sum + height, 0),
});
