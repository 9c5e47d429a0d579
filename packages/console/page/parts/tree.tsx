const LONGEST_LINE = 100;

const isBranch = (value: unknown): value is object =>
  typeof value === "object" && value !== null && Object.keys(value).length > 0;

const leafText = (value: unknown) =>
  typeof value === "number" ? String(Math.round(value * 1000) / 1000) : JSON.stringify(value);

function Field({ name, value, isOpen }: { name: string; value: unknown; isOpen: boolean }) {
  if (isBranch(value)) {
    return (
      <details open={isOpen}>
        <summary>
          {name} <span class="muted">{Object.keys(value).length}</span>
        </summary>
        <Tree value={value} />
      </details>
    );
  }
  if (typeof value === "string" && value.length > LONGEST_LINE) {
    return (
      <details>
        <summary>
          {name} <span class="muted">{value.length} characters</span>
        </summary>
        <span class="leaf string">{value}</span>
      </details>
    );
  }
  return (
    <>
      <span class="muted">{name}</span> <span class={`leaf ${typeof value}`}>{leafText(value)}</span>
    </>
  );
}

/** JSON, field by field. The branches named in `opened` start open. */
export const Tree = ({ value, opened = [] }: { value: object; opened?: string[] }) => (
  <ul class="tree">
    {Object.entries(value).map(([name, item]) => (
      <li key={name}>
        <Field name={name} value={item} isOpen={opened.includes(name)} />
      </li>
    ))}
  </ul>
);
