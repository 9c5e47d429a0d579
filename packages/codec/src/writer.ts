import { numbers } from "./elements.ts";
import { fixedSize, MAX_ENTRIES, type Plan, type Shape, type Step } from "./plan.ts";
import { createSource, quote, resolve, type Scope, testOf } from "./source.ts";

/** Writes into zeroed bytes, and returns where it ended. */
export type Writer = (values: unknown, at: number, bytes?: Buffer) => number;

/** A count is the length of its longest list, or as given when no list is. */
function expressionOf(step: Step, scope: Scope): string {
  const given = `${scope.variable}?.[${quote(step.name)}]`;
  const lengths = scope.steps
    .filter(({ shape }) => shape.kind === "list" && shape.count === step.name)
    .map((list) => `${scope.variable}?.[${quote(list.name)}]?.length`);
  if (lengths.length === 0 || step.shape.kind !== "number") return given;
  const longest = lengths.length > 1 ? `Math.max(${lengths.map((length) => `${length}??0`)})||` : `${lengths[0]}??`;
  return `clamp(${longest}(${given}??0),0,${Math.min(numbers[step.shape.type].max, MAX_ENTRIES)})`;
}

const presenceOf = (step: Step, scope: Scope): string =>
  [
    testOf(step.condition, (path) => {
      const named = resolve(path, scope);
      return expressionOf(named.step, named.scope);
    }),
    step.condition.optional && `${scope.variable}?.[${quote(step.name)}]!==undefined`,
  ]
    .filter(Boolean)
    .join("&&");

/** With `measureOnly`, the function touches no bytes: one pass finds the size, so that the next allocates once. */
export function compileWriter(plan: Plan, measureOnly: boolean): Writer {
  const source = createSource();
  const store = (code: string) => (measureOnly ? "" : code);

  function emitNumber(shape: Shape & { kind: "number" }, v: string): string {
    const whole = `${store(`if(${v})set_${shape.type}(b,at,${v});`)}at+=${numbers[shape.type].size};`;
    if (!shape.grow) return whole;
    const { limit, marker } = shape.grow;
    const [small, tooLow] = shape.type === "i16" ? ["i8", `||${v}<=-${limit}`] : ["u8", ""];
    return `if(${v}>=${limit}${tooLow}){${store(`b[at]=${marker};`)}at++;${whole}}
      else{${store(`set_${small}(b,at,${v});`)}at++}`;
  }

  function emitEach(each: Shape, v: string, count: string, scope?: Scope): string {
    const [i, n] = [source.variable(), source.variable()];
    // A field that one version repeats can be single in another, and one call serves both.
    const entry = each.kind === "number" ? `typeof ${v}==="number"?(${i}?0:${v}):${v}?.[${i}]` : `${v}?.[${i}]`;
    return `for(let ${i}=0,${n}=${count};${i}<${n};${i}++){${emit(each, entry, scope)}}`;
  }

  function emitStep(step: Step, scope: Scope): string {
    const value = expressionOf(step, scope);
    const test = presenceOf(step, scope);
    const code = emit(step.shape, value, scope);
    return test ? `if(${test}){${code}}else{${step.otherwise ? emit(step.otherwise, value, scope) : ""}}` : code;
  }

  function emitShape(shape: Shape, v: string, outer?: Scope): string {
    switch (shape.kind) {
      case "number":
        return emitNumber(shape, v);
      case "fixed":
        return `if(${v})${source.constant(shape.element)}.set(b,at,${v});at+=${shape.element.size};`;
      case "text": {
        const { size, max } = numbers[shape.length];
        return `const n=typeof ${v}==="string"?Math.min(${v}.length,${max}):0;
          ${store(`set_${shape.length}(b,at,n);setText(b,at+${size},${v},n);`)}at+=${size}+n;`;
      }
      case "embedded":
        return `if(${v}){${store(`b.set(${v},at);`)}at+=${v}.length}`;
      case "struct":
        return shape.steps.map((step) => emitStep(step, { steps: shape.steps, variable: v, outer })).join("\n");
      case "repeat":
        return emitEach(shape.each, v, String(shape.times), outer);
      case "list": {
        const { step, scope } = resolve(shape.count, outer ?? { steps: [], variable: v });
        const count = `(${presenceOf(step, scope) || true})?clamp(${expressionOf(step, scope)},0,${MAX_ENTRIES}):0`;
        return emitEach(shape.each, v, count, outer);
      }
      default:
        return "";
    }
  }

  function emit(shape: Shape, value: string, outer?: Scope): string {
    const size = fixedSize(shape);
    if (shape.kind === "padding" || (measureOnly && size >= 0)) return `at+=${size};`;
    const v = source.variable();
    const code = emitShape(shape, v, outer);
    const skippable = size >= 0 && (shape.kind === "struct" || shape.kind === "repeat");
    return `{const ${v}=${value};${skippable ? `if(!${v})at+=${size};else{${code}}` : code}}`;
  }

  return source.compile("values,at,b", `${emit(plan, "values")}return at`);
}
