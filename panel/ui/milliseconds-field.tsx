import { type ReactNode, useState } from 'react';

interface Props {
  label: string;
  value: number;
  onChange(value: number): void;
}

/** Passes on each valid figure as it is typed, and goes back to the last of them when it is left. */
export function MillisecondsField({ label, value, onChange }: Props): ReactNode {
  const [draft, setDraft] = useState<string>();
  return (
    <label>
      {label}
      <input
        type="number"
        min={0}
        step="any"
        value={draft ?? value}
        onBlur={() => setDraft(undefined)}
        onChange={({ target }) => {
          setDraft(target.value);
          if (Number.isFinite(target.valueAsNumber) && target.valueAsNumber >= 0)
            onChange(target.valueAsNumber);
        }}
      />
      ms
    </label>
  );
}
