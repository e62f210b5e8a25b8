/** The server of `\\server\share`, in any spelling. Device paths, such as `\\.\pipe` and `\??\`, count as one too. */
function serverOf(path: string): string | undefined {
  return /^[\\/](?:[\\/]+|(?=\?\?))([^\\/]*)/.exec(path)?.[1].toLowerCase();
}

/**
 * Why a project may not name this record, if it may not. Windows signs in to any server that a path names, so merely
 * opening a stranger's project would hand them the user's credentials. The project's own server is known already.
 */
export function shareRefusal(path: string, projectFile: string | null): string | undefined {
  const server = serverOf(path);
  if (server === undefined || projectFile === null) return undefined;
  if (/^\w/.test(server) && server === serverOf(projectFile)) return undefined;
  return (
    `"${path}" is a network share or a device, which a project may not name. ` +
    'Give the share a drive letter, or copy the record beside the project.'
  );
}
