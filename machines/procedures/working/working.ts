import { obtain } from '../../common/collections.ts';
import type { Direction } from '../../railway/drawing-types.ts';
import { carries, needsOffer, rearEnd } from '../../railway/layout/graph.ts';
import type { BlockSection, Line } from '../../railway/layout/model.ts';

/** How trains are kept apart on a line track at present. */
export interface Working {
  /** Trains are offered and accepted (art. 237). */
  offers: boolean;
  /** The directions in which trains may run. */
  directions: Direction[];
  /** Those in which they are spaced by telephone clearances. */
  byTelephone: Direction[];
  blockSections: BlockSection[];
  /** Nothing can be agreed, and the permit rules (art. 318). */
  onSight: boolean;
}

/** What has been put in place of the usual working. */
export interface Measures {
  /** Art. 406: `bothWays` for "telefonické dorozumívání"; `only` where the equipment still serves the other direction. */
  telephone?: { bothWays: boolean; only?: Direction };
  /** The block posts that are closed or cannot be reached. */
  postsOut?: string[];
  onSight?: boolean;
}

const BOTH: Direction[] = [1, -1];
const wholeSections = new WeakMap<Line, BlockSection>();

/** The line from station to station, as one section. */
export function wholeSection(line: Line): BlockSection {
  const [only, second] = line.blockSections;
  if (only && !second) return only;
  const { id, ends, edges, circuit } = line;
  if (!wholeSections.has(line))
    wholeSections.set(line, { id: `${id}/whole`, line: id, ends, edges, circuit });
  return wholeSections.get(line) as BlockSection;
}

/** Art. 322, 402: the station that keeps the permit, and so speaks for the line. */
export const leadingStation = (line: Line): string => rearEnd(line, line.double?.right ?? 1);

function workingUnder(line: Line, { telephone, postsOut = [], onSight = false }: Measures): Working {
  const directions = telephone?.bothWays ? BOTH : BOTH.filter((direction) => carries(line, direction));
  const spoken = !onSight && (telephone !== undefined || line.block === 'telephone');
  const byTelephone = spoken
    ? directions.filter((direction) => direction === (telephone?.only ?? direction))
    : [];
  return {
    offers: !onSight && (telephone?.bothWays ?? needsOffer(line)),
    directions,
    byTelephone,
    blockSections: onSight || (spoken && postsOut.length > 0) ? [wholeSection(line)] : line.blockSections,
    onSight,
  };
}

/** The working of every line. A changed line gets a new `Working`, so that one can be cached by. */
export class Workings {
  private readonly measures = new Map<Line, Measures>();
  private readonly current = new Map<Line, Working>();

  of(line: Line): Working {
    return obtain(this.current, line, () => workingUnder(line, this.measuresOn(line)));
  }

  measuresOn(line: Line): Measures {
    return this.measures.get(line) ?? {};
  }

  change(line: Line, change: Measures): void {
    this.measures.set(line, { ...this.measuresOn(line), ...change });
    this.current.delete(line);
  }
}
