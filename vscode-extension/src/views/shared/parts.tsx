import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { count, fileAndLine } from "../../common/format";
import { type Message, type Place, placeOf } from "../../common/report";
import type { Reveal } from "../../common/views";
import type { Send } from "./mount";

export function reveal(place: Place): Reveal {
  return { type: "reveal", place: placeOf(place) };
}

/** Goes to a place in the source. Without children it reads "file:line". */
export function SourceLink(props: {
  place: Place;
  send: Send<Reveal>;
  children?: ComponentChildren;
}) {
  const { place, send, children } = props;
  return (
    <button
      type="button"
      class={children ? "link code" : "link"}
      title={`Go to ${fileAndLine(place)}`}
      onClick={() => send(reveal(place))}
    >
      {children ?? fileAndLine(place)}
    </button>
  );
}

export function Notice(props: {
  kind?: "info" | "warning" | "error";
  children: ComponentChildren;
}) {
  return <p class={`notice ${props.kind ?? "info"}`}>{props.children}</p>;
}

export function Messages({ messages, send }: { messages: Message[]; send: Send<Reveal> }) {
  const errors = messages.filter(({ severity }) => severity === "error");
  const [shown, more] = usePage([...errors, ...messages.filter((m) => m.severity !== "error")], 3);
  return (
    <>
      {shown.map((message) => (
        <Notice kind={message.severity === "error" ? "error" : "warning"}>
          <SourceLink place={message} send={send} /> {message.message}
        </Notice>
      ))}
      {more}
    </>
  );
}

/** A picture of a figure that stands beside it. */
export function Bar({ part, whole, colour }: { part: number; whole: number; colour?: string }) {
  const width = `${whole > 0 ? Math.min(100, 100 * (part / whole)) : 0}%`;
  return (
    <span class="bar" aria-hidden="true">
      <span class={colour} style={{ width }} />
    </span>
  );
}

/** The first items of a list that may be very long, and a button for more if there are any. */
export function usePage<T>(items: T[], first: number): [T[], ComponentChildren] {
  const [limit, setLimit] = useState(first);
  const more = items.length > limit && (
    <button type="button" class="link more" onClick={() => setLimit(limit * 5)}>
      Show more ({count(items.length - limit)} left)
    </button>
  );
  return [items.slice(0, limit), more];
}

export function Filter(props: { label: string; value: string; onChange(value: string): void }) {
  return (
    <input
      type="search"
      aria-label={props.label}
      placeholder={props.label}
      value={props.value}
      onInput={(event) => props.onChange(event.currentTarget.value)}
    />
  );
}
