// jstat ships no types; these are the functions that we call.
declare module 'jstat' {
  const jStat: {
    gammaln(x: number): number;
    /** The regularized incomplete beta function. */
    ibeta(x: number, a: number, b: number): number;
    /** The regularized lower incomplete gamma function. */
    lowRegGamma(a: number, x: number): number;
  };
  export default jStat;
}
