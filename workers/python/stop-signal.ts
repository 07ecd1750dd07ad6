const POLL_MILLISECONDS = 100;

/**
 * How a busy worker learns of Stop. It hears no messages, and a sandboxed frame can share no memory, whatever headers
 * the host sends. But it can read a blob without yielding, and the frame revokes that blob to say Stop.
 */
export class StopSignal {
  readonly #token: string;
  #polled = Date.now();
  #isStopped = false;

  constructor(token: string) {
    this.#token = token;
  }

  /** Whether the token's blob can be read. In a browser that never allows this, Stop ends the worker. */
  static works(token: string): boolean {
    try {
      const request = new XMLHttpRequest();
      request.open("GET", token, false);
      request.send();
      return true;
    } catch {
      return false;
    }
  }

  /** Whether it is worth asking `isStopped` again, which it is at most ten times a second. */
  get isDue(): boolean {
    return Date.now() - this.#polled >= POLL_MILLISECONDS;
  }

  get isStopped(): boolean {
    this.#isStopped ||= !StopSignal.works(this.#token);
    this.#polled = Date.now();
    return this.#isStopped;
  }
}
