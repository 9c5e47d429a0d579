export { loadConfig } from "./config/load.ts";
export { workerFile } from "./worker-file.ts";
