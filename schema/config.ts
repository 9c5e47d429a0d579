import { z } from "zod";
import type { TunableValues } from "./tunables/index.ts";

/** The admin status that each role stands for. */
export const ROLES = { player: 0, designer: 100, admin: 200 } as const;
export type Role = keyof typeof ROLES;

const port = z.int().min(0).max(65535);
const text = z.string().min(1);
const address = z.ipv4("must be an IPv4 address, such as 127.0.0.1");
const group = <Shape extends z.ZodRawShape>(shape: Shape) => {
  const object = z.strictObject(shape);
  return object.prefault({} as z.input<typeof object>);
};

/** Every setting. The loader finds the keys here, so a new one needs only its line, and its row in docs/operating.md. */
export const settings = z.strictObject({
  /** Shown in the client's list of worlds. */
  name: text.max(64).default("Shardwright"),
  data: text.default("data"),
  /** Later packs lie over earlier ones. None means the starter world. */
  packs: z.array(text).default([]),
  /** The pack that staff edits are written to, layered last. Unset, it is `local-pack` in the data folder. */
  localPack: text.optional(),
  /** Reloads a pack when one of its files is saved. */
  watchPacks: z.boolean().default(true),
  database: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "must be a URL such as postgres://user:password@host/name")
    .optional(),
  bind: address.default("127.0.0.1"),
  /** Where clients are told to find the world ports. Unset, it follows from `bind`. */
  advertise: text.optional(),
  /** Told instead of `advertise` to clients on a private network. */
  lanAddress: text.optional(),
  /** The world ports follow it. 0 takes any free ports. */
  loginPort: port.default(9100),
  /** Gateway workers with a world port. Unset, it follows from the number of cores. */
  workers: z.int().min(1).max(64).optional(),
  tickRate: z.int().min(1).max(200).default(20),
  /** Seeds the world's random source. Unset, each start draws one. */
  seed: z.int().optional(),
  accounts: group({
    autoCreate: z.boolean().default(true),
    defaultRole: z.enum(["player", "designer", "admin"]).default("player"),
    maxCharacters: z.int().min(1).max(100).default(7),
  }),
  characters: group({
    /** A zone's name or id, instead of the one that the packs choose. */
    startZone: text.optional(),
  }),
  backups: group({
    /** How many automatic backups of the embedded database are kept. 0 takes none. */
    keep: z.int().min(0).max(1000).default(5),
    everyMinutes: z.number().positive().max(20_000).default(60),
  }),
  console: group({
    enabled: z.boolean().default(true),
    bind: address.default("127.0.0.1"),
    port: port.default(9180),
    /** Further host names that the console answers to, as behind a proxy. */
    hosts: z.array(text).default([]),
    /** A fixed token, as for Prometheus. Unset, each start draws one. */
    token: z
      .string()
      .regex(/^[\w-]{16,200}$/, "must be 16 to 200 letters, digits, _ or -")
      .optional(),
  }),
  log: group({
    level: z.enum(["packet", "detail", "debug", "info", "warning", "error", "critical"]).default("info"),
    /** Unset, these two are `logs` and `log.yaml` in the data folder. */
    folder: text.optional(),
    rules: text.optional(),
  }),
  record: group({
    /** Where the tick's inputs are written, for `replay`. Unset, nothing is recorded. */
    file: text.optional(),
  }),
  cluster: group({
    /** The NATS server's URL. Unset, this process is the whole world. */
    nats: z
      .string()
      .regex(/^(nats|tls):\/\/./, "must be a URL such as nats://host:4222")
      .optional(),
    /** This process's name among the others. Unset, it is the host's name and the process id. */
    node: z
      .string()
      .regex(/^[\w.-]{1,64}$/, "must be 1 to 64 letters, digits, _, . or -")
      .optional(),
    /** How long a silent process keeps its zones. */
    leaseSeconds: z.number().min(1).max(300).default(6),
  }),
});

export type Config = z.infer<typeof settings> & {
  /** Only those that the operator set. They win over the packs' values. */
  tunables: Partial<TunableValues>;
};
