import { z } from "zod";
import { flag, words } from "./fields.ts";

export const PACK_FORMAT = 1;
export const MANIFEST_FILE = "pack.yaml";
export const SCRIPTS_FOLDER = "scripts";

export const manifest = z.strictObject({
  format: z.int().min(1).describe("The version of the pack format."),
  name: words("What the pack is called."),
  description: words("What it holds."),
  imported: flag("Marks imported data: faults that the server tolerates are then only warnings."),
});
export type Manifest = z.output<typeof manifest>;
