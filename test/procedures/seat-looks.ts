/** The live diagrams of one chart that a post is shown, as `train other state`. */
export const diagrams = (shift, post, name) =>
  shift
    .view(post)
    .charts.filter(({ chart }) => chart === name)
    .map(({ train, other, active }) =>
      [train, other, active.at(-1).slice(name.length + 1)].filter(Boolean).join(' '),
    );

/** What a post is reminded of on a line track, if anything. */
export const noticeOn = (shift, post, id) => shift.view(post).notices.find(({ line }) => line === id);

/** What a post knows of a line track. */
export const knownOf = (shift, post, id) =>
  shift.exercise.simulation.procedures.knowledgeOf(post, shift.layout.lines.get(id));

/** What a dispatcher knows of his station. */
export const knownAt = (shift, post) => shift.exercise.simulation.procedures.stationKnowledge(post);
