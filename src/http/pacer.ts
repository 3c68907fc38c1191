import { sleep } from './timing.js';

export interface Pacer {
  /** Resolves when the next call may start. */
  turn(signal: AbortSignal): Promise<void>;
  pauseUntil(time: number): void;
}

/** Spaces calls evenly at `rate` a second; 0 is no limit. */
export function createPacer(rate: number): Pacer {
  const interval = rate > 0 ? 1000 / rate : 0;
  let next = 0;
  let heldUntil = 0;
  return {
    async turn(signal) {
      // A pause may begin while a call waits, and it then queues again.
      do {
        const start = Math.max(Date.now(), next, heldUntil);
        if (interval > 0) next = start + interval;
        await sleep(start - Date.now(), signal);
      } while (heldUntil > Date.now());
    },
    pauseUntil(time) {
      if (time > heldUntil) heldUntil = time;
    },
  };
}
