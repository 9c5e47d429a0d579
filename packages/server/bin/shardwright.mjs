#!/usr/bin/env node
// The command as it is installed. The bundle loads only after the check, since an old Node may not even parse it.
import "./node-version.mjs";

await import("../dist/main.js");
