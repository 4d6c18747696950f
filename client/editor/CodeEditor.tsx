import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { Annotation } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { useEffect, useEffectEvent, useRef } from 'react';

const FROM_OUTSIDE = Annotation.define<true>();

const COLOURS = HighlightStyle.define([
  { tag: tags.definition(tags.propertyName), color: 'var(--accent)' },
  { tag: tags.string, color: 'var(--good)' },
  { tag: tags.comment, color: 'var(--text-soft)', fontStyle: 'italic' },
]);

interface Props {
  label: string;
  text: string;
  faults: { line?: number; message: string }[];
  /** A new object each time that its line is to be shown. */
  reveal?: { line: number };
  onChange: (text: string) => void;
}

const lineOf = ({ state: { doc } }: EditorView, line = 1) => doc.line(Math.min(line, doc.lines));

/** Replaces only what differs, so that the view stays where it is and shows what a form has changed. */
function follow(view: EditorView, text: string): void {
  const shown = view.state.doc.toString();
  if (shown === text) return;
  let [from, fromEnd] = [0, 0];
  const shorter = Math.min(shown.length, text.length);
  while (from < shorter && shown[from] === text[from]) from++;
  while (from + fromEnd < shorter && shown.at(-1 - fromEnd) === text.at(-1 - fromEnd)) fromEnd++;
  const changes = { from, to: shown.length - fromEnd, insert: text.slice(from, text.length - fromEnd) };
  view.dispatch({ changes, annotations: FROM_OUTSIDE.of(true) });
  const { scrollDOM } = view;
  const { top } = view.lineBlockAt(from);
  if (top < scrollDOM.scrollTop || top > scrollDOM.scrollTop + scrollDOM.clientHeight)
    scrollDOM.scrollTop = top - 60;
}

export function CodeEditor({ label, text, faults, reveal, onChange }: Props) {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const typed = useEffectEvent(onChange);
  const firstText = useEffectEvent(() => text);

  useEffect(() => {
    const created = new EditorView({
      parent: parent.current ?? undefined,
      doc: firstText(),
      extensions: [
        lineNumbers(),
        lintGutter(),
        history(),
        yaml(),
        syntaxHighlighting(COLOURS),
        EditorView.lineWrapping,
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((step) => step.annotation(FROM_OUTSIDE)))
            typed(state.doc.toString());
        }),
      ],
    });
    view.current = created;
    return () => created.destroy();
  }, [label]);

  useEffect(() => {
    if (view.current) follow(view.current, text);
  }, [text]);

  useEffect(() => {
    const { current } = view;
    if (!current) return;
    const diagnostics = faults.map(({ line, message }) => {
      const { from, to } = lineOf(current, line);
      return { from, to, message, severity: 'error' } as const;
    });
    current.dispatch(setDiagnostics(current.state, diagnostics));
  }, [faults]);

  useEffect(() => {
    const { current } = view;
    if (!current || !reveal) return;
    current.dispatch({ selection: { anchor: lineOf(current, reveal.line).from }, scrollIntoView: true });
    current.focus();
  }, [reveal]);

  return <div ref={parent} className="code-editor" />;
}
