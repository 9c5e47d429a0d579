// A backup is gzipped JSON Lines: a header, pages of rows, and an end mark without which it counts as cut off.

export const FORMAT = "shardwright-backup";

/** Each running server shares this advisory lock, and a restore needs it alone. */
export const SERVING_LOCK = 0x53_48_57_52;

export type BackupLine =
  | { format: typeof FORMAT; createdAt: string; migrations: string[] }
  | { table: string; rows: unknown[] }
  | { sequence: string; value: number }
  | { end: true };
