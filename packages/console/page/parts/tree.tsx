const isBranch = (value: unknown): value is object =>
  typeof value === "object" && value !== null && Object.keys(value).length > 0;

const leafText = (value: unknown) =>
  typeof value === "number" ? String(Math.round(value * 1000) / 1000) : JSON.stringify(value);

/** JSON, field by field. The branches named in `opened` start open. */
export const Tree = ({ value, opened = [] }: { value: object; opened?: string[] }) => (
  <ul class="tree">
    {Object.entries(value).map(([key, item]) => (
      <li key={key}>
        {isBranch(item) ? (
          <details open={opened.includes(key)}>
            <summary>
              {key} <span class="muted">{Object.keys(item).length}</span>
            </summary>
            <Tree value={item} />
          </details>
        ) : (
          <>
            <span class="muted">{key}</span> <span class={`leaf ${typeof item}`}>{leafText(item)}</span>
          </>
        )}
      </li>
    ))}
  </ul>
);
