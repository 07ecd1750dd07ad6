import { Component, Suspense, type ReactNode } from "react";
import { describeError } from "../state/notices.ts";
import { Button } from "./Button.tsx";

/** Holds a part of the page that loads late or may fail, so that a bug in it does not take the document down. */
export class Boundary extends Component<{ children: ReactNode }, { failure: string | null }> {
  override state: { failure: string | null } = { failure: null };

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: describeError(error) };
  }

  override render(): ReactNode {
    if (!this.state.failure) return <Suspense>{this.props.children}</Suspense>;
    return (
      <p role="alert" className="centred-note">
        {this.state.failure}{" "}
        <Button className="link" onClick={() => this.setState({ failure: null })}>
          Try again
        </Button>
      </p>
    );
  }
}
