import { useState } from "preact/hooks";
import type { LinkFigures, PlayerRow } from "../../src/shapes.ts";
import { bytes, count, matches, millis } from "../format.ts";
import { Card, Figures, Search } from "../parts/layout.tsx";
import { Packets } from "../parts/packets.tsx";
import { type Column, numeric, Table } from "../parts/table.tsx";
import { useLive } from "../server.ts";
import type { ViewProps } from "./view.ts";

type Player = PlayerRow & { link?: LinkFigures };

const COLUMNS: Column<Player>[] = [
  {
    title: "Name",
    value: ({ name }) => name,
    cell: ({ characterId, name }) => <a href={`#players/${characterId}`}>{name}</a>,
  },
  numeric("Level", ({ level }) => level),
  { title: "Zone", value: ({ zone, phase }) => (phase === "playing" ? zone : `${zone} (${phase})`) },
  numeric("Round trip", ({ link }) => link?.roundTripMs ?? 0, millis),
  numeric("Resends", ({ link }) => link?.resends ?? 0),
];
const WIDE_COLUMNS: Column<Player>[] = [
  ...COLUMNS,
  numeric("Received", ({ link }) => link?.bytesIn ?? 0, bytes),
  numeric("Sent", ({ link }) => link?.bytesOut ?? 0, bytes),
  numeric("Client", ({ link }) => link?.clientVersion ?? 0, String),
  { title: "Account", value: ({ account }) => account },
];

function Actions({ player: { name }, run }: { player: Player; run: NonNullable<ViewProps["run"]> }) {
  const [text, setText] = useState("");
  const who = /\s/.test(name) ? `"${name}"` : name;
  async function send(event: Event) {
    event.preventDefault();
    if (await run(`/message ${who} ${text}`)) setText("");
  }
  return (
    <form class="actions padded" onSubmit={send}>
      <input
        aria-label="Message"
        placeholder={`Message to ${name}`}
        required
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <button type="submit" class="primary">
        Send
      </button>
      <button type="button" onClick={() => run(`/kick ${who}`)}>
        Kick
      </button>
      <button type="button" class="danger" onClick={() => confirm(`Ban the account of ${name}?`) && run(`/ban ${who}`)}>
        Ban
      </button>
    </form>
  );
}

function Details({ player, run }: { player: Player } & Pick<ViewProps, "run">) {
  const { name, account, link, zoneKey, spawn } = player;
  const actions = (
    <>
      <a href={`#map/${zoneKey}/${spawn}`}>Show on map</a>
      <a href="#players">Close</a>
    </>
  );
  const figures = link && [
    { label: "Round trip", value: millis(link.roundTripMs), note: `${count(link.resends)} resends` },
    { label: "Sent", value: bytes(link.bytesOut), note: `${bytes(link.backlogBytes)} waiting` },
    { label: "Received", value: bytes(link.bytesIn), note: `client ${link.clientVersion}` },
  ];
  return (
    <div class="stack chosen">
      <Card title={name} note={link ? `${account}, from ${link.address}` : account} actions={actions}>
        {figures && <Figures figures={figures} />}
        {run && <Actions player={player} run={run} />}
      </Card>
      {run && <Packets characterId={player.characterId} />}
    </div>
  );
}

export function PlayersView({ ids: [selected], run }: ViewProps) {
  const [typed, setTyped] = useState("");
  const players = useLive<Player[]>("players", 1500).data;
  const player = players?.find(({ characterId }) => characterId === selected);
  return (
    <div class={player && "columns"}>
      <Card title="Online" actions={<Search label="Find a player" value={typed} onInput={setTyped} />}>
        <div class="tall">
          <Table
            columns={player ? COLUMNS : WIDE_COLUMNS}
            rows={players?.filter(({ name, account, zone }) => matches(typed, name, account, zone))}
            keyOf={({ characterId }) => characterId}
            selected={selected}
            empty={typed ? "No player matches." : "Nobody is online."}
          />
        </div>
      </Card>
      {player && <Details key={player.characterId} player={player} run={run} />}
    </div>
  );
}
