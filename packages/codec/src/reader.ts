import { numbers } from "./elements.ts";
import { CodecError } from "./layout.ts";
import { MAX_ENTRIES, type Plan, type Shape, type Step } from "./plan.ts";
import { createSource, quote, resolve, type Scope, testOf } from "./source.ts";

/** Says how long the embedded packet at `at` is. */
export type MeasureEmbedded = (bytes: Buffer, at: number) => number;
export type Reader = (bytes: Buffer, at: number, measure?: MeasureEmbedded) => { values: unknown; end: number };

const stepsOf = (shape: Shape): Step[] => ("each" in shape ? stepsOf(shape.each) : "steps" in shape ? shape.steps : []);
const namesakes = (name: string, shapes: readonly Shape[]): Shape[] =>
  shapes.flatMap(stepsOf).flatMap((step) => (step.name === name && step.shape.kind !== "padding" ? [step.shape] : []));

/** The literal for a value that was not read. `versions` are the shapes that the value has in all versions. */
function zeroOf(shape: Shape | undefined, versions: readonly Shape[]): string {
  switch (shape?.kind) {
    case "struct": {
      const all = [shape, ...versions];
      const names = new Set(all.flatMap(stepsOf).flatMap((step) => (step.shape.kind === "padding" ? [] : [step.name])));
      const entries = [...names].map((name) => {
        const shapes = namesakes(name, all);
        return `${quote(name)}:${zeroOf(shapes[0], shapes)}`;
      });
      return `{${entries}}`;
    }
    case "repeat":
    case "list":
      return "[]";
    case "text":
      return '""';
    case "fixed":
      return shape.zero;
    case "embedded":
      return "b.subarray(0,0)";
    default:
      return "0";
  }
}

export function compileReader(plan: Plan, versions: readonly Plan[], layoutName: string): Reader {
  const source = createSource();
  const fail = source.constant((field: string, needed: number, length: number) => {
    throw new CodecError(`${layoutName}.${field} needs ${needed} bytes, but the packet has ${length}`);
  });
  const need = (size: number | string, name: string) => `if(at+${size}>end)${fail}(${quote(name)},at+${size},end);`;
  const take = (size: number, name: string, code: string) => `${need(size, name)}${code};at+=${size};`;
  const expressionOf = (path: string, from: Scope) => {
    const { step, scope } = resolve(path, from);
    return `${scope.variable}[${quote(step.name)}]`;
  };

  function emitSteps(scope: Scope, others: readonly Shape[]): string {
    return scope.steps
      .map((step) => {
        const target = `${scope.variable}[${quote(step.name)}]`;
        const read = (shape: Shape) => emit(shape, step.name, target, namesakes(step.name, others), scope);
        const test = [testOf(step.condition, (path) => expressionOf(path, scope)), step.condition.optional && "at<end"]
          .filter(Boolean)
          .join("&&");
        return test
          ? `if(${test}){${read(step.shape)}}else{${step.otherwise ? read(step.otherwise) : ""}}`
          : read(step.shape);
      })
      .join("\n");
  }

  function emit(shape: Shape, name: string, target: string, others: readonly Shape[], outer: Scope): string {
    const v = source.variable();
    switch (shape.kind) {
      case "padding":
        return take(shape.size, name, "");
      case "number": {
        const whole = take(numbers[shape.type].size, name, `${target}=get_${shape.type}(b,at)`);
        if (!shape.grow) return whole;
        const small = `${target}=get_${shape.type === "i16" ? "i8" : "u8"}(b,at)`;
        return `${take(1, name, small)}if(b[at-1]===${shape.grow.marker}){${whole}}`;
      }
      case "fixed":
        return take(shape.element.size, name, `${target}=${source.constant(shape.element)}.get(b,at)`);
      case "text":
        return `${take(numbers[shape.length].size, name, `const ${v}=get_${shape.length}(b,at)`)}
          ${need(v, name)}${target}=b.toString("latin1",at,at+=${v});`;
      case "embedded":
        // With nothing to measure it by, all that follows is part of it.
        return `if(!measure){${target}=b.subarray(at);return {values,end}}
          const ${v}=measure(b,at);${need(v, name)}${target}=b.subarray(at,at+=${v});`;
      case "flag":
        return "";
      case "struct":
        return `const ${v}=${target};${emitSteps({ steps: shape.steps, variable: v, outer }, others)}`;
      default: {
        const [i, n] = [source.variable(), source.variable()];
        const count = shape.kind === "repeat" ? shape.times : expressionOf(shape.count, outer);
        // Entries that take no bytes must not let a short packet ask for much work.
        const bound =
          shape.kind === "list"
            ? `if(!(${n}<=${MAX_ENTRIES}&&(budget-=Math.max(${n},0))>=0))${fail}(${quote(name)},at+${n},end);`
            : "";
        const entry = `${v}[${i}]`;
        return `const ${v}=${target},${n}=${count};${bound}
          for(let ${i}=0;${i}<${n};${i}++){${entry}=${zeroOf(shape.each, others)};${emit(shape.each, name, entry, others, outer)}}`;
      }
    }
  }

  const body = emitSteps({ steps: plan.steps, variable: "values" }, versions);
  return source.compile(
    "b,at,measure",
    `const end=b.length,values=${zeroOf(plan, versions)};let budget=end;${body}return {values,end:at}`,
  );
}
