import type { Query } from "../query.ts";
import { accountQueries } from "./accounts.ts";
import { backupQueries } from "./backups.ts";
import { characterQueries } from "./characters.ts";
import { importQueries } from "./import.ts";
import { leaseQueries } from "./leases.ts";
import { loadQueries } from "./loads.ts";
import { saveQueries } from "./saves.ts";

export const QUERIES: readonly Query[] = [
  ...accountQueries,
  ...backupQueries,
  ...characterQueries,
  ...importQueries,
  ...leaseQueries,
  ...loadQueries,
  ...saveQueries,
];
