import { type Element, numbers } from "./elements.ts";
import { fixedSize, fixedSizeOfStep, type Shape } from "./plan.ts";

/** One value at a fixed place, for patching or peeking at a block without writing or reading all of it. */
export interface Slot<T = number> {
  readonly offset: number;
  readonly size: number;
  /** `base` is where the block starts in `bytes`. */
  get(bytes: Buffer, base?: number): T;
  set(bytes: Buffer, value: T, base?: number): void;
}

/** Follows a path such as `effects.3.icon`. Nothing when the field is missing, or moves with the values before it. */
export function locate(root: Shape, path: string): { shape: Shape; offset: number } | undefined {
  let shape = root;
  let offset = 0;
  for (const name of path.split(".")) {
    if (shape.kind === "repeat" && Number(name) < shape.times) {
      shape = shape.each;
      offset += Number(name) * fixedSize(shape);
      continue;
    }
    const steps = shape.kind === "struct" ? shape.steps : [];
    const index = steps.findIndex((step) => step.name === name);
    const found = steps[index];
    if (!found) return undefined;
    for (const step of steps.slice(0, index)) offset += fixedSizeOfStep(step);
    shape = found.shape;
  }
  return offset >= 0 ? { shape, offset } : undefined;
}

export function slotAt<T>(root: Shape, path: string): Slot<T> | undefined {
  const place = locate(root, path);
  if (!place) return undefined;
  const { shape, offset } = place;
  const element =
    shape.kind === "fixed" ? shape.element : shape.kind === "number" && !shape.grow && numbers[shape.type];
  if (!element) return undefined;
  const { size, get, set } = element as Element<T>;
  return {
    offset,
    size,
    get: (bytes, base = 0) => get(bytes, base + offset),
    set: (bytes, value, base = 0) => set(bytes, base + offset, value),
  };
}
