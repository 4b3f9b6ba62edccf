import { Component, type ReactNode } from 'react';
import { causeOf } from '../store/messages.ts';

interface Props {
  /** What it guards, as the subject of a sentence. */
  name: string;
  /** Shows one line in place of a whole view. */
  compact?: boolean;
  children: ReactNode;
}

export class ErrorBoundary extends Component<Props, { cause?: string }> {
  override state: { cause?: string } = {};

  static getDerivedStateFromError(error: unknown): { cause: string } {
    return { cause: causeOf(error) };
  }

  override render(): ReactNode {
    const { name, compact, children } = this.props;
    const { cause } = this.state;
    if (cause === undefined) return children;
    const retry = (
      <button
        type="button"
        className={compact ? 'link' : 'button'}
        onClick={() => this.setState({ cause: undefined })}
      >
        Try again
      </button>
    );
    return compact ? (
      <div role="alert" className="banner danger">
        <p className="truncate">
          {name} failed: {cause}
        </p>
        {retry}
      </div>
    ) : (
      <div role="alert" className="empty-state">
        <h2>{name} failed</h2>
        <code>{cause}</code>
        <p>
          This is a fault in Render Profiler. Your recording is safe: the other views and Export still work.
        </p>
        {retry}
      </div>
    );
  }
}
