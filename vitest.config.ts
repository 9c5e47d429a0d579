import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // Worlds, servers and databases are made per test, so files can share a process and its loaded modules.
    isolate: false,
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
