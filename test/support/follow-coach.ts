/** Plays a shift to its end as a slow but obedient person at each of `posts`: always the coach's first due step. */
export function followCoach(shift, posts, pause = () => 5) {
  while (shift.exercise.phase === 'running') {
    const before = shift.exercise.now;
    for (const post of posts) {
      const [step] = shift.view(post).steps;
      if (step && step.dueAt === undefined && shift.exercise.phase === 'running')
        shift.do(post, step.command);
    }
    shift.exercise.runTo(before + pause());
  }
  return shift;
}
