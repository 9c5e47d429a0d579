// The command in a checkout. It runs in this process, so signals and the pid are the server's own.
import "./prepare.mjs";

await import("../dist/main.js");
