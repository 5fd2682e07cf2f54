const STEPS_A_TICK = 4096;

/** A function to call at each small step of a long job. Now and then it calls `progress`. */
export function ticker(progress: () => void): () => void {
  let steps = 0;
  return () => {
    if (++steps % STEPS_A_TICK === 0) progress();
  };
}
