/** Computes a value when it is first asked for: sources are built often, and most uses need little of them. */
export function lazy<T>(compute: () => T): () => T {
  let kept: { value: T } | undefined;
  return () => (kept ??= { value: compute() }).value;
}
