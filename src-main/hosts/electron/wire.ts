/** Electron's own channels, which carry all those of the IPC contract. */
export const WIRE = { invoke: 'duhamel:invoke', event: 'duhamel:event', dropped: 'duhamel:dropped' } as const;
