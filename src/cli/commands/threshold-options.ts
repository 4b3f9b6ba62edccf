import { Option } from 'commander';
import { DEFAULT_THRESHOLDS, type Thresholds } from '../../analysis/findings/finding.ts';
import { numberFrom } from './arguments.ts';

export interface ThresholdOptions {
  slowRender: number;
  slowHandler: number;
}

export function thresholdOptions(): Option[] {
  const option = (what: string, ms: number): Option =>
    new Option(`--slow-${what} <ms>`, `a longer ${what} is a finding`)
      .argParser(numberFrom(0, 600_000))
      .default(ms);
  return [
    option('render', DEFAULT_THRESHOLDS.slowRenderMs),
    option('handler', DEFAULT_THRESHOLDS.slowHandlerMs),
  ];
}

export function thresholdsOf({ slowRender, slowHandler }: ThresholdOptions): Thresholds {
  return { slowRenderMs: slowRender, slowHandlerMs: slowHandler };
}
