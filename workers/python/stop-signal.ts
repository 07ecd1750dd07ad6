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

  /** Whether a browser allows this at all. Where one does not, Stop ends the worker. */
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

  /** True at most ten times a second, which is how often it is worth asking `isStopped`. */
  get isDue(): boolean {
    return Date.now() - this.#polled >= POLL_MILLISECONDS;
  }

  get isStopped(): boolean {
    this.#isStopped ||= !StopSignal.works(this.#token);
    this.#polled = Date.now();
    return this.#isStopped;
  }
}
