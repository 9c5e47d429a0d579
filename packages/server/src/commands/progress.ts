const STEPS = 1000;

/** Shows a bar on standard error while `work` runs: live in a terminal, and a line now and then in a log. */
export async function withProgress<Result>(
  work: (onProgress: (stage: string, share: number) => void) => Promise<Result>,
): Promise<Result> {
  const { default: progress } = await import("cli-progress");
  const bar = new progress.SingleBar({
    format: "[{bar}] {percentage}% {stage}",
    clearOnComplete: true,
    linewrap: true,
  });
  let loggedAtMs = Date.now();
  bar.start(STEPS, 0, { stage: "Starting" });
  try {
    return await work((stage, share) => {
      bar.update(Math.floor(share * STEPS), { stage });
      if (process.stderr.isTTY || Date.now() - loggedAtMs < 5000) return;
      loggedAtMs = Date.now();
      console.error(`${stage}: ${Math.floor(share * 100)}%`);
    });
  } finally {
    bar.stop();
  }
}
