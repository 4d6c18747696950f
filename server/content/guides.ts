import { type Guide, readGuide } from '../../machines/study/guides.ts';
import { readBundled } from './bundled.ts';

export async function loadGuides(): Promise<Guide[]> {
  return (await readBundled('guides')).map((source) => source.accept(readGuide(source.data)));
}
