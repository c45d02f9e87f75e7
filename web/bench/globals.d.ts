/** What session.js adds to the page. */
declare var probe: { draws: number; memories: WebAssembly.Memory[] };
declare var pageModule: (name: string) => Promise<any>;
