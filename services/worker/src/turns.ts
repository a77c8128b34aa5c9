/** Lets work run side by side, or one piece with nothing beside it. */
export class Turns {
  private readonly running = new Set<Promise<unknown>>();
  private solo: Promise<unknown> | undefined;

  async together<T>(work: () => Promise<T>): Promise<T> {
    while (this.solo) await Promise.allSettled([this.solo]);
    const run = work().finally(() => this.running.delete(run));
    this.running.add(run);
    return run;
  }

  async alone<T>(work: () => Promise<T>): Promise<T> {
    while (this.solo) await Promise.allSettled([this.solo]);
    const run = Promise.allSettled(this.running)
      .then(work)
      .finally(() => (this.solo = undefined));
    this.solo = run;
    return run;
  }
}
