import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWords } from '../../app/useWords.ts';
import type { Entry } from '../../script/entries.ts';
import { IconButton } from '../../ui/IconButton.tsx';

interface Props {
  entries: Entry[];
  open?: number;
  onOpen: (index?: number) => void;
  nameOf: (entry: Entry) => string;
  onChange: (entries: Entry[]) => void;
  children: (entry: Entry, onChange: (entry: Entry) => void) => ReactNode;
}

/** A list of which one entry at a time shows its form. */
export function EntryList({ entries, open, onOpen, nameOf, onChange, children }: Props) {
  const word = useWords('teaching');
  function remove(index: number) {
    onOpen(undefined);
    onChange(entries.toSpliced(index, 1));
  }
  return (
    <ul className="ruled">
      {entries.map((entry, index) => (
        <li key={index} className="stack">
          <div className="row">
            <button
              className="entry-name grow"
              aria-expanded={index === open}
              onClick={() => onOpen(index === open ? undefined : index)}
            >
              {nameOf(entry)}
            </button>
            <IconButton
              icon={Trash2}
              label={word('editor.remove', { name: nameOf(entry) })}
              onClick={() => remove(index)}
            />
          </div>
          {index === open && (
            <div className="stack loose entry-form">
              {children(entry, (next) => onChange(entries.with(index, next)))}
            </div>
          )}
        </li>
      ))}
    </ul>
  );
}
