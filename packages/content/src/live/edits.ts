import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { KINDS, type KindName } from "@shardwright/schema/pack/index";
import type { Id } from "@shardwright/schema/pack/kind";
import { MANIFEST_FILE, PACK_FORMAT } from "@shardwright/schema/pack/manifest";
import type { ContentEdit } from "@shardwright/schema/services/content";
import { UserError } from "@shardwright/schema/user-error";
import { asNumber } from "@shardwright/schema/written";
import { type Document, isMap, isSeq, parseDocument, visit, YAMLSeq } from "yaml";
import { isFields, merge } from "../compile/normalise.ts";
import { aboutEntry, kindOf } from "../compile/source.ts";
import { quote } from "../compile/spelling.ts";
import { isManifest } from "../files/scan.ts";
import { readText } from "../files/text.ts";
import type { Fields } from "../layers/format.ts";
import { foldId } from "../layers/keys.ts";
import { Stack } from "../layers/stack.ts";
import type { Tables } from "../layers/table.ts";

export const EDITS_FILE = "edits.yaml";
const HEADING = "# Changes that staff made in the game or the console. You may edit this file too.\n";

function listIn(document: Document, kind: KindName): YAMLSeq {
  if (!document.get(kind)) document.set(kind, new YAMLSeq());
  const list = document.get(kind);
  if (!isSeq(list)) throw new UserError(`\`${kind}\` in ${EDITS_FILE} must be a list for it to be edited from here`);
  list.flow = false;
  return list;
}

function apply(document: Document, edit: ContentEdit, layersBeneath: readonly Tables[]): void {
  const { kind, action } = edit;
  if (!Object.hasOwn(KINDS, kind)) throw new UserError(`there is no kind ${quote(kind)}`);
  const list = listIn(document, kind);
  if (action === "clear") {
    list.items = [document.createNode({ remove: "all" })];
    return;
  }
  const { key } = kindOf(kind);
  const id = asNumber("id" in edit ? edit.id : edit.entry[key]) as Id;
  if (typeof id !== "number" && typeof id !== "string")
    throw new UserError(aboutEntry(kind, undefined, [key], "is missing"));

  const written: Fields[] = list.items.map((node) => (isMap(node) ? node.toJS(document) : {}));
  const index = written.findIndex((entry) => isFields(entry) && foldId(String(entry[key])) === foldId(String(id)));
  const local = written[index];
  const isBeneath =
    !written.some(({ remove }) => remove === "all") && new Stack(kind, layersBeneath).holder(id) !== undefined;
  const exists = local && !local.ifPresent ? !local.remove : isBeneath;
  if (action === "add" && exists) throw new UserError(aboutEntry(kind, id, [], "exists already"));
  if ((action === "update" || action === "remove") && !exists)
    throw new UserError(aboutEntry(kind, id, [], "does not exist"));

  if (action === "revert" && !local) throw new UserError(aboutEntry(kind, id, [], "has not been edited"));

  let entry: Fields | undefined;
  if ("id" in edit) entry = action === "remove" && isBeneath ? { [key]: id, remove: true } : undefined;
  else if (action === "update") entry = merge({ [key]: id, ...(local ?? { ifPresent: true }) }, edit.entry, true);
  else entry = { [key]: id, ...edit.entry, ...(isBeneath && { replace: true }) };
  const nodes = entry ? [document.createNode(entry, { aliasDuplicateObjects: false })] : [];
  if (index < 0) list.items.push(...nodes);
  else list.items.splice(index, 1, ...nodes);
  if (list.items.length === 0) document.delete(kind);
}

/** The text of the local pack's file once the edits are made. Throws a `UserError` at the first that is refused. */
export function withEdits(folder: string, edits: readonly ContentEdit[], layersBeneath: readonly Tables[]): string {
  const file = join(folder, EDITS_FILE);
  const document = parseDocument(existsSync(file) ? readText(file) : HEADING);
  if (document.errors.length > 0) throw new UserError(`${file} is not valid YAML; mend it first`);
  // Packs are typed by the schema, not by YAML, so text such as 0123 must not be written back as a number.
  visit(document, {
    Scalar(_, node) {
      if (node.value !== null && String(node.value) !== node.source) node.value = node.source;
    },
  });
  if (!isMap(document.contents)) document.contents = document.createNode({}) as Document.Parsed["contents"];
  if (isMap(document.contents)) document.contents.flow = false;
  for (const edit of edits) apply(document, edit, layersBeneath);
  return document.toString({ lineWidth: 0 });
}

/** The file is either all old or all new, whenever the machine stops. */
export function saveEdits(folder: string, text: string): void {
  mkdirSync(folder, { recursive: true });
  if (!readdirSync(folder).some(isManifest))
    writeFileSync(join(folder, MANIFEST_FILE), `format: ${PACK_FORMAT}\nname: Local edits\n`);
  const draft = join(folder, `.${EDITS_FILE}.${process.pid}`);
  const descriptor = openSync(draft, "w");
  try {
    writeFileSync(descriptor, text);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  renameSync(draft, join(folder, EDITS_FILE));
}
