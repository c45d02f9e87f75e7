/** Go's runtime support, from wasm_exec.js. */
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

/** A request or a reply, as Go's protocol.Message. */
interface Message {
  json: Uint8Array<ArrayBuffer>;
  bytes: Uint8Array<ArrayBuffer>;
}

interface FocusOptions {
  focusVisible?: boolean;
}

type Outcome = 'progress' | 'done' | 'failed';

/** What scripts on the page may use. */
interface Tricolor {
  ready: Promise<void>;
  load(text: string | ArrayBuffer | Uint8Array, filename?: string): Promise<void>;
  solve(options?: { problem?: string; engine?: string; colors?: number | 'min' | '' }): Promise<object>;
}

declare var tricolor: Tricolor;
declare var tricolorHost: object;
declare var tricolorJob: (job: string, request: Message, send: (outcome: Outcome, reply: Message) => void) => void;
/** What the builder tells the service worker: the release's folder, and the hash of each file in it. */
declare var tricolorRelease: { name: string; hashes: Record<string, string> };
