import type { SpawnKind } from "@shardwright/schema/spawn";
import type { MapMark } from "../../src/shapes.ts";
import { colour } from "../theme.ts";

/** Players are named on the map while there are no more than this in view. */
const MAX_LABELS = 60;
const REACH = 12;

/** What lies at the middle of the canvas, and how many pixels a metre takes. */
export interface Camera {
  x: number;
  z: number;
  scale: number;
}

export interface Size {
  width: number;
  height: number;
}

export const tintOfKind = (kind: SpawnKind): string =>
  kind === "player" || kind === "npc" || kind === "ground" ? kind : "object";

/** As on the game's own map, x grows to the west and z to the south. */
const project = (camera: Camera, { width, height }: Size, [, , , x, z]: MapMark): [number, number] => [
  width / 2 - (x - camera.x) * camera.scale,
  height / 2 + (z - camera.z) * camera.scale,
];

/** Frames the players and all but the farthest of the rest, since zones park some spawns far outside. */
export function fit(marks: MapMark[], { width, height }: Size): Camera {
  const extent = (axis: 3 | 4) => {
    const all = marks.map((mark) => mark[axis]).sort((a, b) => a - b);
    const strays = Math.floor(all.length / 100);
    const players = marks.filter(([, kind]) => kind === "player").map((mark) => mark[axis]);
    const ends = [all[strays] ?? 0, all.at(-1 - strays) ?? 0, ...players];
    const [low, high] = [Math.min(...ends), Math.max(...ends)];
    return { middle: (low + high) / 2, span: Math.max(30, high - low) * 1.15 };
  };
  const [x, z] = [extent(3), extent(4)];
  return { x: x.middle, z: z.middle, scale: Math.min(width / x.span, height / z.span) };
}

export function markAt(marks: MapMark[], camera: Camera, size: Size, left: number, top: number): MapMark | undefined {
  const distances = marks.map((mark) => {
    const [x, y] = project(camera, size, mark);
    return { mark, distance: Math.hypot(x - left, y - top) };
  });
  return distances.filter(({ distance }) => distance <= REACH).sort((a, b) => a.distance - b.distance)[0]?.mark;
}

function drawGrid(pen: CanvasRenderingContext2D, camera: Camera, { width, height }: Size): void {
  const decade = 10 ** Math.floor(Math.log10(60 / camera.scale));
  const metres = decade * ([1, 2, 5].find((step) => step * decade * camera.scale >= 60) ?? 10);
  const step = metres * camera.scale;
  pen.fillStyle = colour("line");
  for (let x = (width / 2 + camera.x * camera.scale) % step; x < width; x += step)
    pen.fillRect(Math.round(x), 0, 1, height);
  for (let y = (height / 2 - camera.z * camera.scale) % step; y < height; y += step)
    pen.fillRect(0, Math.round(y), width, 1);
  pen.fillStyle = colour("muted");
  pen.fillRect(14, height - 16, step, 2);
  pen.fillText(`${+metres.toPrecision(1)} m`, 14, height - 22);
}

export function drawMap(
  pen: CanvasRenderingContext2D,
  marks: MapMark[],
  camera: Camera,
  size: Size,
  selected?: number,
) {
  const places = new Map(marks.map((mark) => [mark[0], project(camera, size, mark)]));
  const circle = (id: number, radius: number) => {
    const [x, y] = places.get(id) ?? [-99, -99];
    pen.moveTo(x + radius, y);
    pen.arc(x, y, radius, 0, 2 * Math.PI);
  };
  pen.font = "11px system-ui, sans-serif";
  pen.lineWidth = 1.5;
  drawGrid(pen, camera, size);

  pen.beginPath();
  for (const [id, , , , , foe] of marks) {
    const [from, to] = [places.get(id), places.get(foe)];
    if (!from || !to) continue;
    pen.moveTo(...from);
    pen.lineTo(...to);
    circle(id, 7);
  }
  pen.strokeStyle = colour("bad");
  pen.stroke();

  for (const [tint, radius] of Object.entries({ object: 2, ground: 2.5, npc: 3.2, player: 4.2 })) {
    pen.beginPath();
    for (const [id, kind] of marks) if (tintOfKind(kind) === tint) circle(id, radius);
    pen.fillStyle = colour(tint);
    pen.fill();
  }

  pen.beginPath();
  circle(selected ?? 0, 10);
  pen.strokeStyle = pen.fillStyle = colour("text");
  pen.stroke();
  Object.assign(pen, { strokeStyle: colour("page"), lineWidth: 3, lineJoin: "round" });
  const written: [number, number][] = [];
  const labelled = marks.filter(([id, kind]) => kind === "player" && id !== selected);
  for (const [id, , name] of [...marks.filter(([id]) => id === selected), ...labelled]) {
    const [x, y] = places.get(id) ?? [-1, -1];
    const isCrowded = written.some(([left, top]) => Math.abs(left - x) < 95 && Math.abs(top - y) < 14);
    if (isCrowded || x < 0 || y < 0 || x > size.width || y > size.height) continue;
    if (written.push([x, y]) > MAX_LABELS) break;
    const label = [name, x + (id === selected ? 14 : 9), y + 4] as const;
    pen.strokeText(...label);
    pen.fillText(...label);
  }
}
