// The build defines these two around the bundle.

/** Starts an engine that answers on `port`. It is self-contained, so its source text can start a worker. */
declare const ENGINE_HOST: (port: MessagePort) => void;
/** Every stylesheet that the bundle imports. */
declare const STYLES: string;

declare module '*.css';
