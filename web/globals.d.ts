// The build defines these around the bundle.

/** Starts an engine that answers on `port`. It is self-contained, so its source text can start a worker. */
declare const ENGINE_HOST: (port: MessagePort) => void;
/** Every stylesheet that the bundle imports. */
declare const STYLES: string;
/** The whole script, and the page round it, for saving a copy of both. */
declare const PLAYGROUND_SCRIPT: () => void;
declare const PAGE_TEMPLATE: string;

declare module '*.css';
