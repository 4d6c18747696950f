import { formatMinute } from '../common/time.ts';
import { NEED_IDENTIFICATION } from '../procedures/conversation/conversation.ts';
import { spareCircuit } from '../railway/layout/graph.ts';
import { speak, type Intent, type Situation } from './situation.ts';

/** A dead block circuit's talk goes by the line circuit, and the line circuit's by the spare one (art. 239, 257). */
function substituteFor({ layout, deadCircuits, post }: Situation, id: string): string | undefined {
  const { main, lines: [line] = [] } = layout.circuits.get(id) ?? {};
  const others = [main, line && post.kind === 'station' && id === main ? spareCircuit(line) : undefined];
  return others.find((other) => other !== undefined && !deadCircuits.includes(other));
}

/** The same step on a circuit that works; undefined if there is none. */
export function onLiveCircuit(situation: Situation, intent: Intent): Intent | undefined {
  const { act, params } = intent;
  if (!('circuit' in act) || !situation.deadCircuits.includes(act.circuit)) return intent;
  const { post, surname, lines, now, layout } = situation;
  const circuit = substituteFor(situation, act.circuit);
  if (!circuit) return undefined;
  if (act.type === 'say') return { ...intent, act: { ...act, circuit } };
  if (act.type === 'ring') {
    // Art. 265, 277: what a bell would have said is put into words.
    const { train, other: place } = params;
    const words = {
      long: speak(circuit, 'pre-announcement', { train, surname }),
      three: speak(circuit, 'clearance-query', { train, place }),
      five: speak(circuit, 'line-occupied', { surname }),
      alarm: speak(circuit, 'hold-trains', { surname }),
    };
    return { ...intent, act: words[act.pattern] };
  }
  const { kind, fields } = act.message;
  if (layout.circuits.get(circuit)?.kind !== 'spare' || !NEED_IDENTIFICATION.test(kind))
    return { ...intent, act: { ...act, circuit } };
  const given = lines
    .flatMap(({ occupations }) => occupations)
    .find(({ train }) => train === fields.train)?.givenAt;
  const time = kind.startsWith('clearance') ? formatMinute(given ?? now) : fields.time;
  return {
    ...intent,
    act: speak(circuit, kind, { ...fields, time, callerPlace: post.name, callerSurname: surname }),
  };
}
