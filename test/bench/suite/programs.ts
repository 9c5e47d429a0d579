import { fileURLToPath } from "node:url";
import { run } from "../../support/process.mjs";
import { atLeast, figuresIn } from "./figures.ts";

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));

async function outputOf(name, args) {
  return run([pathOf(`../${name}.ts`), ...args.map(String)], { program: pathOf("../../run.mjs") });
}

/** A benchmark that is a program of its own. Its `short` arguments replace its defaults unless the run is a full one. */
const program = (name, work, { always = () => [], short = [] } = {}) => [
  name,
  {
    work,
    async measure(setting) {
      const { code, output } = await outputOf(name, [...always(setting), ...(setting.isFull ? [] : short)]);
      return [...figuresIn(output), ...(code === 0 ? [] : [{ name: "its own check", isMet: false }])];
    },
  },
];

const onPack = ({ pack }) => [pack ?? "starter"];

export const programRows = {
  transport: {
    work: "One worker, small reliable messages",
    async measure() {
      const { output } = await outputOf("transport", []);
      const rate = Number(/(\d+) datagrams a second/.exec(output)?.[1]);
      return [atLeast("datagrams a second", rate, 100_000), ...figuresIn(output)];
    },
  },
  ...Object.fromEntries([
    program("replication", "Spawn updates, without sockets"),
    program("npcs", "10,000 NPCs"),
    program("channel", "A large channel"),
    program("lookups", "Lookups in content"),
    program("logins", "Logins and saves", { short: [50] }),
    program("profiler", "The profiler", { short: [100] }),
    program("reloads", "Reloads under a crowd", { always: onPack, short: [10, 10] }),
    program("zones", "Opening zones", { always: onPack, short: ["Antonica"] }),
    program("console", "An open console", { short: [25] }),
  ]),
};
