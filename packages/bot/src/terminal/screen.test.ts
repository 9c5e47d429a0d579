import { PassThrough } from "node:stream";
import { expect, test } from "vitest";
import { openScreen, plain } from "./screen.ts";

test("a server's text cannot steer the terminal, or pass for a line of its own", () => {
  expect(plain("\x1b[2Ja\x07\x9bb\r\nAdmin: é")).toBe("[2Jab\n  Admin: é");
  expect(plain("\\#FF0000Take \\aITEM 12 34:a shell\\/a.")).toBe("Take a shell.");
});

test("at a terminal, a password is neither shown nor kept in the history", async () => {
  const [input, output] = [0, 1].map(() => Object.assign(new PassThrough(), { isTTY: true }));
  const screen = openScreen({ input, output });
  const password = screen.ask("Password: ", true);
  input.write("sesame\r");
  expect(await password).toBe("sesame");
  const recalled = screen.ask("> ");
  input.write("\x1b[Ahello\r");
  expect(await recalled).toBe("hello");
  screen.close();
  expect(String(output.read())).not.toContain("sesame");
});
