import type { TFunction } from 'i18next';
import type { Drawing } from '../../machines/railway/drawing-types.ts';

/** A signal, points, a derailer or a section, by its id. */
export function elementName(
  t: TFunction,
  { signals, points, derailers, tracks }: Drawing,
  id: string,
): string {
  const named = <Element extends { id: string }>(elements: Element[]) =>
    elements.find((element) => element.id === id);
  const [signal, turnout, derailer] = [named(signals), named(points), named(derailers)];
  if (signal) return t(`panel.signal.${signal.kind}`, { name: signal.name });
  if (turnout) return t('panel.points', { name: turnout.name });
  if (derailer) return t('panel.derailer', { name: derailer.name });
  const track = tracks.find(({ section, label, siding }) => section === id && (label ?? siding));
  if (track) return t(track.label ? 'panel.track' : 'panel.siding', { name: track.label ?? track.siding });
  return t('panel.section', { name: id.slice(id.lastIndexOf('/') + 1) });
}
