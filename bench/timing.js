const WARM_UP_ROUNDS = 30;
const ROUNDS = 150;

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
}

/** A stream of digit strings that does not repeat within a run. */
export function freshNumbers() {
  let count = 0;
  return (low, high, places) => {
    // Stepping by the golden ratio spreads the values evenly.
    const fraction = (++count * 0.6180339887498949) % 1;
    return (low + fraction * (high - low)).toFixed(places);
  };
}

/**
 * Microseconds for each contender to handle one input: the median of many short rounds. The
 * contenders take turns, so that a busy machine slows them alike, and every round has new inputs.
 */
export function race(makeInput, perRound, contenders) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    const inputs = Array.from({ length: perRound }, makeInput);
    for (const [name, run] of Object.entries(contenders)) {
      let last;
      const start = performance.now();
      for (const input of inputs) last = run(input);
      if (round >= 0) times[name].push(((performance.now() - start) * 1000) / perRound);
      if (last === undefined) throw new Error(`${name} gave no result`);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}

export function seconds(run) {
  const start = performance.now();
  run();
  return (performance.now() - start) / 1000;
}
