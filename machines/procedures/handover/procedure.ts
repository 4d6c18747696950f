import { formatRailwayTime } from '../../common/time.ts';
import { linesAt, placeOf } from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { HappeningOf, Office, Procedure, Speech } from '../procedure.ts';
import { namesPlace } from '../speech.ts';
import { handoverChart } from './chart.ts';

export interface Handover extends Procedure {
  /** Checks the surname under a message. */
  signed(speech: Speech): void;
  /** The surnames that `post` has been told, by post. */
  surnamesKnownTo(post: string): Record<string, string>;
}

export function handingOver(office: Office): Handover {
  const { ledger, layout, paperwork } = office;
  const charts = new ChartSet(handoverChart, office);
  const onDuty = new Map<string, { surname: string; female: boolean }>();

  /** Art. 439: a dispatcher tells everyone; a keeper tells the dispatchers, and a block keeper his neighbours too. */
  function whoMustKnow(line: Line, post: string): string[] {
    const others = line.ends.includes(post)
      ? line.posts.map(({ id }) => id)
      : line.blockSections.flatMap(({ ends }) => (ends.includes(post) ? ends : []));
    return [...line.ends, ...others].filter((other) => other !== post);
  }

  function surnamesKnownTo(post: string): Record<string, string> {
    const heard = linesAt(layout, post).flatMap((line) =>
      charts.active(line.id).map(({ context }) => context),
    );
    return Object.fromEntries(
      heard
        .filter((other) => other.post !== post)
        .map((other) => [other.post, other.told.includes(post) ? other.surname : other.announced]),
    );
  }

  /** Art. 439: dispatchers write down the surnames of those they work with. */
  function recordSurname(dispatcher: string, post: string, surname: string): void {
    if (!layout.stations.has(dispatcher) || dispatcher === post) return;
    const text = `${placeOf(layout, post).name}: ${surname}`;
    ledger.commit(() =>
      paperwork.record({ post: dispatcher, text, words: [surname], topic: `surname ${post}` }),
    );
  }

  function takeOver({ post, surname, female, announced }: HappeningOf<'took-over'>): void {
    const before = onDuty.get(post);
    onDuty.set(post, { surname, female });
    for (const line of linesAt(layout, post)) {
      if (announced)
        charts.start(line.id, post, {
          post,
          surname,
          mustKnow: whoMustKnow(line, post),
          rules: layout.localRules,
        });
      else charts.send(line.id, post, { type: 'TAKE_OVER', surname });
    }
    if (announced || !before) return;
    const [gave, took] = [`odevzdal${before.female ? 'a' : ''}`, `převzal${female ? 'a' : ''}`];
    paperwork.record({
      post,
      text: `V ${formatRailwayTime(ledger.now)} ${gave}: ${before.surname}, ${took}: ${surname}`,
      time: { value: ledger.now, spoken: false },
      words: [before.surname, surname],
    });
    for (const [other, theirs] of Object.entries(surnamesKnownTo(post))) recordSurname(post, other, theirs);
  }

  function hearIntroduction(speech: Speech): void {
    const { post, line, circuit, fields } = speech;
    const before = charts.get(line.id, post);
    if (!before || !namesPlace(office, speech, post)) return;
    charts.send(line.id, post, { type: 'INTRODUCE', surname: fields.surname ?? '', hearers: circuit.posts });
    if (ledger.doubt || before.matches('onDuty')) return;
    const { told, surname } = before.context;
    for (const hearer of circuit.posts) if (!told.includes(hearer)) recordSurname(hearer, post, surname);
  }

  const introductions = { introduction: hearIntroduction, identification: hearIntroduction };
  return {
    hears: introductions,
    notices: { 'took-over': takeOver },
    informs(post, knowledge) {
      knowledge.toIntroduce = charts.get(knowledge.line.id, post)?.matches('takingOver') ?? false;
    },
    signed({ post, line, circuit, kind, fields: { surname } }) {
      if (surname && !(kind in introductions))
        charts.send(line.id, post, { type: 'SIGN', surname, hearers: circuit.posts });
    },
    surnamesKnownTo,
  };
}
