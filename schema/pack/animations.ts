import { z } from "zod";
import { id, name } from "./fields.ts";
import { defineKind } from "./kind.ts";

export const animations = defineKind({
  noun: "animation",
  description: "One of the client's animations, so that scripts can call a gesture such as `wave` by its name.",
  schema: z.strictObject({ id, name }),
});
