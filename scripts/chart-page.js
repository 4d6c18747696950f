const labelKey = (id) => id.replace(/^[^.]+\./, '');
const nodeOf = (id) => id.replace(/\W/g, '_');

function diagramOf({ id: chart, states, transitions }, labels) {
  // Mermaid cannot draw an arrow from a frame to a state within it, so such arrows start from a state of their own.
  const goesInward = ({ from, to }) => to?.startsWith(`${from}.`);
  const anyStateIn = (id, indent) =>
    transitions.some((transition) => transition.from === id && goesInward(transition))
      ? [`${indent}state "any state here" as ${nodeOf(id)}_any`]
      : [];

  function within(parent, indent) {
    const children = states.filter((state) => state.parent === parent.id);
    return children.flatMap((state, index) => {
      const inner = within(state, `${indent}  `);
      return [
        ...(parent.kind === 'parallel'
          ? index > 0
            ? [`${indent}--`]
            : []
          : state.initial
            ? [`${indent}[*] --> ${nodeOf(state.id)}`]
            : []),
        `${indent}state "${labels.states[labelKey(state.id)] ?? state.id.split('.').at(-1)}" as ${nodeOf(state.id)}${inner.length > 0 ? ' {' : ''}`,
        ...(inner.length > 0 ? [...inner, ...anyStateIn(state.id, `${indent}  `), `${indent}}`] : []),
      ];
    });
  }
  const arrows = transitions
    .filter(({ to }) => to)
    .map(({ from, to, event, guard, articles, breach }) => {
      const label = [
        event,
        guard && `[${guard}]`,
        articles.length > 0 && `(${articles.join(', ')})`,
        breach && '⚠',
      ];
      return `  ${nodeOf(from)}${goesInward({ from, to }) ? '_any' : ''} --> ${nodeOf(to)}: ${label.filter(Boolean).join(' ')}`;
    });
  return ['stateDiagram-v2', ...within({ id: chart }, '  '), ...anyStateIn(chart, '  '), ...arrows].join(
    '\n',
  );
}

/** docs/charts.md, from the charts themselves and their English labels. */
export const chartPage = (diagrams, labels) =>
  [
    '# The charts',
    '`npm run charts` writes this page from `machines/procedures/`. An arrow has its event, its [guard] and its (articles); ⚠ marks\na breach. Events that leave the state as it is are left out. At the desk, the live diagram has them all, in words.',
    ...diagrams.map(
      (diagram) =>
        `## ${labels[diagram.id].title}\n\n\`\`\`mermaid\n${diagramOf(diagram, labels[diagram.id])}\n\`\`\``,
    ),
  ].join('\n\n') + '\n';
