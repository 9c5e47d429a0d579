import { defineMapping, mapRows } from "./mapping.ts";

/** A pack is meant for version control, so credentials stay out of it. */
const SECRET_RULE = /token|webhook/i;

export const ruleSets = defineMapping("ruleSets", ["rulesets", "ruleset_details"], function* ({ dump, report }) {
  const details = dump.groups("ruleset_details", "ruleset_id");
  for (const row of dump.rows("rulesets")) {
    if (!row.flag("ruleset_active", true)) {
      report.skip("rule sets that are switched off");
      continue;
    }
    const id = row.number("ruleset_id");
    const values: Record<string, number | string> = {};
    for (const rule of details.get(id) ?? []) {
      const name = `${rule.text("rule_category").replace(/^R_/, "")}.${rule.text("rule_type")}`;
      const text = rule.text("rule_value");
      if (SECRET_RULE.test(name)) report.skip("rules that hold a credential; give them as settings instead");
      else values[name] = /^-?[\d.]{1,15}$/.test(text) && Number.isFinite(Number(text)) ? Number(text) : text;
    }
    yield { id, name: row.text("ruleset_name") || undefined, values };
  }
});

export const variables = mapRows("variables", "variables", (row) => ({
  name: row.text("variable_name"),
  value: row.text("variable_value"),
}));

export const commands = mapRows("commands", "commands", (row) => ({
  name: `${row.text("command")} ${row.text("subcommand")}`.trim(),
  importedStatus: Math.max(0, row.number("required_status")),
}));
