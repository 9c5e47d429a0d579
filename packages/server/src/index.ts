export { loadConfig } from "./config/load.ts";
export { createAccess } from "./lobby/index.ts";
export { type Server, startServer } from "./serve/server.ts";
export { workerFile } from "./worker-file.ts";
