import { fileURLToPath } from "node:url";

/** The built form of `packages/<name>/src/worker.ts`. `src` and `dist` are siblings, so this holds in either. */
export const workerFile = (name: string): string =>
  fileURLToPath(new URL(`../dist/${name}-worker.js`, import.meta.url));
