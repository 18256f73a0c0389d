export interface Line {
  slope: number;
  intercept: number;
  /** The weighted sum of squared residuals: χ², where each weight is the reciprocal of that point's variance. */
  misfit: number;
  /** The slope's standard error, for such weights. */
  slopeError: number;
}

/** The least-squares line through points with at least two different x. */
export function fitLine(points: { x: number; y: number; weight?: number }[]): Line {
  const sum = (term: (x: number, y: number) => number) =>
    points.reduce((total, { x, y, weight = 1 }) => total + weight * term(x, y), 0);
  const totalWeight = sum(() => 1);
  const [meanX, meanY] = [sum((x) => x) / totalWeight, sum((_, y) => y) / totalWeight];
  const spread = sum((x) => (x - meanX) ** 2);
  const slope = sum((x, y) => (x - meanX) * (y - meanY)) / spread;
  const intercept = meanY - slope * meanX;
  return { slope, intercept, misfit: sum((x, y) => (y - intercept - slope * x) ** 2), slopeError: spread ** -0.5 };
}
