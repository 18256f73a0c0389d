/** Krunz and Makowski's Table 2: frame sizes of three films, in cells of 48 bytes. */
function film(shape: number, rate: number, tailFrom: number, tailIndex: number) {
  const marginal = { type: 'gamma-pareto' as const, shape, rate, tailFrom, tailIndex };
  return { slot: '41.6667 ms', unit: '48 B', marginal };
}

export const STAR_WARS = film(19.78, 0.0341, 650, 10.7);
export const BEAUTY_AND_THE_BEAST = film(12.55, 0.0475, 398, 5.31);
export const CROCODILE_DUNDEE = film(21.4, 0.095, 355, 10.1);
