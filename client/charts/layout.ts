import type { ElkNode, ElkPoint } from 'elkjs/lib/elk-api.js';
import type { ChartDiagram } from '../../machines/procedures/charting/diagram.ts';
import { buildGraph, type Content } from './graph.ts';
import type { Measure, Paragraph, Words } from './lettering.ts';

export interface Area extends ElkPoint {
  width: number;
  height: number;
}

export interface Box extends Area, Content {
  /** The id of the state that it is or belongs to, then a space and its shape if it is not that state. */
  id: string;
}

export interface Arrow {
  points: ElkPoint[];
  /** Absent on the arrow to an initial state. */
  label?: Area & { text: Paragraph[] };
}

export interface ChartLayout {
  width: number;
  height: number;
  /** Each comes after the frames around it. */
  boxes: Box[];
  arrows: Arrow[];
}

const areaOf = ({ x = 0, y = 0, width = 0, height = 0 }: Partial<Area>): Area => ({ x, y, width, height });

const descendants = ({ children = [] }: ElkNode): ElkNode[] =>
  children.flatMap((child) => [child, ...descendants(child)]);

/** Places a chart's states, arrows and labels. `arrange` is ELK, wherever it runs. */
export async function layOut(
  chart: ChartDiagram,
  words: Words,
  measure: Measure,
  arrange: (graph: ElkNode) => Promise<ElkNode>,
): Promise<ChartLayout> {
  const { graph, contents, links } = buildGraph(chart, words, measure);
  const placed = await arrange(graph);
  const { width, height } = areaOf(placed);
  const boxes = descendants(placed).flatMap((node) => {
    const content = contents.get(node.id);
    return content ? [{ id: node.id, ...content, ...areaOf(node) }] : [];
  });
  const arrows = (placed.edges ?? []).map(({ id, sources, sections = [], labels = [] }): Arrow => {
    const link = links.get(id);
    const points = sections.flatMap((part) => [part.startPoint, ...(part.bendPoints ?? []), part.endPoint]);
    return {
      points: sources[0] === link?.source ? points : points.reverse(),
      label: link && labels[0] && { ...areaOf(labels[0]), text: link.text },
    };
  });
  return { width, height, boxes, arrows };
}
