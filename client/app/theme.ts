import { readStored, writeStored } from './storage.ts';

type Theme = 'light' | 'dark';

const savedTheme = () => readStored<Theme | null>('theme', null);

/** Until a theme is chosen, the style sheet follows the system. */
export function applySavedTheme(): void {
  const theme = savedTheme();
  if (theme) document.documentElement.dataset.theme = theme;
}

export function toggleTheme(): void {
  const current = savedTheme() ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
  writeStored('theme', current === 'dark' ? 'light' : 'dark');
  applySavedTheme();
}
