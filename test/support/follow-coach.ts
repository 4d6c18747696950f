/** Plays a shift to its end as slow but obedient people at `posts`, and returns the steps that they took. */
export function followCoach(shift, posts, pause = () => 5) {
  const taken = [];
  while (shift.exercise.phase === 'running') {
    const before = shift.exercise.now;
    const already = taken.length;
    for (const post of posts) {
      const [step] = shift.view(post).steps;
      if (!step || step.dueAt !== undefined || shift.exercise.phase !== 'running') continue;
      shift.do(post, step.command);
      taken.push(step);
    }
    if (taken.length === already) shift.exercise.skip();
    else shift.exercise.runTo(before + pause());
  }
  return taken;
}
