import { type ComponentType, render } from "preact";
import type { Update } from "../../common/views";
import "./base.css";

declare function acquireVsCodeApi(): { postMessage(message: unknown): void };

export type Send<Action> = (action: Action) => void;

/** Shows the view, and again for each change of state that the extension sends. */
export function mount<State extends object, Action>(
  View: ComponentType<{ state: State; send: Send<Action> }>,
): void {
  const editor = acquireVsCodeApi();
  const send = (action: unknown) => editor.postMessage(action);
  let state: State | undefined;
  window.addEventListener("message", ({ data }: MessageEvent<Update<State>>) => {
    state = "whole" in data ? data.whole : state && { ...state, ...data.change };
    if (state) render(<View state={state} send={send} />, document.body);
  });
  send({ type: "ready" });
}
