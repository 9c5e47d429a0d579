import { fileURLToPath } from "node:url";

/** A path from the server's `dist`. `src` and `dist` are siblings, so this holds in either. */
export const builtFile = (path: string): string => fileURLToPath(new URL(`../dist/${path}`, import.meta.url));

/** The built form of `packages/<name>/src/worker.ts`. */
export const workerFile = (name: string): string => builtFile(`${name}-worker.js`);
