import { X } from 'lucide-react';
import { type ReactNode, type SyntheticEvent, useId, useState } from 'react';
import { isSelector } from '../../src/css-profile/is-selector.ts';
import { changeSettings, useSettings } from '../store/settings.ts';
import { ToolButton } from '../ui/tool-button.tsx';

/** Selectors that are timed like `@profile` rules, with no change to the app. */
export function SelectorForm(): ReactNode {
  const selectors = useSettings((settings) => settings.selectors);
  const [text, setText] = useState('');
  const [refused, setRefused] = useState(false);
  const errorId = useId();

  function add(event: SyntheticEvent): void {
    event.preventDefault();
    const selector = text.trim();
    setRefused(!isSelector(selector));
    if (!isSelector(selector)) return;
    changeSettings({ selectors: [...new Set([...selectors, selector])] });
    setText('');
  }

  return (
    <form className="form" onSubmit={add}>
      <h2>Time to paint</h2>
      <p className="hint">
        From the next recording on, each element that comes to match is timed until it has been painted, as
        with an <code>@profile</code> rule.
      </p>
      <div className="selector">
        <input
          aria-label="CSS selector"
          placeholder=".product-gallery"
          spellCheck={false}
          maxLength={500}
          aria-invalid={refused}
          aria-describedby={refused ? errorId : undefined}
          value={text}
          onChange={({ target }) => {
            setText(target.value);
            setRefused(false);
          }}
        />
        <button type="submit" className="button" disabled={!text.trim()}>
          Add
        </button>
      </div>
      {refused && (
        <p id={errorId} role="alert" className="danger-text">
          This is not a valid CSS selector.
        </p>
      )}
      <ul>
        {selectors.map((selector) => (
          <li key={selector} className="selector">
            <code className="truncate" title={selector}>
              {selector}
            </code>
            <ToolButton
              icon={X}
              label={`Remove ${selector}`}
              onClick={() => changeSettings({ selectors: selectors.filter((each) => each !== selector) })}
            />
          </li>
        ))}
      </ul>
    </form>
  );
}
