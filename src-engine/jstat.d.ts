// jstat ships no types; these are the parts in use.
declare module 'jstat' {
  const jStat: {
    /** The regularised lower incomplete gamma function P(shape, x). */
    lowRegGamma(shape: number, x: number): number;
  };
  export default jStat;
}
