import type { LogType } from "@shardwright/schema/log";
import { useState } from "preact/hooks";
import type { LogEntry } from "../../src/shapes.ts";
import { clock, count, matches } from "../format.ts";
import { Card, Empty, Pause, Search } from "../parts/layout.tsx";
import { useTail } from "../server.ts";

const KEPT = 2000;
const SHOWN = 400;
const TYPES: LogType[] = ["packet", "detail", "debug", "info", "warning", "error", "critical"];

export function LogView() {
  const [isPaused, setPaused] = useState(false);
  const [lowest, setLowest] = useState(0);
  const [category, setCategory] = useState("");
  const [typed, setTyped] = useState("");
  const entries = useTail<LogEntry>(isPaused ? undefined : "log", 1000, KEPT).data ?? [];
  const found = entries.filter(
    (entry) =>
      TYPES.indexOf(entry.type) >= lowest && (!category || entry.category === category) && matches(typed, entry.text),
  );
  const actions = (
    <>
      <select aria-label="Lowest type" onChange={(event) => setLowest(event.currentTarget.selectedIndex)}>
        {TYPES.map((type, rank) => (
          <option key={type}>{rank === 0 ? "Every type" : `${type} and above`}</option>
        ))}
      </select>
      <select aria-label="Category" value={category} onChange={(event) => setCategory(event.currentTarget.value)}>
        {[...new Set(["", category, ...entries.map((entry) => entry.category)])].sort().map((name) => (
          <option key={name} value={name}>
            {name || "Every category"}
          </option>
        ))}
      </select>
      <Search label="Filter the log" value={typed} onInput={setTyped} />
      <Pause isPaused={isPaused} onChange={setPaused} />
    </>
  );
  return (
    <Card title="Newest first" note={`${count(found.length)} of ${count(entries.length)} entries`} actions={actions}>
      {found.length === 0 && <Empty>No entry matches.</Empty>}
      <ol class="log scroll tall">
        {found
          .slice(-SHOWN)
          .reverse()
          .map(({ serial, atMs, type, category, text, stack }) => (
            <li key={serial}>
              <span class="muted">{clock(atMs)}</span>
              <span class={type}>{type}</span>
              <span class="muted">{category}</span>
              {stack ? (
                <details>
                  <summary>{text}</summary>
                  {stack}
                </details>
              ) : (
                <span>{text}</span>
              )}
            </li>
          ))}
      </ol>
    </Card>
  );
}
