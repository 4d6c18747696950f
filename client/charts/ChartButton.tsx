import { Workflow } from 'lucide-react';
import { useState } from 'react';
import type { Text } from '../../machines/common/text.ts';
import { useLanguage } from '../app/language.ts';
import { useSeat } from '../connection/seat-context.ts';
import { deferred } from '../ui/deferred.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { byRecency } from './recency.ts';

const ChartDialog = deferred(async () => (await import('./ChartDialog.tsx')).ChartDialog);

/** Not in `charts.json`, which is fetched only on opening. */
const LABEL: Text = { cs: 'Schéma postupu', en: 'Procedure diagram' };

export function ChartButton() {
  const language = useLanguage();
  const { charts } = useSeat().view;
  const [open, setOpen] = useState(false);
  // Kept while the dialog is closed, so that it can open on the chart that changed last.
  const [seen, setSeen] = useState({ charts, recent: charts });
  if (seen.charts !== charts) setSeen({ charts, recent: byRecency(seen.recent, charts) });
  return (
    <>
      <IconButton
        icon={Workflow}
        label={LABEL[language]}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      />
      {open && <ChartDialog recent={seen.recent} onClose={() => setOpen(false)} />}
    </>
  );
}
