import type { TFunction } from 'i18next';
import type { Tab } from '../ui/TabbedPane.tsx';

/** Makes tabs that are labelled by the text `<id>.title`. */
export const titledTab =
  (t: TFunction) =>
  (id: string, content: Tab['content'], more?: Partial<Tab>): Tab => ({
    id,
    label: t(`${id}.title`),
    content,
    ...more,
  });
