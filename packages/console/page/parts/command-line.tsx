import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Reply } from "../../src/shapes.ts";
import { request } from "../server.ts";

const KEPT_EXCHANGES = 50;

interface Exchange {
  id: number;
  line: string;
  replies: Reply[];
}

/** Every staff action of the page is a command, and its outcome is shown in one place. */
export function useCommands() {
  const [exchanges, setExchanges] = useState<Exchange[]>([]);
  const show = (line: string, replies: Reply[]) =>
    setExchanges((last) => [...last, { id: (last.at(-1)?.id ?? 0) + 1, line, replies }].slice(-KEPT_EXCHANGES));
  return {
    exchanges,
    clear: () => setExchanges([]),
    showRefusal: (action: string, text: string) => show(action, [{ text, refused: true }]),
    async run(line: string): Promise<boolean> {
      const replies = await request<Reply[]>("command", { line }).catch((error: Error) => [
        { text: error.message, refused: true },
      ]);
      show(line, replies.length > 0 ? replies : [{ text: "It gave no reply.", refused: false }]);
      return !replies.some(({ refused }) => refused);
    },
  };
}

export function CommandLine({ commands: { exchanges, run, clear } }: { commands: ReturnType<typeof useCommands> }) {
  const [line, setLine] = useState("");
  const typed = useRef({ lines: [] as string[], back: 0 }).current;
  const output = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => output.current?.scrollTo(0, output.current.scrollHeight), [exchanges]);

  function submit(event: Event) {
    event.preventDefault();
    if (line.trim() === "") return;
    typed.lines = [line, ...typed.lines].slice(0, KEPT_EXCHANGES);
    typed.back = 0;
    run(line);
    setLine("");
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === "Escape") return exchanges.length > 0 ? clear() : (event.target as HTMLElement).blur();
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    typed.back = Math.max(0, Math.min(typed.lines.length, typed.back + step));
    setLine(typed.lines[typed.back - 1] ?? "");
  }

  return (
    <footer class="commands">
      <div ref={output} role="log" aria-label="Replies">
        {exchanges.map(({ id, line, replies }) => (
          <div key={id} class="exchange">
            <b>{line}</b>
            {replies.map(({ text, refused }, index) => (
              <p key={index} class={refused ? "bad" : undefined}>
                {text}
              </p>
            ))}
          </div>
        ))}
      </div>
      <form onSubmit={submit}>
        <span class="key" aria-hidden="true">
          /
        </span>
        <input
          id="command"
          aria-label="Staff command"
          placeholder="Run a staff command, such as /help"
          autocomplete="off"
          spellcheck={false}
          value={line}
          onInput={(event) => setLine(event.currentTarget.value)}
          onKeyDown={onKeyDown}
        />
        {exchanges.length > 0 && (
          <button type="button" class="quiet" onClick={clear}>
            Clear
          </button>
        )}
      </form>
    </footer>
  );
}
