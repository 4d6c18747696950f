import { createContext, useCallback, useContext, useEffect, useMemo, useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { RuleCard } from '../../machines/procedures/rules.ts';
import { api } from '../connection/api.ts';
import { useLoaded } from '../connection/useLoaded.ts';
import { Loading, Notice } from '../ui/Notice.tsx';
import { RefusalText } from '../ui/RefusalText.tsx';

type Grammar = Awaited<ReturnType<typeof loadGrammar>>;

interface Content {
  rules: Map<string, RuleCard>;
  grammar?: Grammar;
  wantGrammar: (wanted: true) => void;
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
  const [wanted, wantGrammar] = useState(false);
  const grammar = useLoaded(
    useCallback(async () => (wanted && phrases ? loadGrammar(phrases) : undefined), [wanted, phrases]),
  );
  const content = useMemo(
    () =>
      rules && { grammar: grammar.value, wantGrammar, rules: new Map(rules.map((card) => [card.id, card])) },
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

/** The phrasebook is fetched when something first needs it, and is absent until it has come. */
export function useGrammar(needed = true): Partial<Grammar> {
  const { grammar, wantGrammar } = useContent();
  useEffect(() => {
    if (needed) wantGrammar(true);
  }, [needed, wantGrammar]);
  return grammar ?? {};
}
