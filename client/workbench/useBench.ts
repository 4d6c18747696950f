import { useMemo, useState } from 'react';
import { required, unique } from '../../machines/common/collections.ts';
import type { ListedSignal, SignalList, Terms } from '../../machines/etcs/list/schema.ts';
import type { BundledDesign, Design } from '../../machines/etcs/report.ts';

const UPLOAD = 'upload';

export const stationsOf = ({ list }: Design): string[] =>
  unique(list.signals.map(({ station = '' }) => station));

const termsOf = ({ list: { rules, infrastructure } }: Design) => ({ rules, infrastructure });

/** What is on the workbench: a station of one design, the terms chosen for it, and the user's changes. */
export function useBench(bundled: BundledDesign[]) {
  const first = required(bundled[0], 'a bundled design');
  const [uploaded, setUploaded] = useState<BundledDesign>();
  const [place, setPlace] = useState({ design: first, station: stationsOf(first)[0] ?? '' });
  const [terms, setTerms] = useState<Pick<Terms, 'rules' | 'infrastructure'>>(termsOf(first));
  const [chosen, choose] = useState(0);
  /** By the signal as it was loaded, so that changes outlast a visit to another station. */
  const [edits, setEdits] = useState(new Map<ListedSignal, ListedSignal>());
  const { design, station } = place;

  const loaded = useMemo(
    () => design.list.signals.filter((one) => (one.station ?? '') === station),
    [design, station],
  );
  const own: SignalList = useMemo(
    () => ({ ...design.list, signals: loaded.map((one) => edits.get(one) ?? one) }),
    [design, loaded, edits],
  );
  const list: SignalList = useMemo(() => ({ ...own, ...terms }), [own, terms]);
  const original = required(loaded[chosen], 'the chosen signal');

  function visit(next: BundledDesign, nextStation: string) {
    setPlace({ design: next, station: nextStation });
    choose(0);
  }

  return {
    designs: uploaded ? [uploaded, ...bundled] : bundled,
    ...place,
    own,
    list,
    chosen,
    choose,
    signal: edits.get(original) ?? original,
    changed: (edits.get(original) ?? original) !== original,
    edit: (signal: ListedSignal) => setEdits(new Map(edits).set(original, signal)),
    undo: () => setEdits(new Map(edits).set(original, original)),
    changeTerms: (change: Partial<typeof terms>) => setTerms({ ...terms, ...change }),
    visit,
    open: (read: Design, file: string) => {
      const next = { ...read, id: UPLOAD, title: { cs: file, en: file } };
      setUploaded(next);
      setTerms(termsOf(next));
      visit(next, stationsOf(next)[0] ?? '');
    },
  };
}

export type Bench = ReturnType<typeof useBench>;
