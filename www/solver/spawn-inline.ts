// A page that is opened from a disk may not load a worker from another file, so this one is carried as text.

import InlineWorker from "./worker.ts?worker&inline";

export function spawn(): Worker {
  return new InlineWorker();
}
