export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** The median of some times, with the fastest and the slowest. */
export function withRange(seconds: number[]): string {
  return `${median(seconds).toFixed(2)} (${Math.min(...seconds).toFixed(2)} to ${Math.max(...seconds).toFixed(2)})`;
}

/**
 * How many times as long `seconds` took as `base`: the median of the ratios within each round, which drift hardly
 * touches, with its 95% confidence interval. Fewer than six rounds give no such interval.
 */
export function ratioOf(seconds: number[], base: number[]): string {
  const ratios = seconds.map((each, round) => each / (base[round] ?? NaN)).sort((a, b) => a - b);
  const middle = median(ratios).toFixed(3);
  if (ratios.length < 6) return middle;
  const outside = Math.max(0, Math.floor((ratios.length - 1) / 2 - 0.98 * Math.sqrt(ratios.length)));
  return `${middle} (${ratios[outside]?.toFixed(3)} to ${ratios.at(-1 - outside)?.toFixed(3)})`;
}
