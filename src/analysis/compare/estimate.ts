import { mean, sumNthPowerDeviations } from 'simple-statistics';

/** A run that the machine disturbed must not decide the result, so each end of a sample loses a fifth. */
const TRIM = 0.2;
/** Below this, trimming would leave too little to test. */
const LEAST_TO_TRIM = 7;

export interface Estimate {
  value: number;
  standardError: number;
  degrees: number;
}

/** The trimmed mean, with Tukey and McLaughlin's error. Needs two values. */
export function centreOf(values: readonly number[], trim = true): Estimate {
  const sorted = values.toSorted((a, b) => a - b);
  const cut = trim && sorted.length >= LEAST_TO_TRIM ? Math.floor(sorted.length * TRIM) : 0;
  const kept = sorted.slice(cut, sorted.length - cut);
  const winsorised = sorted.map((value) => Math.min(Math.max(value, kept[0]), kept[kept.length - 1]));
  return {
    value: mean(kept),
    standardError: Math.sqrt(sumNthPowerDeviations(winsorised, 2) / (kept.length * (kept.length - 1))),
    degrees: kept.length - 1,
  };
}

/** Head less base, with Welch's degrees of freedom. On trimmed means this is Yuen's test. */
export function differenceOf(base: Estimate, head: Estimate): Estimate {
  const [a, b] = [base.standardError ** 2, head.standardError ** 2];
  return {
    value: head.value - base.value,
    standardError: Math.sqrt(a + b),
    degrees:
      a + b > 0
        ? (a + b) ** 2 / (a ** 2 / base.degrees + b ** 2 / head.degrees)
        : base.degrees + head.degrees,
  };
}

/**
 * The log of a weighted mean over clusters, such as visits, with the error of a ratio of sums. Nothing is
 * trimmed: slow visits are part of what users get.
 */
export function logMeanOf(means: readonly number[], weights: readonly number[]): Estimate {
  const weight = weights.reduce((sum, each) => sum + each, 0);
  const overall = means.reduce((sum, each, index) => sum + each * weights[index], 0) / weight;
  const residuals = means.map((each, index) => ((each - overall) * weights[index] * means.length) / weight);
  const { standardError, degrees } = centreOf(residuals, false);
  return { value: Math.log(overall), standardError: standardError / overall, degrees };
}
