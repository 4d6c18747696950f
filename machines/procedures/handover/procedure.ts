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
  const everyoneOn = (line: Line) => layout.circuits.get(line.circuit)?.posts ?? [];

  function surnamesKnownTo(post: string): Record<string, string> {
    const heard = linesAt(layout, post).flatMap((line) =>
      charts.active(line.id).map(({ context }) => context),
    );
    return Object.fromEntries(
      heard.filter((other) => other.post !== post).map((other) => [other.post, other.announced]),
    );
  }

  /** Art. 439: dispatchers write down the surnames of those they work with. */
  function recordSurname(dispatcher: string, post: string, surname: string): void {
    if (!layout.stations.has(dispatcher) || dispatcher === post) return;
    const text = `${placeOf(layout, post).name}: ${surname}`;
    ledger.commit(() => paperwork.record({ post: dispatcher, text, words: [surname] }));
  }

  function takeOver({ post, surname, female, announced }: HappeningOf<'took-over'>): void {
    const before = onDuty.get(post);
    onDuty.set(post, { surname, female });
    for (const line of linesAt(layout, post)) {
      if (announced) charts.start(line.id, post, { post, surname, rules: layout.localRules });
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
    // On a block circuit only one neighbour hears it.
    if (circuit.kind !== 'line' && before.matches('takingOver')) return;
    charts.send(line.id, post, { type: 'INTRODUCE', surname: fields.surname ?? '' });
    if (ledger.doubt || before.matches('onDuty')) return;
    for (const listener of everyoneOn(line)) recordSurname(listener, post, before.context.surname);
  }

  const introductions = { introduction: hearIntroduction, identification: hearIntroduction };
  return {
    hears: introductions,
    notices: { 'took-over': takeOver },
    informs(post, knowledge) {
      knowledge.toIntroduce = charts.get(knowledge.line.id, post)?.matches('takingOver') ?? false;
    },
    signed({ post, line, kind, fields: { surname } }) {
      if (surname && !(kind in introductions)) charts.send(line.id, post, { type: 'SIGN', surname });
    },
    surnamesKnownTo,
  };
}
