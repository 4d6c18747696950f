import { createContext, useCallback, useContext, useMemo, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Phrasebook } from '../../machines/phrases/phrasebook.ts';
import type { RuleCard } from '../../machines/procedures/rules.ts';
import { api } from '../connection/api.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { Loading, Notice } from '../ui/Notice.tsx';
import { RefusalText } from '../ui/RefusalText.tsx';

interface Content {
  /** Absent for a moment: the screen is shown before the grammar has been fetched. */
  phrasebook?: Phrasebook;
  /** The words of a text, without its case, accents and punctuation. It comes with the phrasebook. */
  keysOf?: (text: string) => string[];
  rules: Map<string, RuleCard>;
}

async function loadGrammar(phrases: unknown[]) {
  const [{ readPhrasebook }, { keysOf }] = await Promise.all([
    import('../../machines/phrases/phrasebook.ts'),
    import('../../machines/phrases/tokens.ts'),
  ]);
  const phrasebook = readPhrasebook(phrases);
  if (!phrasebook.ok) throw new Error('The server sent wordings that this client cannot read');
  return { phrasebook: phrasebook.value, keysOf };
}

const ContentContext = createContext<Content | null>(null);

/** Holds its children back until the rule cards are here. */
export function ContentProvider({ children }: { children: ReactNode }) {
  const { t } = useTranslation();
  const shared = useLoaded(api.content);
  const { phrases, rules } = shared.value ?? {};
  const grammar = useLoaded(useCallback(async () => phrases && (await loadGrammar(phrases)), [phrases]));
  const content = useMemo(
    () => rules && { ...grammar.value, rules: new Map(rules.map((card) => [card.id, card])) },
    [rules, grammar.value],
  );
  const refusal = shared.refusal ?? grammar.refusal;
  if (refusal) {
    // A browser does not fetch a failed script again without a reload.
    return (
      <Notice
        title={t('notice.cannotLoad')}
        text={<RefusalText refusal={refusal} />}
        onRetry={() => location.reload()}
      />
    );
  }
  return content ? <ContentContext value={content}>{children}</ContentContext> : <Loading />;
}

export function useContent(): Content {
  const content = useContext(ContentContext);
  if (!content) throw new Error('useContent needs a ContentProvider');
  return content;
}
