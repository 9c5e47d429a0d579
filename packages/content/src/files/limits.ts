const MIB = 2 ** 20;

/** What a pack may hold. Anything beyond is refused before it is parsed. */
export const LIMITS = {
  files: 100_000,
  folderDepth: 16,
  yamlBytes: 2 * MIB,
  jsonLinesBytes: 400 * MIB,
  scriptBytes: 4 * MIB,
  nesting: 32,
  aliases: 1000,
};

export const inMebibytes = (bytes: number): string => `${Math.ceil(bytes / MIB)} MiB`;

export function nestsTooDeep(value: unknown, room = LIMITS.nesting): boolean {
  if (typeof value !== "object" || value === null) return false;
  return room === 0 || Object.values(value).some((inner) => nestsTooDeep(inner, room - 1));
}
