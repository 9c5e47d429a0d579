import type { Stamped } from "@shardwright/engine";
import { useState } from "preact/hooks";
import type { Packet } from "../../src/shapes.ts";
import { bytes, clock, matches } from "../format.ts";
import { useTail } from "../server.ts";
import { Card, Empty, Pause, Search } from "./layout.tsx";
import { Tree } from "./tree.tsx";

const KEPT = 2000;
const SHOWN = 100;
const ROUTINE = /Ping|PredictionUpdate|UpdatePosition|UpdateGhost/;

function PacketRow({ packet, onOpen }: { packet: Stamped<Packet>; onOpen(): void }) {
  const { direction, name, hex, fields } = packet;
  const [isOpen, setOpen] = useState(false);
  return (
    <details
      class="packet"
      onToggle={({ currentTarget: { open } }) => {
        setOpen(open);
        if (open) onOpen();
      }}
    >
      <summary>
        <span class="muted">{clock(packet.atMs)}</span>
        <span class={`tag ${direction}`}>{direction}</span>
        <span>{name}</span>
        <span class="muted">{bytes(packet.bytes)}</span>
      </summary>
      {isOpen && fields instanceof Object && <Tree value={fields} />}
      {isOpen && (
        <pre>
          {hex.replace(/../g, "$& ") || (packet.bytes ? "Hidden, since it may hold a password or a code." : "")}
        </pre>
      )}
    </details>
  );
}

/** Opening a packet pauses the list, so that it stays put while it is read. */
export function Packets({ characterId }: { characterId: number }) {
  const [frozen, setFrozen] = useState<Stamped<Packet>[]>();
  const [showsRoutine, setShowsRoutine] = useState(false);
  const [typed, setTyped] = useState("");
  const { data = [], error } = useTail<Packet>(`players/${characterId}/packets`, 500, KEPT);
  const shown = (frozen ?? data).filter(({ name }) => matches(typed, name) && (showsRoutine || !ROUTINE.test(name)));
  const actions = (
    <>
      <Search label="Filter packets" value={typed} onInput={setTyped} />
      <label>
        <input type="checkbox" checked={showsRoutine} onChange={() => setShowsRoutine(!showsRoutine)} /> Movement
      </label>
      <Pause isPaused={frozen !== undefined} onChange={(isPaused) => setFrozen(isPaused ? data : undefined)} />
    </>
  );
  return (
    <Card title="Packets" actions={actions}>
      {(error || shown.length === 0) && <Empty>{error ?? "Waiting for packets…"}</Empty>}
      <div class="scroll">
        {shown
          .slice(-SHOWN)
          .reverse()
          .map((packet) => (
            <PacketRow key={packet.serial} packet={packet} onOpen={() => setFrozen(frozen ?? data)} />
          ))}
      </div>
    </Card>
  );
}
