import { useState } from "preact/hooks";
import type { EntityDetails, MapMark, ZoneRow } from "../../src/shapes.ts";
import { count, matches } from "../format.ts";
import { Card, Empty, Search, Swatch } from "../parts/layout.tsx";
import { tintOfKind } from "../parts/map-drawing.ts";
import { type Column, Table } from "../parts/table.tsx";
import { Tree } from "../parts/tree.tsx";
import { ZoneMap } from "../parts/zone-map.tsx";
import { useLive } from "../server.ts";
import type { ViewProps } from "./view.ts";

const LISTED_SPAWNS = 100;

function Components({ zoneKey, spawn }: { zoneKey: number; spawn: number }) {
  const { data, error } = useLive<EntityDetails>(`spawns/${spawn}`, 1000);
  return (
    <Card title="Components" actions={<a href={`#map/${zoneKey}`}>Close</a>}>
      {data && (
        <p class="subject">
          {data.name}, entity {data.entity}
        </p>
      )}
      {error && <Empty>{error}</Empty>}
      <div class="scroll tall">{data && <Tree value={data.components} opened={["Pose", "Vitals"]} />}</div>
    </Card>
  );
}

/** Fighters first, then players. */
function SpawnList({ zoneKey, marks }: { zoneKey: number; marks: MapMark[] }) {
  const [typed, setTyped] = useState("");
  const names = new Map(marks.map(([id, , name]) => [id, name]));
  const rank = ([, kind, , , , foe]: MapMark) => (foe ? 0 : kind === "player" ? 1 : kind === "npc" ? 2 : 3);
  const rows = marks.filter(([, , name]) => matches(typed, name)).sort((a, b) => rank(a) - rank(b));
  const columns: Column<MapMark>[] = [
    {
      title: "Name",
      value: ([, , name]) => name,
      cell: ([id, kind, name]) => (
        <a href={`#map/${zoneKey}/${id}`}>
          <Swatch tint={tintOfKind(kind)} />
          {name || `(${kind})`}
        </a>
      ),
    },
    { title: "Fights", value: ([, , , , , foe]) => names.get(foe) ?? "" },
  ];
  return (
    <Card title="Spawns" actions={<Search label="Find a spawn" value={typed} onInput={setTyped} />}>
      <div class="tall">
        <Table columns={columns} rows={rows.slice(0, LISTED_SPAWNS)} keyOf={([id]) => id} empty="No spawn matches." />
      </div>
    </Card>
  );
}

export function MapView({ ids: [wanted, spawn] }: ViewProps) {
  const zones = useLive<ZoneRow[]>("zones", 2000).data;
  const zone = zones?.find(({ key }) => key === wanted) ?? zones?.[0];
  const marks = useLive<MapMark[]>(zone && `zones/${zone.key}`, 400).data ?? [];
  if (!zones || !zone) {
    return (
      <Card title="Zone">
        <Empty>{zones ? "No zone is loaded. One loads when a player or a bot enters it." : "Loading…"}</Empty>
      </Card>
    );
  }
  const picker = (
    <select
      aria-label="Zone"
      value={zone.key}
      onChange={(event) => location.assign(`#map/${event.currentTarget.value}`)}
    >
      {zones.map(({ key, name, instance, players }) => (
        <option key={key} value={key}>
          {name}
          {instance && ` (${instance})`} · {players}
        </option>
      ))}
    </select>
  );
  const fighting = marks.filter(([, , , , , foe]) => foe).length;
  const note = `Players ${count(zone.players)} · spawns ${count(zone.spawns)} · fighting ${count(fighting)}`;
  return (
    <div class="split">
      <Card title={zone.name} note={note} actions={picker}>
        <ZoneMap
          key={zone.key}
          marks={marks}
          selected={spawn}
          onSelect={(id) => location.assign(`#map/${zone.key}/${id}`)}
        />
      </Card>
      {spawn ? <Components zoneKey={zone.key} spawn={spawn} /> : <SpawnList zoneKey={zone.key} marks={marks} />}
    </div>
  );
}
