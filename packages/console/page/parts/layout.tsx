import type { ComponentChildren } from "preact";

interface CardProps {
  title: string;
  note?: string;
  actions?: ComponentChildren;
  children: ComponentChildren;
}

export const Card = ({ title, note, actions, children }: CardProps) => (
  <section class="card" aria-label={title}>
    <header>
      <h2>{title}</h2>
      {note && <span class="muted">{note}</span>}
      {actions && <div class="actions">{actions}</div>}
    </header>
    {children}
  </section>
);

export interface Figure {
  label: string;
  value: string | number;
  note?: string;
  isBad?: boolean;
}

export const Figures = ({ figures }: { figures: Figure[] }) => (
  <dl class="figures">
    {figures.map(({ label, value, note, isBad }) => (
      <div key={label} class={isBad ? "bad" : undefined}>
        <dt>{label}</dt>
        <dd class={String(value).length > 14 ? "long" : undefined}>{value}</dd>
        {note && <dd class="note">{note}</dd>}
      </div>
    ))}
  </dl>
);

export const Empty = ({ children }: { children: ComponentChildren }) => <p class="empty">{children}</p>;

/** `share` runs from 0 to 1. */
export const Bar = ({ share, tint = "accent" }: { share: number; tint?: string }) => (
  <span class="bar">
    <span style={{ width: `${Math.min(100, share * 100 || 0)}%`, background: `var(--${tint})` }} />
  </span>
);

export const Swatch = ({ tint }: { tint: string }) => <span class="swatch" style={{ background: `var(--${tint})` }} />;

export const Search = ({ label, value, onInput }: { label: string; value: string; onInput(text: string): void }) => (
  <input
    type="search"
    aria-label={label}
    placeholder={label}
    value={value}
    onInput={(event) => onInput(event.currentTarget.value)}
  />
);

export const Pause = ({ isPaused, onChange }: { isPaused: boolean; onChange(isPaused: boolean): void }) => (
  <button type="button" class={isPaused ? "primary" : undefined} onClick={() => onChange(!isPaused)}>
    {isPaused ? "Resume" : "Pause"}
  </button>
);
