import { Component, type ReactNode } from 'react';
import { excerpt } from '../views/text';

interface State {
  fault?: string;
}

/** Keeps a fault in one view from taking the editors with it. React reports the fault to the console. */
export class FaultBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { fault: error instanceof Error ? error.message : String(error) };
  }

  override render(): ReactNode {
    const { fault } = this.state;
    if (fault === undefined) return this.props.children;
    return (
      <p className="empty">
        This view could not be drawn: {excerpt(fault, 300)}{' '}
        <button type="button" className="text-button" onClick={() => this.setState({ fault: undefined })}>
          Try again
        </button>
      </p>
    );
  }
}
