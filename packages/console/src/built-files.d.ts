export type BuiltFile = { type: string; etag: string } & ({ text: string } | { base64: string });

/** The browser app by file name. scripts/build-app.ts writes the module. */
export declare const files: ReadonlyMap<string, BuiltFile>;
