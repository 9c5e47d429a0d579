import { fileURLToPath } from "node:url";

/** The pack's folder. The path holds from this file and from the server's bundle alike. */
export const starterWorld = fileURLToPath(new URL("../../starter-world/pack", import.meta.url));
