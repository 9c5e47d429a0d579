// Checks that imports point down the layers, and that systems keep clear of the outside. Usage: check-imports.mjs [ROOT]
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";

const root = process.argv[2] ?? join(import.meta.dirname, "..");

/** Lowest first. A package may import only from the layers below its own. */
const LAYERS = [
  ["engine", "transport", "codec"],
  ["schema"],
  ["components"],
  ["systems"],
  ["gateway", "store", "content", "scripting", "console", "cluster", "discord", "bot", "starter-world"],
  ["server"],
  ["test"],
];
const PURE = ["systems", "components"];
const OUTSIDE_IMPORT =
  /^(node:|kysely|pg$|@shardwright\/(codec|transport|schema\/(layouts|opcodes|tables|migrations)))/;
const OUTSIDE_CALL = /\b(Date\.now|Math\.random|performance\.now|new Date\(\)|setTimeout\(|setInterval\()/;
const IMPORT = /(?:\bfrom |^import |\bimport\()"([^"]+)"/g;

const layerOf = (name) => LAYERS.findIndex((layer) => layer.includes(name));
const packageOf = (file) => file.replace(/^packages\//, "").split("/")[0];

function* sources(folder) {
  if (!existsSync(join(root, folder))) return;
  for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
    if (entry.name === "node_modules" || entry.name === "dist") continue;
    if (entry.isDirectory()) yield* sources(`${folder}/${entry.name}`);
    else if (/\.tsx?$/.test(entry.name)) yield `${folder}/${entry.name}`;
  }
}

function importFault(file, specifier, isTest) {
  const own = packageOf(file);
  if (specifier.startsWith(".")) {
    const target = posix.join(posix.dirname(file), specifier);
    const isInside = packageOf(target) === own || target === "package.json";
    return isInside ? undefined : `${specifier} reaches into another package; import it by its name`;
  }
  // A unit test may build its world from any layer.
  if (isTest) return undefined;
  if (PURE.includes(own) && OUTSIDE_IMPORT.test(specifier)) return `${own} must know nothing of ${specifier}`;
  const other = /^@shardwright\/([^/]+)/.exec(specifier)?.[1];
  if (other && other !== own && layerOf(other) >= layerOf(own)) return `${own} must not import ${other}`;
  return undefined;
}

function* faults(file) {
  const own = packageOf(file);
  const isTest = /\.test\.ts$|\/testing\//.test(file);
  if (layerOf(own) < 0) yield `${file}: the package ${own} has no layer in .ci/check-imports.mjs`;
  for (const [index, line] of readFileSync(join(root, file), "utf8").split("\n").entries()) {
    if (/^\s*(\/\/|\/?\*)/.test(line)) continue;
    const found = [...line.matchAll(IMPORT)].map(([, specifier]) => importFault(file, specifier, isTest));
    const call = PURE.includes(own) && !isTest && OUTSIDE_CALL.exec(line)?.[1];
    if (call) found.push(`${own} must take time and chance from the world, not from ${call}`);
    for (const fault of found.filter(Boolean)) yield `${file}:${index + 1}: ${fault}`;
  }
}

const files = ["schema", "components", "systems", "packages", "test"].flatMap((folder) => [...sources(folder)]);
const all = files.flatMap((file) => [...faults(file)]);
console.log([...all, `Checked the imports of ${files.length} files: ${all.length} faults.`].join("\n"));
process.exitCode = all.length > 0 ? 1 : 0;
