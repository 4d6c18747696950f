import { createContext, useContext, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Phrasebook } from '../../machines/phrases/phrasebook.ts';
import type { RuleCard } from '../../machines/procedures/rules.ts';
import { api } from '../connection/api.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { Loading, Notice } from '../ui/Notice.tsx';
import { RefusalText } from '../ui/RefusalText.tsx';

interface Content {
  phrasebook: Phrasebook;
  rules: Map<string, RuleCard>;
}

async function loadContent(): Promise<Content> {
  const [{ phrases, rules }, { readPhrasebook }] = await Promise.all([
    api.content(),
    import('../../machines/phrases/phrasebook.ts'),
  ]);
  const phrasebook = readPhrasebook(phrases);
  if (!phrasebook.ok) throw new Error('The server sent wordings that this client cannot read');
  return { phrasebook: phrasebook.value, rules: new Map(rules.map((card) => [card.id, card])) };
}

const ContentContext = createContext<Content | null>(null);

/** Holds its children back until the phrasebook and the rule cards are here. */
export function ContentProvider({ children }: { children: ReactNode }) {
  const { t } = useTranslation();
  const { value, refusal, reload } = useLoaded(loadContent);
  if (value) return <ContentContext value={value}>{children}</ContentContext>;
  if (!refusal) return <Loading />;
  return <Notice title={t('notice.cannotLoad')} text={<RefusalText refusal={refusal} />} onRetry={reload} />;
}

export function useContent(): Content {
  const content = useContext(ContentContext);
  if (!content) throw new Error('useContent needs a ContentProvider');
  return content;
}
