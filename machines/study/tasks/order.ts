import { oneOf, type Random } from '../../common/random.ts';
import type { Text } from '../../common/text.ts';
import { type Defect, defectsOf } from '../../procedures/written-orders/defects.ts';
import type { Blank, Clause, ClauseKind, Draft, Form } from '../../procedures/written-orders/forms.ts';
import { meets } from '../../procedures/written-orders/needs.ts';
import type { Layout } from '../../railway/layout/model.ts';
import { nameOf, type Rehearsal, sceneOf } from './rehearsal.ts';
import type { TaskOf, Verdict } from './task.ts';

type Values = Partial<Record<Blank, string>>;

const track = ({ lineTrack }: Values): Text =>
  lineTrack
    ? {
        cs: ` Vlak pojede po traťové koleji ${lineTrack}.`,
        en: ` The train will take line track ${lineTrack}.`,
      }
    : { cs: '', en: '' };

const BY_RADIO = {
  cs: 'Se strojvedoucím se spojíte jen rádiem.',
  en: 'You can reach the driver only by radio.',
};

/** For each form and clause that is drilled: its articles, and what calls for it, told without naming either. */
export const ORDERS: Record<string, { articles: number[]; circumstances: (values: Values) => Text }> = {
  'Op crossing': {
    articles: [609, 610],
    circumstances: ({ km, from, to }) => ({
      cs: `Vlak pojede ze stanice ${from} do stanice ${to}. Přejezd v km ${km} pro něj nebude uzavřen.`,
      en: `The train will run from ${from} to ${to}. The crossing at km ${km} will not be closed for it.`,
    }),
  },
  'V speed': {
    articles: [605],
    circumstances: ({ fromKm, toKm, speed }) => ({
      cs: `Správce trati právě omezil rychlost od km ${fromKm} do km ${toKm} na ${speed} km/h.`,
      en: `The permanent way staff have just restricted km ${fromKm} to km ${toKm} to ${speed} km/h.`,
    }),
  },
  'V pantographs': {
    articles: [961],
    circumstances: ({ from, to, fromKm, toKm }) => ({
      cs: `Elektrický vlak pojede ze stanice ${from} do stanice ${to}. Od km ${fromKm} do km ${toKm} je vypnuté trakční vedení; vlak úsek projede setrvačností.`,
      en: `The electric train will run from ${from} to ${to}. The contact line is dead from km ${fromKm} to km ${toKm}; the train will coast through.`,
    }),
  },
  'Z station-section': {
    articles: [428],
    circumstances: (values) => ({
      cs: `Automatický blok směrem do stanice ${values.to} má poruchu a je zavedeno telefonické dorozumívání. Odjezdové návěstidlo ${values.signal} nelze obsloužit.${track(values).cs}`,
      en: `The automatic block towards ${values.to} has failed and telephone working is in force. Exit signal ${values.signal} cannot be cleared.${track(values).en}`,
    }),
  },
  'Z wrong-line': {
    articles: [395],
    circumstances: ({ to, signal }) => ({
      cs: `Správná kolej do stanice ${to} je vyloučena, vlak pojede po druhé koleji. Trať má jednosměrný automatický blok, sousední stanice má vjezdové návěstidlo u obou kolejí. Návěstidlo ${signal} nelze obsloužit.`,
      en: `The right line to ${to} is closed, so the train takes the other. The line has one-way automatic block, and the next station has an entry signal on both tracks. Signal ${signal} cannot be cleared.`,
    }),
  },
  'V block-post-failed': {
    articles: [301],
    circumstances: (values) => ({
      cs: `Automatické hradlo v km ${values.km} směrem do stanice ${values.to} má poruchu, nelze na něm dát ani přivolávací návěst a je zavedeno telefonické dorozumívání. Vlak stojí ve stanici u návěstidla ${values.signal}.${track(values).cs}`,
      en: `The automatic block post at km ${values.km} towards ${values.to} has failed, it cannot give even the call-on signal, and telephone working is in force. The train stands in the station at signal ${values.signal}.${track(values).en}`,
    }),
  },
  'Pv entry-permitted': {
    articles: [566],
    circumstances: ({ station }) => ({
      cs: `Vlak stojí u zhaslého vjezdového návěstidla stanice ${station}, přivolávací návěst dát nelze. Vlaková cesta je postavena a volná. ${BY_RADIO.cs}`,
      en: `The train stands at the dark entry signal of ${station}, and no call-on signal can be given. Its route is set and clear. ${BY_RADIO.en}`,
    }),
  },
  'Pv occupied-track': {
    articles: [531],
    circumstances: ({ station }) => ({
      cs: `Vlak stojí u vjezdového návěstidla stanice ${station}. Musíte jej přijmout na kolej, na které stojí vozy, a strojvedoucí o tom dosud neví. ${BY_RADIO.cs}`,
      en: `The train stands at the entry signal of ${station}. You have to take it onto a track where wagons stand, and its driver does not know yet. ${BY_RADIO.en}`,
    }),
  },
};

