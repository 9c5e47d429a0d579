import { describeFault } from "@shardwright/schema/content";
import { useState } from "preact/hooks";
import type { LoadReport, TunableRow } from "../../src/shapes.ts";
import { clock, matches } from "../format.ts";
import { Card, Search } from "../parts/layout.tsx";
import { type Column, Table } from "../parts/table.tsx";
import { useLive } from "../server.ts";
import type { ViewProps } from "./view.ts";

type Run = ViewProps["run"];

function LastLoad({ report: { ok, atMs, errors, warnings, faults }, run }: { report: LoadReport; run: Run }) {
  const actions = (
    <>
      <span class={ok ? "pill good" : "pill bad"}>{ok ? "Loaded" : "Refused: the world is as it was"}</span>
      <button type="button" onClick={() => run?.("/reload")}>
        Reload packs
      </button>
    </>
  );
  return (
    <Card title="Last reload" note={`${clock(atMs)} · errors ${errors} · warnings ${warnings}`} actions={actions}>
      <div class="scroll faults">
        {faults.map((fault, index) => (
          <pre key={index} class={fault.severity}>
            {describeFault(fault)}
          </pre>
        ))}
      </div>
    </Card>
  );
}

function Editor({ tunable: { name, value, min, max, source, isEdited }, run }: { tunable: TunableRow; run: Run }) {
  const [draft, setDraft] = useState<string>();
  if (value === undefined) return <span class="muted">Secret</span>;
  // The operator's settings and a running event lie over every pack, so an edit would change nothing.
  if (!run || source === "setting" || source === "event") return <code>{JSON.stringify(value)}</code>;
  const save = async (text: string) => (await run(`/tunable set ${name} "${text}"`)) && setDraft(undefined);
  const submit = (event: Event) => {
    event.preventDefault();
    if (draft !== undefined) save(draft);
  };
  return (
    <form class="editor" onSubmit={submit}>
      {typeof value === "boolean" ? (
        <input type="checkbox" aria-label={name} checked={value} onChange={() => save(String(!value))} />
      ) : (
        <input
          inputMode={typeof value === "number" ? "decimal" : "text"}
          title={max === undefined ? undefined : `From ${min} to ${max}`}
          aria-label={name}
          value={draft ?? value}
          onInput={(event) => setDraft(event.currentTarget.value)}
          onKeyDown={({ key }) => key === "Escape" && setDraft(undefined)}
        />
      )}
      {draft !== undefined && (
        <button type="submit" class="primary">
          Save
        </button>
      )}
      {draft === undefined && isEdited && (
        <button type="button" onClick={() => run(`/tunable reset ${name}`)}>
          Reset
        </button>
      )}
    </form>
  );
}

const columnsFor = (run: Run): Column<TunableRow>[] => [
  {
    title: "Tunable",
    value: ({ name }) => name,
    cell: ({ name, description }) => (
      <div class="described">
        <b>{name}</b>
        <span class="muted">{description}</span>
      </div>
    ),
  },
  { title: "Value", value: ({ value }) => String(value), cell: (tunable) => <Editor tunable={tunable} run={run} /> },
  { title: "Default", value: (tunable) => String(tunable.default ?? "") },
  {
    title: "Comes from",
    value: ({ source, pack }) => pack ?? source,
    cell: ({ source, pack }) => (
      <span class={source === "default" ? "muted" : "tag"}>{pack ? `${source}: ${pack}` : source}</span>
    ),
  },
];

export function TunablesView({ run: runAndShow }: ViewProps) {
  const [typed, setTyped] = useState("");
  const [hidesDefaults, setHidesDefaults] = useState(false);
  const { data, refresh } = useLive<{ tunables: TunableRow[]; lastLoad?: LoadReport }>("tunables", 2000);
  const run = runAndShow && ((line: string) => runAndShow(line).finally(refresh));
  const rows = data?.tunables.filter(
    ({ name, description, source }) => matches(typed, name, description) && !(hidesDefaults && source === "default"),
  );
  const actions = (
    <>
      <label>
        <input type="checkbox" checked={hidesDefaults} onChange={() => setHidesDefaults(!hidesDefaults)} /> Only changed
      </label>
      <Search label="Find a tunable" value={typed} onInput={setTyped} />
    </>
  );
  return (
    <>
      {data?.lastLoad && <LastLoad report={data.lastLoad} run={run} />}
      <Card title="The world's values" note="An edit is saved to the local pack, and holds at once" actions={actions}>
        <div class="tall">
          <Table columns={columnsFor(run)} rows={rows} keyOf={({ name }) => name} empty="No tunable matches." />
        </div>
      </Card>
    </>
  );
}
