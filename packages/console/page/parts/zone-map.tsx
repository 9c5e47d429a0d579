import { useEffect, useRef, useState } from "preact/hooks";
import type { MapMark } from "../../src/shapes.ts";
import { Swatch } from "./layout.tsx";
import { type Camera, drawMap, fit, markAt, type Size } from "./map-drawing.ts";

const KEY_STEP = 60;
const ZOOM_STEP = 1.4;
/** A press that moves less far than this is a click. */
const CLICK_SLACK = 4;
const LEGEND = { player: "Player", npc: "NPC", ground: "Harvest", object: "Object", bad: "Fight" };

interface ZoneMapProps {
  marks: MapMark[];
  selected: number | undefined;
  onSelect(spawn: number): void;
}

export function ZoneMap({ marks, selected, onSelect }: ZoneMapProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const dragged = useRef(0);
  const [size, setSize] = useState<Size>({ width: 800, height: 600 });
  const [chosen, setCamera] = useState<Camera>();
  const [pointed, setPointed] = useState<MapMark>();
  // Fitted again only as spawns come and go, so that it does not sway with those who walk.
  const fitted = useRef({ key: "", camera: fit([], size) }).current;
  const key = `${Math.round(Math.log2(marks.length + 1) * 4)} ${size.width} ${size.height}`;
  if (fitted.key !== key) Object.assign(fitted, { key, camera: fit(marks, size) });
  const camera = chosen ?? fitted.camera;
  const players = marks.filter(([, kind]) => kind === "player");

  useEffect(() => {
    const resizing = new ResizeObserver(([entry]) => entry?.contentRect.width && setSize(entry.contentRect));
    if (canvas.current) resizing.observe(canvas.current);
    return () => resizing.disconnect();
  }, []);
  useEffect(() => {
    const pen = canvas.current?.getContext("2d");
    if (!pen) return;
    pen.canvas.width = size.width * devicePixelRatio;
    pen.canvas.height = size.height * devicePixelRatio;
    pen.scale(devicePixelRatio, devicePixelRatio);
    drawMap(pen, marks, camera, size, selected);
  });

  const pan = (right: number, down: number) =>
    setCamera((last = camera) => ({ ...last, x: last.x + right / last.scale, z: last.z - down / last.scale }));
  const zoom = (factor: number, right = 0, down = 0) => {
    pan(-right, -down);
    setCamera((last = camera) => ({ ...last, scale: Math.max(0.01, Math.min(100, last.scale * factor)) }));
    pan(right, down);
  };
  const under = ({ offsetX, offsetY }: MouseEvent) => markAt(marks, camera, size, offsetX, offsetY);
  const keys: Record<string, () => void> = {
    ArrowLeft: () => pan(KEY_STEP, 0),
    ArrowRight: () => pan(-KEY_STEP, 0),
    ArrowUp: () => pan(0, KEY_STEP),
    ArrowDown: () => pan(0, -KEY_STEP),
    "+": () => zoom(ZOOM_STEP),
    "-": () => zoom(1 / ZOOM_STEP),
  };

  return (
    <>
      <div class="map">
        <canvas
          ref={canvas}
          tabIndex={0}
          class={pointed && "pointing"}
          aria-label="Zone map. The arrow keys pan, and plus and minus zoom."
          onKeyDown={(event) => {
            if (keys[event.key]) event.preventDefault();
            keys[event.key]?.();
          }}
          onWheel={(event) => {
            event.preventDefault();
            zoom(Math.exp(-event.deltaY / 400), event.offsetX - size.width / 2, event.offsetY - size.height / 2);
          }}
          onPointerDown={() => {
            dragged.current = 0;
          }}
          onPointerMove={(event) => {
            if (!event.buttons) return setPointed(under(event));
            dragged.current += Math.hypot(event.movementX, event.movementY);
            pan(event.movementX, event.movementY);
          }}
          onClick={(event) => {
            const mark = under(event);
            if (mark && dragged.current < CLICK_SLACK) onSelect(mark[0]);
          }}
        />
        <div class="actions">
          <button type="button" aria-label="Zoom in" onClick={keys["+"]}>
            +
          </button>
          <button type="button" aria-label="Zoom out" onClick={keys["-"]}>
            −
          </button>
          <button type="button" onClick={() => setCamera(undefined)}>
            Zone
          </button>
          <button type="button" disabled={players.length === 0} onClick={() => setCamera(fit(players, size))}>
            Players
          </button>
        </div>
      </div>
      <ul class="legend">
        {Object.entries(LEGEND).map(([tint, label]) => (
          <li key={tint}>
            <Swatch tint={tint} />
            {label}
          </li>
        ))}
        <li class="readout">{pointed ? `${pointed[2]} (${pointed[3]}, ${pointed[4]})` : "Drag, scroll and click"}</li>
      </ul>
    </>
  );
}
