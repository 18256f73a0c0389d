/** ln(eᵃ + eᵇ). */
export function logAdd(a: number, b: number): number {
  const most = Math.max(a, b);
  return Number.isFinite(most) ? most + Math.log1p(Math.exp(-Math.abs(a - b))) : most;
}

/** ln Σ e^{terms[i]}. */
export function logSum(terms: ArrayLike<number>): number {
  let most = -Infinity;
  for (let i = 0; i < terms.length; i++) most = Math.max(most, terms[i]);
  if (!Number.isFinite(most)) return most;
  let sum = 0;
  for (let i = 0; i < terms.length; i++) sum += Math.exp(terms[i] - most);
  return most + Math.log(sum);
}

/** ln E e^{sX}, s ≥ 0, where X is `values[i]` with `probabilities[i]`. Accurate for tiny s, and finite for huge. */
export function logMeanExp(s: number, values: ArrayLike<number>, probabilities: ArrayLike<number>): number {
  let most = -Infinity;
  for (let i = 0; i < values.length; i++) if (probabilities[i] > 0) most = Math.max(most, s * values[i]);
  if (most === Infinity) return most;
  const small = Math.abs(most) < 1;
  let sum = 0;
  for (let i = 0; i < values.length; i++) {
    if (probabilities[i] === 0) continue;
    sum += probabilities[i] * (small ? Math.expm1(s * values[i]) : Math.exp(s * values[i] - most));
  }
  return small ? Math.log1p(sum) : most + Math.log(sum);
}
