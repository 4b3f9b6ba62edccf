import { median } from 'simple-statistics';
import { printTable } from '../support/table.ts';
import type { Sample } from './sample.ts';

/** By workload: for each round, each recorder's sample. */
export type Results = Map<string, Record<string, Sample>[]>;

type Figure = (round: Record<string, Sample | undefined>) => number | undefined;

function over(value: number | undefined, floor: number | undefined): number | undefined {
  return value === undefined || !floor ? undefined : value / floor;
}

/** Each figure is the median of ratios within a round, so drift between rounds cancels. */
export function printResults(title: string, results: Results, labels: Record<string, string>): void {
  const rows = [[title, ...results.keys()]];
  const addRow = (label: string, figure: Figure, digits = 2): void => {
    const cells = [...results.values()].map((rounds) => {
      const values = rounds.map(figure).filter((value): value is number => Number.isFinite(value));
      return values.length > 0 ? median(values).toFixed(digits) : '';
    });
    if (cells.some(Boolean)) rows.push([label, ...cells]);
  };
  addRow('Empty hook, CPU ms', ({ empty }) => empty && empty.total * 1000, 0);
  for (const [name, label] of Object.entries(labels)) {
    const whileRunning: Figure = (round) => over(round[name]?.running, round.empty?.running);
    const withStop: Figure = (round) => over(round[name]?.total, round.empty?.total);
    if (name === 'ours' || name === 'extension') {
      addRow(`${label}, recording`, whileRunning);
      addRow(`${label}, recording and stopping`, withStop);
    } else if (name !== 'empty') {
      addRow(label, withStop);
    }
  }
  addRow("Recorded time of the app ÷ React's figure under the empty hook", ({ ours, empty }) =>
    over(ours?.appTime, empty?.renderTime),
  );
  for (const name of ['ours', 'devtools', 'reasons']) {
    addRow(`Bytes a render: ${labels[name]}`, (round) => round[name]?.bytesPerRender, 1);
  }
  printTable(rows);
}
