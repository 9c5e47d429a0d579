import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // Worlds, servers and databases are made per test, so files can share a process and its loaded modules.
    isolate: false,
    // Many tests wait on sockets and processes, so no core is kept free.
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
