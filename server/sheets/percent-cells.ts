const BUILT_IN_FORMATS = ['9', '10'];
const NUMBER_CELL =
  /(<(?:\w+:)?c)\s([^<>]*[^<>/])>((?:<(?:\w+:)?f\b[^<>]*>[^<]*(?:<\/(?:\w+:)?f>)?)?<(?:\w+:)?v>)([^<]+)/g;

const attribute = (tag: string, name: string) => new RegExp(`\\b${name}=(["'])(.*?)\\1`).exec(tag)?.[2];
const tags = (xml: string, name: string) => xml.match(new RegExp(`<(?:\\w+:)?${name}\\s[^<>]*`, 'g')) ?? [];

/** The numbers of the cell styles that show a value in per cent. */
export function percentStylesIn(styles: string): Set<string> {
  const formats = new Set(BUILT_IN_FORMATS);
  for (const format of tags(styles, 'numFmt')) {
    const unquoted = attribute(format, 'formatCode')?.replace(/&quot;.*?&quot;|".*?"|\\./g, '');
    if (unquoted?.includes('%')) formats.add(attribute(format, 'numFmtId') ?? '');
  }
  const ofCells = tags(styles.split('cellXfs')[1] ?? '', 'xf');
  return new Set(
    ofCells.flatMap((style, index) =>
      formats.has(attribute(style, 'numFmtId') ?? '0') ? String(index) : [],
    ),
  );
}

/** Excel keeps a typed `-1%` as -0.01, which would pass for a gradient in ‰. This makes it text, as in a CSV file. */
export const withPercentsAsText = (sheet: string, styles: Set<string>): string =>
  sheet.replace(NUMBER_CELL, (cell, tag: string, attributes: string, opening: string, value: string) => {
    if (!styles.has(attribute(attributes, 's') ?? '0') || (attribute(attributes, 't') ?? 'n') !== 'n')
      return cell;
    const percent = Number((100 * Number(value)).toPrecision(12));
    return `${tag} t="str" ${attributes.replace(/\bt=["']n["']/, '')}>${opening}${percent}%`;
  });
