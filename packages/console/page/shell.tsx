import type { FunctionComponent } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Overview } from "../src/shapes.ts";
import { count } from "./format.ts";
import { Bots } from "./parts/bots.tsx";
import { CommandLine, useCommands } from "./parts/command-line.tsx";
import { Icon } from "./parts/icon.tsx";
import { useLive } from "./server.ts";
import { useTheme } from "./theme.ts";
import { catalogView } from "./views/catalog.tsx";
import { LogView } from "./views/log.tsx";
import { MapView } from "./views/map.tsx";
import { PlayersView } from "./views/players.tsx";
import { ServerView } from "./views/server.tsx";
import { TickView } from "./views/tick.tsx";
import { TunablesView } from "./views/tunables.tsx";
import type { ViewProps } from "./views/view.ts";

const VIEWS = {
  tick: { title: "Tick", View: TickView },
  server: { title: "Server", View: ServerView },
  map: { title: "Map", View: MapView },
  players: { title: "Players", View: PlayersView },
  channels: { title: "Channels", View: catalogView("channels") },
  languages: { title: "Languages", View: catalogView("languages") },
  collections: { title: "Collections", View: catalogView("collections") },
  tunables: { title: "Tunables", View: TunablesView },
  log: { title: "Log", View: LogView },
} satisfies Record<string, { title: string; View: FunctionComponent<ViewProps> }>;
const NAMES = Object.keys(VIEWS) as (keyof typeof VIEWS)[];

/** The address is `#view/id/id`, so that any view can be linked to. */
function useRoute() {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    addEventListener("hashchange", () => setHash(location.hash));
    addEventListener("keydown", (event) => {
      const isTyping = event.target instanceof Element && event.target.matches("input, select");
      if (isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
      const name = NAMES[Number(event.key) - 1];
      if (name) location.hash = name;
      if (event.key !== "/") return;
      event.preventDefault();
      document.getElementById("command")?.focus();
    });
  }, []);
  const [first, ...ids] = hash.slice(1).split("/");
  return { name: NAMES.find((name) => name === first) ?? "tick", ids: ids.map(Number) };
}

function Status({ overview, error }: { overview?: Overview; error?: string }) {
  if (error ?? overview?.problem) return <span class="pill bad">{error ? "Offline" : "Degraded"}</span>;
  if (!overview) return null;
  return overview.isLive ? (
    <span class="pill good">Live</span>
  ) : (
    <span class="pill">Stopped at tick {overview.tick}</span>
  );
}

export function Shell() {
  const { name, ids } = useRoute();
  const { theme, other, toggle } = useTheme();
  const { data: overview, error, refresh } = useLive<Overview>("overview", 1000);
  const commands = useCommands();
  const { title, View } = VIEWS[name];
  const isLive = overview?.isLive ?? false;
  const trouble = error ?? overview?.problem ?? overview?.bots?.problem;
  document.title = `${title} · ${overview?.name ?? "Shardwright"}`;
  return (
    <div class="shell">
      <aside class="sidebar">
        <div class="brand">
          <Icon name="shard" />
          <span>{overview?.name ?? "Shardwright"}</span>
        </div>
        <nav aria-label="Views">
          {NAMES.map((each, index) => (
            <a key={each} href={`#${each}`} aria-current={each === name ? "page" : undefined}>
              <Icon name={each} />
              {VIEWS[each].title}
              <span class="key" aria-hidden="true">
                {index + 1}
              </span>
            </a>
          ))}
        </nav>
        <form class="account" method="post" action="/logout">
          <span>{overview?.staff}</span>
          <button type="button" class="quiet" aria-label={`Use the ${other} theme`} title="Theme" onClick={toggle}>
            <Icon name="theme" />
          </button>
          <button type="submit" class="quiet" aria-label="Sign out" title="Sign out">
            <Icon name="leave" />
          </button>
        </form>
      </aside>
      <header class="topbar">
        <h1>{title}</h1>
        <Status overview={overview} error={error} />
        <p class="census">
          {(["players", "zones", "entities"] as const).map((figure) => (
            <span key={figure}>
              {figure} <b>{count(overview?.[figure] ?? 0)}</b>
            </span>
          ))}
        </p>
        {overview?.bots && <Bots crowd={overview.bots} onChange={refresh} onRefused={commands.showRefusal} />}
      </header>
      <main>
        {trouble && (
          <p class="notice" role="alert">
            {trouble}
          </p>
        )}
        <View ids={ids} theme={theme} run={isLive ? commands.run : undefined} />
      </main>
      {isLive && <CommandLine commands={commands} />}
    </div>
  );
}
