import { clearLine, createInterface, cursorTo } from "node:readline";
import { type Readable, Writable } from "node:stream";

export interface Streams {
  input: Readable & { isTTY?: boolean };
  output: Writable & { isTTY?: boolean; columns?: number };
}

export interface Choice {
  label: string;
  pick(): void;
}

/** Without the client's markup for links and colours, or any character that could steer a terminal. */
export const plain = (text: string): string =>
  text
    .replace(/\\a[A-Z]+ [^:\\]*:(.*?)\\\/a/g, "$1")
    .replace(/\\#[0-9a-f]{6}/gi, "")
    .replace(/\p{Cc}/gu, (control) => (control === "\n" ? "\n  " : ""));

export type Screen = ReturnType<typeof openScreen>;

/** Lines in and out. At a terminal, output appears above what is being typed; in a pipe, input is echoed after its prompt. */
export function openScreen({ input, output }: Streams) {
  const isTerminal = input.isTTY === true && output.isTTY === true;
  let asking: { isSecret: boolean } | undefined;
  let isOpen = true;
  const echo = new Writable({
    write(chunk, _encoding, done) {
      if (!asking?.isSecret) output.write(chunk);
      done();
    },
  });
  const reader = createInterface({
    input,
    output: isTerminal ? Object.assign(echo, { columns: output.columns }) : undefined,
    terminal: isTerminal,
  });
  const lines = reader[Symbol.asyncIterator]();
  reader.on("history", (history) => {
    if (asking?.isSecret) history.shift();
  });
  reader.on("SIGINT", () => reader.close());
  reader.on("close", () => {
    isOpen = false;
  });

  const screen = {
    isTerminal,
    /** What a typed number picks from. */
    choices: [] as Choice[],
    /** Takes the next line that is no command, while a question waits for a typed answer. */
    answer: undefined as ((line: string) => void) | undefined,
    printedAtMs: 0,

    print(text: string): void {
      const isTyping = isTerminal && isOpen && asking;
      if (isTyping) {
        cursorTo(output, 0);
        clearLine(output, 0);
      }
      output.write(`${plain(text)}\n`);
      screen.printedAtMs = performance.now();
      if (isTyping) reader.prompt(true);
    },

    offer(choices: Choice[]): void {
      Object.assign(screen, { choices, answer: undefined });
      for (const [index, { label }] of choices.entries()) screen.print(`  ${index + 1}. ${label}`);
    },

    awaitAnswer(answered: (line: string) => void): void {
      screen.choices = [];
      screen.answer = (line) => {
        screen.answer = undefined;
        answered(line);
      };
    },

    /** The next line, or nothing once the input has ended. */
    async ask(prompt: string, isSecret = false): Promise<string | undefined> {
      if (isTerminal && isOpen) {
        reader.setPrompt(prompt);
        reader.prompt(true);
      }
      asking = { isSecret };
      const { value, done } = await lines.next();
      asking = undefined;
      if (isTerminal && (isSecret || done)) output.write("\n");
      if (done) return undefined;
      if (!isTerminal) output.write(`${prompt}${isSecret ? "" : plain(value)}\n`);
      return isSecret ? value : value.trim();
    },

    close: (): void => reader.close(),
  };
  return screen;
}
