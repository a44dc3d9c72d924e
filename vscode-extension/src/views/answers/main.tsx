import { useMemo, useState } from "preact/hooks";
import { count, counted } from "../../common/format";
import {
  type Answer,
  type AnswersAction,
  type AnswersState,
  MOST_ANSWERS,
} from "../../common/views";
import { mount, type Send } from "../shared/mount";
import { Filter, Messages, Notice, usePage } from "../shared/parts";
import "./answers.css";

const naturally = new Intl.Collator("en", { numeric: true }).compare;

function AnswersView({ state, send }: { state: AnswersState; send: Send<AnswersAction> }) {
  const { verdict, answers } = state;
  const running = verdict === "grounding" || verdict === "solving";
  const optimises = answers.some(({ costs }) => costs.length > 0);
  const [filter, setFilter] = useState("");
  const [page, more] = usePage(optimises ? answers.toReversed() : answers, 20);
  return (
    <main>
      <header>
        <h1>{state.program}</h1>
        <span class="tag">{state.solver}</span>
        <button
          type="button"
          class="primary end"
          onClick={() => send(running ? { type: "stop" } : { type: "solve", more: false })}
        >
          {running ? "Stop" : "Solve again"}
        </button>
      </header>
      <p class="row">
        <span role="status">{describe(state)}</span>
        {verdict === "some" && !optimises && answers.length < MOST_ANSWERS && (
          <button type="button" class="link" onClick={() => send({ type: "solve", more: true })}>
            Find more
          </button>
        )}
        {answers.length > 0 && (
          <span class="end">
            <Filter label="Filter atoms" value={filter} onChange={setFilter} />
          </span>
        )}
      </p>
      {state.problem && <Notice kind="error">{state.problem}</Notice>}
      <Messages messages={state.messages} send={send} />
      {page.map((answer, index) => (
        <AnswerSet
          key={answer.number}
          answer={answer}
          optimal={verdict === "optimum" && index === 0}
          filter={filter.trim()}
          send={send}
        />
      ))}
      {more}
    </main>
  );
}

function describe({ verdict, answers }: AnswersState): string {
  const found = counted(answers.at(-1)?.number ?? 0, "answer set");
  return {
    grounding: "Grounding…",
    solving: answers.length > 0 ? `Solving… ${found} so far.` : "Solving…",
    all: `${found}, and there are no others.`,
    some: `${found}. There may be more.`,
    optimum: "Optimum found. The best answer set comes first.",
    unsatisfiable: "Unsatisfiable: the program has no answer set.",
    stopped: answers.length > 0 ? `Stopped after ${found}.` : "Stopped.",
    failed: "The program was not solved.",
  }[verdict];
}

function AnswerSet(props: {
  answer: Answer;
  optimal: boolean;
  filter: string;
  send: Send<AnswersAction>;
}) {
  const { answer, filter } = props;
  const atoms = useMemo(() => answer.atoms.toSorted(naturally), [answer]);
  const matching = atoms.filter((atom) => atom.includes(filter));
  const [page, more] = usePage(matching, 200);
  const copy = () => props.send({ type: "copy", text: atoms.map((atom) => `${atom}.\n`).join("") });
  return (
    <article>
      <header>
        <h2>Answer {answer.number}</h2>
        {answer.costs.length > 0 && <span>cost {answer.costs.join(", ")}</span>}
        {props.optimal && <span class="tag optimal">optimal</span>}
        <span class="muted small end">
          {filter && `${count(matching.length)} of `}
          {counted(atoms.length, "atom")}
        </span>
        <button type="button" class="link small" onClick={copy}>
          Copy as facts
        </button>
      </header>
      {byPredicate(page).map((group) => (
        <ul class="code">
          {group.map((atom) => (
            <li>{atom}</li>
          ))}
        </ul>
      ))}
      {more}
    </article>
  );
}

/** The atoms of each name together. Those with no arguments form one group. */
function byPredicate(atoms: string[]): string[][] {
  const groups = new Map<string, string[]>();
  for (const atom of atoms) {
    const name = /^-?[\w']+\(/.exec(atom)?.[0] ?? "";
    const group = groups.get(name) ?? [];
    group.push(atom);
    groups.set(name, group);
  }
  return [...groups.values()];
}

mount(AnswersView);
