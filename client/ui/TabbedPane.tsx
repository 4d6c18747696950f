import * as Tabs from '@radix-ui/react-tabs';
import { useState, type ReactNode } from 'react';

export interface Tab {
  id: string;
  label: string;
  count?: number;
  /** The coach points at something inside. */
  cued?: boolean;
  content: ReactNode;
}

interface Props {
  label: string;
  className: string;
  tabs: Tab[];
  /** For a caller that opens tabs itself. */
  chosen?: [string, (id: string) => void];
}

export function TabbedPane({ label, className, tabs, chosen }: Props) {
  const own = useState(tabs[0]?.id);
  const [open, setOpen] = chosen ?? own;
  return (
    <Tabs.Root asChild value={open} onValueChange={setOpen}>
      <section className={`pane ${className}`} aria-label={label}>
        <Tabs.List className="pane-head tab-list" aria-label={label}>
          {tabs.map((tab) => (
            <Tabs.Trigger
              key={tab.id}
              value={tab.id}
              className="tab"
              data-cue={(tab.cued && tab.id !== open) || undefined}
            >
              {tab.label} {tab.count ? <span className="badge">{tab.count}</span> : null}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {tabs.map((tab) => (
          <Tabs.Content key={tab.id} value={tab.id} className="pane-body tab-panel">
            {tab.content}
          </Tabs.Content>
        ))}
      </section>
    </Tabs.Root>
  );
}