const subjectOf = (form: Form, kind: ClauseKind) => `${form} ${kind}`;

export const ordersIn = ({ moments }: Rehearsal) =>
  moments.flatMap((moment) => {
    if (moment.command.type !== 'issueOrder') return [];
    const draft = moment.command.order;
    const [clause, more] = draft.clauses;
    const subject = clause && subjectOf(draft.form, clause.kind);
    return clause && !more && subject && subject in ORDERS ? [{ moment, draft, clause, subject }] : [];
  });

export function orderTask(
  rehearsal: Rehearsal,
  subject: string,
  random: Random,
): TaskOf<'order'> | undefined {
  const found = oneOf(
    random,
    ordersIn(rehearsal).filter((order) => order.subject === subject),
  );
  const { scenario } = rehearsal.exercise;
  const service = scenario.timetable.services.get(found?.draft.train ?? '');
  const describe = ORDERS[subject]?.circumstances;
  if (!found || !service || !describe) return undefined;
  const { moment, draft, clause } = found;
  const { places, lines } = rehearsal.exercise.briefingFor(moment.post);
  const named = Object.entries(clause.values).map(([blank, value = '']) => [blank, nameOf(rehearsal, value)]);
  return {
    kind: 'order',
    prompt: {
      kind: 'order',
      scene: sceneOf(rehearsal, moment),
      train: draft.train,
      circumstances: [describe(Object.fromEntries(named) as Values)],
      line: { places, lines },
    },
    solution: { draft },
    key: { lesson: scenario.id, direction: service.direction, draft },
  };
}

const DEFECTS: Record<Defect, Text> = {
  unsigned: { cs: 'Rozkaz není podepsán.', en: 'The order is not signed.' },
  empty: { cs: 'Rozkaz nic nepřikazuje.', en: 'The order says nothing.' },
  'blank-left': {
    cs: 'Část, která není škrtnuta, zůstala nevyplněna.',
    en: 'A part that is not struck out has an empty blank.',
  },
  'foreign-clause': {
    cs: 'Takový příkaz na tento tiskopis nepatří.',
    en: 'A clause does not belong on this form.',
  },
  'out-of-order': {
    cs: 'Příkazy nejdou po sobě ve směru jízdy.',
    en: 'The clauses are not in running order.',
  },
};

/** Art. 586, 613: another form will do if it can say the same, but only Pv is dictated, and Z is for automatic block. */
const mayStandIn = (used: Form, usual: Form) =>
  used === usual || (usual !== 'Pv' && used !== 'Z' && used !== 'V PMD');

/** By the driver's check for defects, and the test that the simulation puts an order to before a train leaves. */
export function markOrder({ key }: TaskOf<'order'>, draft: Draft, layout: Layout): Verdict {
  const { form, clauses } = key.draft;
  const isNeeded = (clause: Clause) => clauses.some((need) => meets(clause, { ...need, form }));
  const isMet = (need: Clause) => draft.clauses.some((clause) => meets(clause, { ...need, form }));
  const faults: [boolean, Text][] = [
    [
      !mayStandIn(draft.form, form),
      { cs: `Patří to na rozkaz ${form}.`, en: `This belongs on order ${form}.` },
    ],
    [
      draft.train.replace(/\s/g, '') !== key.draft.train,
      { cs: 'Nesouhlasí číslo vlaku.', en: 'The train number is wrong.' },
    ],
    [
      !clauses.every(isMet),
      {
        cs: 'Potřebný příkaz chybí, nebo má nesprávné údaje.',
        en: 'The needed clause is missing, or has wrong values.',
      },
    ],
    [
      clauses.every(isMet) && !draft.clauses.every(isNeeded),
      {
        cs: 'Rozkaz přikazuje i něco, co neplatí.',
        en: 'The order also says something that does not apply.',
      },
    ],
  ];
  const why = [
    ...faults.flatMap(([found, text]) => (found ? [text] : [])),
    ...defectsOf(layout, draft, key.direction).map((defect) => DEFECTS[defect]),
  ];
  return { right: why.length === 0, why };
}
