import { formatRailwayTime } from '../../common/time.ts';
import { reachedBy } from '../../railway/equipment/telephones.ts';
import { circuitsAt, placeOf } from '../../railway/layout/graph.ts';
import type { Circuit } from '../../railway/layout/model.ts';
import { ChartSet } from '../charting/chart-set.ts';
import type { HappeningOf, Office, Procedure, Utterance } from '../procedure.ts';
import { namesPlace } from '../speech.ts';
import { handoverChart } from './chart.ts';

export interface Handover extends Procedure {
  /** Checks the surname under a message. */
  signed(speech: Utterance): void;
  /** The circuits on which the post has yet to announce its surname. */
  unannouncedOn(post: string): string[];
  /** The surnames that `post` has been told, by post. */
  surnamesKnownTo(post: string): Record<string, string>;
}

export function handingOver(office: Office): Handover {
  const { ledger, layout, paperwork, railway } = office;
  const charts = new ChartSet(handoverChart, office);
  const onDuty = ledger.keep(new Map<string, { surname: string; female: boolean }>());

  const circuitsOf = (post: string) =>
    circuitsAt(layout, post).filter(({ kind }) => kind === 'line' || kind === 'station');

  /** Art. 439: a dispatcher tells everyone; the others tell the dispatchers, and a block keeper his neighbours too. */
  function whoMustKnow({ posts, lines }: Circuit, post: string): string[] {
    const neighbours = lines.flatMap(({ blockSections }) =>
      blockSections.flatMap(({ ends }) => (ends.includes(post) ? ends : [])),
    );
    const concerned = (other: string) =>
      layout.stations.has(post) || layout.stations.has(other) || neighbours.includes(other);
    return posts.filter((other) => other !== post && concerned(other));
  }

  function surnamesKnownTo(post: string): Record<string, string> {
    const known: Record<string, string> = {};
    for (const { id } of circuitsOf(post)) {
      for (const { context: other } of charts.active(id))
        if (other.post !== post)
          known[other.post] = other.told.includes(post) ? other.surname : other.announced;
    }
    return known;
  }

  function nameOf(post: string): string {
    const { kind, name } = placeOf(layout, post);
    return kind === 'crossing' ? `Závorář ${name}` : name;
  }

  /** Art. 439: dispatchers write down the surnames of those they work with. */
  function recordSurname(dispatcher: string, post: string, surname: string): void {
    if (!layout.stations.has(dispatcher) || dispatcher === post) return;
    const text = `${nameOf(post)}: ${surname}`;
    ledger.commit(() =>
      paperwork.record({ post: dispatcher, text, words: [surname], topic: `surname ${post}` }),
    );
  }

  /** A surname is not owed to a post that neither the circuit nor its spare one reaches. */
  function excuseUnreached(post: string): void {
    for (const { id } of circuitsOf(post)) {
      const chart = charts.get(id, post);
      if (!railway.faults.any || !chart?.matches('takingOver')) continue;
      const reached = circuitsAt(layout, post)
        .filter(({ main, kind }) => main === id && kind !== 'block')
        .map((circuit) => reachedBy(circuit, railway.faults))
        .flatMap((posts) => (posts.includes(post) ? posts : []));
      const { surname, mustKnow } = chart.context;
      const hearers = mustKnow.filter((other) => !reached.includes(other));
      if (hearers.length > 0) charts.send(id, post, { type: 'INTRODUCE', surname, hearers });
    }
  }

  function takeOver({ post, surname, female, announced }: HappeningOf<'took-over'>): void {
    const before = onDuty.get(post);
    onDuty.set(post, { surname, female });
    for (const circuit of circuitsOf(post)) {
      if (announced)
        charts.start(circuit.id, post, {
          post,
          surname,
          mustKnow: whoMustKnow(circuit, post),
          names: Object.fromEntries(circuit.posts.map((id) => [id, nameOf(id)])),
          rules: layout.localRules,
        });
      else charts.send(circuit.id, post, { type: 'TAKE_OVER', surname });
    }
    excuseUnreached(post);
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

  function hearIntroduction(speech: Utterance): void {
    const { post, circuit, fields } = speech;
    const before = charts.get(circuit.main, post);
    if (!before || !namesPlace(office, speech, post)) return;
    charts.send(circuit.main, post, {
      type: 'INTRODUCE',
      surname: fields.surname ?? '',
      hearers: circuit.posts,
    });
    if (ledger.doubt || before.matches('onDuty')) return;
    const { told, surname } = before.context;
    for (const hearer of circuit.posts) if (!told.includes(hearer)) recordSurname(hearer, post, surname);
  }

  const introductions = { introduction: hearIntroduction, identification: hearIntroduction };
  return {
    hears: introductions,
    notices: { 'took-over': takeOver, fault: () => [...onDuty.keys()].forEach(excuseUnreached) },
    hearsLocally: introductions,
    shows: (post) =>
      circuitsOf(post).flatMap(({ id }) =>
        charts.show(id, (chart) => chart.context.post === post && chart.matches('takingOver') && {}),
      ),
    unannouncedOn: (post) =>
      circuitsOf(post).flatMap(({ id }) => (charts.get(id, post)?.matches('takingOver') ? [id] : [])),
    signed({ post, circuit, kind, fields: { surname } }) {
      if (surname && !(kind in introductions))
        charts.send(circuit.main, post, { type: 'SIGN', surname, hearers: circuit.posts });
    },
    surnamesKnownTo,
  };
}
