import type { Stamped } from "@shardwright/engine";
import { useEffect, useRef, useState } from "preact/hooks";

const UNREACHABLE = "The server does not answer.";

/** With a body, it is a POST. A failure's message is the server's own. */
export async function request<Answer>(path: string, body?: object): Promise<Answer> {
  const post = body && { method: "POST", body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
  const reply = await fetch(`/api/${path}`, post).catch(() => Promise.reject(new Error(UNREACHABLE)));
  if (reply.status === 401) location.reload();
  if (!reply.ok) throw new Error(await reply.text());
  return reply.json();
}

/**
 * Calls `read` now, and `everyMs` after each answer, while the tab can be seen. A change of `key` starts afresh; none
 * pauses. `read` gets its own last result for that key.
 */
export function usePoll<Data>(key: string | undefined, everyMs: number, read: (last?: Data) => Promise<Data>) {
  const [state, setState] = useState<{ key?: string; data?: Data; error?: string }>({});
  const [round, setRound] = useState(0);
  const latest = useRef({ read, state });
  latest.current = { read, state };
  useEffect(() => {
    if (key === undefined) return;
    let data = latest.current.state.key === key ? latest.current.state.data : undefined;
    let timer = 0;
    let isOver = false;
    async function poll() {
      if (!document.hidden) {
        let error: string | undefined;
        try {
          data = await latest.current.read(data);
        } catch (cause) {
          error = (cause as Error).message;
        }
        if (!isOver) setState({ key, data, error });
      }
      if (!isOver) timer = window.setTimeout(poll, everyMs);
    }
    poll();
    return () => {
      isOver = true;
      clearTimeout(timer);
    };
  }, [key, everyMs, round]);
  const { data, error } = key === undefined || state.key === key ? state : ({} as typeof state);
  return { data, error, refresh: () => setRound((count) => count + 1) };
}

export const useLive = <Data>(path: string | undefined, everyMs: number) =>
  usePoll<Data>(path, everyMs, () => request(path ?? ""));

/** Follows one of the server's tails, and keeps its last `kept` entries. */
export function useTail<Entry>(path: string | undefined, everyMs: number, kept: number) {
  return usePoll<Stamped<Entry>[]>(path, everyMs, async (last = []) => {
    const seen = last.at(-1)?.serial ?? 0;
    const fresh = await request<Stamped<Entry>[]>(`${path}?after=${seen}`);
    if (!fresh[0]) return last;
    return (fresh[0].serial > seen ? [...last, ...fresh] : fresh).slice(-kept);
  });
}
