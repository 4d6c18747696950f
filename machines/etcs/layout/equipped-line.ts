import type { Layout, Route, Signal } from '../../railway/layout/model.ts';
import type { Assessment } from '../assess.ts';
import type { EndOfAuthority } from '../authority.ts';
import { gradientOf } from '../list/schema.ts';
import { releaseSpeedsOf, type SignalRelease } from './release-speeds.ts';

const designs = new WeakMap<Layout, Map<string, SignalRelease>>();

/** The release speeds that a layout's ETCS gives, by signal; none where it has no ETCS. */
export function designOf(layout: Layout): Map<string, SignalRelease> {
  const design =
    designs.get(layout) ??
    (layout.etcs ? releaseSpeedsOf(layout, layout.etcs) : new Map<string, SignalRelease>());
  designs.set(layout, design);
  return design;
}

export type DesignedEnd = EndOfAuthority & Pick<Assessment, 'protectiveLength'>;

/** The EoA at a signal, for a route with an exclusion or for the ordinary one. */
export function designedEnd(layout: Layout, { id }: Signal, excluded: boolean): DesignedEnd | undefined {
  const design = designOf(layout).get(id);
  if (!design) return undefined;
  const { releaseSpeed, eoaShift, protectiveLength } = (excluded && design.exclusion) || design;
  return { releaseSpeed, eoaShift, protectiveLength, gradient: gradientOf(design.listed) };
}

/** What this entry route would lock out, where that would raise the release speed at its end. */
export function exclusionFor(
  layout: Layout,
  route: Route,
): { end: Signal; endangered: string[] } | undefined {
  for (const [id, { exclusion }] of designOf(layout)) {
    const end = layout.signals.get(id);
    if (end && exclusion?.routes.includes(route.id)) return { end, endangered: exclusion.endangered };
  }
  return undefined;
}
