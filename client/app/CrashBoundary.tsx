import { Component, type ReactNode } from 'react';

/** Also catches a screen whose script could not be fetched, as after an upgrade of the server. */
export class CrashBoundary extends Component<{ fallback: ReactNode; children: ReactNode }> {
  override state = { crashed: false };

  static getDerivedStateFromError() {
    return { crashed: true };
  }

  override render() {
    return this.state.crashed ? this.props.fallback : this.props.children;
  }
}
