import { Session } from 'node:inspector';
import { isMachineSnapshot, StateMachine } from 'xstate';

const session = new Session();
session.connect();

/** A session with one's own thread answers at once. */
function ask(method, params) {
  let answer;
  session.post(method, params, (error, result) => (answer = { error, result }));
  if (answer.error) throw answer.error;
  return answer.result;
}

/** The variables that a function has closed over, without those of its module. Only a debugger can see them. */
function variablesOf(closure) {
  const probe = (globalThis.scopeProbe = { closure, scopes: [] });
  const { result } = ask('Runtime.evaluate', { expression: 'scopeProbe.closure', objectGroup: 'probe' });
  const { internalProperties } = ask('Runtime.getProperties', {
    objectId: result.objectId,
    ownProperties: true,
  });
  const objectId = internalProperties.find(({ name }) => name === '[[Scopes]]')?.value.objectId;
  const functionDeclaration = 'function () { scopeProbe.scopes = Array.from(this) }';
  if (objectId) ask('Runtime.callFunctionOn', { objectId, functionDeclaration });
  return probe.scopes
    .filter(({ description }) => /^(Closure \(|Closure$|Block)/.test(description))
    .map(({ object }) => Object.entries(object))
    .filter((variables) => !variables.some(([name]) => name.startsWith('__vi')))
    .flat();
}

function partsOf(object) {
  if (object instanceof StateMachine) return [];
  if (isMachineSnapshot(object)) return Object.entries({ value: object.value, context: object.context });
  if (object instanceof Map || object instanceof Set) return [...object].flat().map((item, at) => [at, item]);
  return [...Object.entries(object), ...(typeof object === 'function' ? variablesOf(object) : [])];
}

/** Every value that can be reached from `root`, also through closures, as lines of `path = value`. */
export function wholeStateOf(root, ignored) {
  const paths = new Map([[root, '']]);
  const lines = [];
  for (const [object, path] of paths) {
    for (const [key, value] of partsOf(object)) {
      const own = `${path}.${key}`;
      if (Object(value) !== value) lines.push(`${own} = ${String(value)}`);
      else if (paths.has(value)) lines.push(`${own} is ${paths.get(value)}`);
      else if (!ignored.has(value)) paths.set(value, own);
    }
  }
  ask('Runtime.releaseObjectGroup', { objectGroup: 'probe' });
  return lines;
}
