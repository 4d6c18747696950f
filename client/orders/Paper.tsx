import './orders.css';
import { ArrowUp, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import {
  CLAUSE_KINDS,
  MAX_CLAUSES,
  partOf,
  PARTS,
  wordingOn,
  type Clause,
  type ClauseKind,
  type Draft,
} from '../../machines/procedures/written-orders/forms.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { ClauseLine } from './ClauseLine.tsx';
import type { OrderSetting } from './places.ts';

const HEADINGS = {
  V: 'VŠEOBECNÝ ROZKAZ pro vlak číslo',
  Op: 'ROZKAZ K OPATRNÉ JÍZDĚ pro vlak číslo',
  Z: 'ROZKAZ Z pro vlak číslo',
  Pv: 'Příkaz vlaku číslo',
  'V PMD': 'VŠEOBECNÝ ROZKAZ pro',
};

interface Props {
  briefing: OrderSetting;
  draft: Draft;
  /** Absent on an order that has been issued. */
  onChange?: (draft: Draft) => void;
  /** What stands for the train's number, and at the foot of the sheet. */
  train?: ReactNode;
  children: ReactNode;
}

/** An order as its paper form (appendices 18-21, 24). */
export function Paper({ briefing, draft, onChange, train, children }: Props) {
  const { t } = useTranslation();
  const { form, clauses, freeText = '' } = draft;
  const write = (changed: Clause[]) => onChange?.({ ...draft, clauses: changed });
  const add = (kind: ClauseKind) => write([...clauses, { kind, values: {} }]);
  const hasRoom = clauses.length < MAX_CLAUSES;
  const others = clauses.filter(({ kind }) => !partOf(form, kind));

  function line(clause: Clause, _: number, list: Clause[]) {
    const index = clauses.indexOf(clause);
    const above = list[list.indexOf(clause) - 1];
    const raise = () =>
      write(clauses.map((each) => (each === clause ? (above ?? each) : each === above ? clause : each)));
    return (
      <div key={index} className="row paper-line">
        <ClauseLine
          {...{ briefing, form, clause }}
          onChange={onChange && ((changed) => write(clauses.with(index, changed)))}
        />
        {onChange && above && <IconButton icon={ArrowUp} label={t('written.raise')} onClick={raise} />}
        {onChange && (list.length > 1 || list === others) && (
          <IconButton
            icon={Trash2}
            label={t('written.remove')}
            onClick={() => write(clauses.toSpliced(index, 1))}
          />
        )}
      </div>
    );
  }

  return (
    <article className="paper" data-form={form}>
      <h3 lang="cs">
        {HEADINGS[form]} {train ?? <span className="ink">{draft.train}</span>}
      </h3>
      {PARTS[form].map(({ part, kind }) => {
        const own = clauses.filter((clause) => clause.kind === kind);
        const struck = own.length === 0;
        return (
          <section key={part} className="paper-part" data-struck={struck || undefined}>
            <header className="row">
              <h4 lang="cs" className="grow">
                Část {part}
                {struck && <span className="visually-hidden"> ({t('written.struck')})</span>}
              </h4>
              {onChange && (kind === 'crossing' || kind === 'pmd-crossing') && !struck && hasRoom && (
                <IconButton icon={Plus} label={t('written.anotherCrossing')} onClick={() => add(kind)} />
              )}
              {onChange && (
                <label className="row">
                  <input
                    type="checkbox"
                    aria-label={t('written.strikePart', { part })}
                    checked={struck}
                    onChange={() =>
                      struck ? add(kind) : write(clauses.filter((clause) => clause.kind !== kind))
                    }
                  />
                  {t('written.strike')}
                </label>
              )}
            </header>
            {struck ? <ClauseLine {...{ briefing, form }} clause={{ kind, values: {} }} /> : own.map(line)}
          </section>
        );
      })}
      <section className="paper-part">
        {form !== 'V' && <h4 lang="cs">{form === 'Pv' && 'Část 8: '}Jiné příkazy</h4>}
        {others.map(line)}
        {onChange && hasRoom && (
          <select
            className="input"
            aria-label={t('written.addClause')}
            value=""
            onChange={(event) => add(event.target.value as ClauseKind)}
          >
            <option value="">{t('written.addClause')}</option>
            {CLAUSE_KINDS.filter((kind) => wordingOn(form, kind) && !partOf(form, kind)).map((kind) => (
              <option key={kind} value={kind}>
                {t(`written.clause.${kind}`)}
              </option>
            ))}
          </select>
        )}
        {onChange ? (
          <label className="paper-free">
            <small>{t('written.freeText')}</small>
            <textarea
              className="ink blank"
              lang="cs"
              rows={1}
              maxLength={1000}
              value={freeText}
              onChange={(event) => onChange({ ...draft, freeText: event.target.value })}
            />
          </label>
        ) : (
          freeText && (
            <p className="paper-free">
              <span className="ink" lang="cs">
                {freeText}
              </span>{' '}
              <small>{t('written.unchecked')}</small>
            </p>
          )
        )}
      </section>
      <footer>{children}</footer>
    </article>
  );
}
