import { formatRailwayTime } from '../../common/time.ts';
import { reachedBy } from '../../railway/equipment/telephones.ts';
import { crossingsOf, hasBlockPosts, linesAt } from '../../railway/layout/graph.ts';
import type { Line } from '../../railway/layout/model.ts';
import type { HappeningOf, Office, Procedure } from '../procedure.ts';
import { stationsAndBlockPosts } from '../working/line-notices.ts';

/** What stations have been told of their lines that trains have to be warned of (art. 259, 605, 883). */
export function keepingWarnings(office: Office): Procedure {
  const { ledger, layout, railway, paperwork } = office;
  const restrictions = ledger.keep(new Map<string, { line: string; km: [number, number]; speed: number }>());
  const failedCrossings = ledger.keep(new Set<string>());
  /** The block posts that cannot be reached, and whether a train has told each how trains run meanwhile. */
  const cutOff = ledger.keep(new Map<string, boolean>());

  function followCutOff({ subject: post, state, place }: HappeningOf<'fault'>): void {
    if (place !== post || state === 'reported' || layout.places.get(post)?.kind !== 'block-post') return;
    if (state === 'shown') cutOff.set(post, false);
    else cutOff.delete(post);
    const [line] = linesAt(layout, post);
    const before = line && hasBlockPosts(office.workingOf(line));
    office.setPostOut(post, state === 'shown');
    if (line && before !== hasBlockPosts(office.workingOf(line))) recordChange(line, state === 'shown');
  }

  function recordChange(line: Line, out: boolean): void {
    const change = out ? 'zavedena jízda v mezistaničním oddílu' : 'obnovena jízda v traťových oddílech';
    const text = `Od ${formatRailwayTime(ledger.now)} ${change}.`;
    for (const post of out ? line.ends : stationsAndBlockPosts(line))
      paperwork.record({ post, text, words: [change] });
  }

  return {
    hears: {
      'crossing-failed': ({ post, line, fields }) => {
        const crossing = crossingsOf(line).find(({ name }) => name === fields.post);
        if (!crossing || !railway.faults.has('barriers-failed', crossing.id))
          return ledger.reject({ rule: 'false-statement', post, actual: fields.post });
        office.tell({ type: 'crossing-fault-reported', post: crossing.id });
        ledger.commit(() => failedCrossings.add(crossing.id));
      },
    },
    notices: {
      restriction: ({ line, km, speed }) => {
        if (speed) restrictions.set(`${line} ${km.join()}`, { line, km, speed });
        else restrictions.delete(`${line} ${km.join()}`);
      },
      fault: (event) => {
        if (event.fault === 'post-cut-off') followCutOff(event);
        if (event.fault === 'barriers-failed' && event.state === 'mended')
          failedCrossings.delete(event.subject);
      },
      'order-shown': ({ place, train }) => {
        const lasting = office
          .clausesHeldBy(train)
          .some(({ values }) => values.blockPost === place && values.lasting);
        if (lasting && cutOff.has(place)) cutOff.set(place, true);
      },
    },
    informs(_, known) {
      const { line } = known;
      if (restrictions.size > 0)
        known.restrictions = [...restrictions.values()].filter((each) => each.line === line.id);
      if (railway.faults.any) {
        const circuit = layout.circuits.get(line.circuit);
        const reached = circuit ? reachedBy(circuit, railway.faults) : [];
        const posts = line.posts.map(({ id }) => id);
        const post = posts.find((id) => cutOff.has(id));
        known.unreached.push(...posts.filter((id) => !reached.includes(id)));
        known.failedCrossings = posts.filter((id) => failedCrossings.has(id));
        if (post) known.cutOff = { post, told: cutOff.get(post) === true };
      }
      if (known.restrictions.length + known.unreached.length + known.failedCrossings.length > 0)
        known.unusual = true;
    },
  };
}
