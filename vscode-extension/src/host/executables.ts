import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";

/** A failure that the user can mend through the named setting. */
export class SettingError extends Error {
  constructor(
    message: string,
    readonly setting: string,
  ) {
    super(message);
  }
}

/**
 * The executable at this path, if there is one. A relative path never counts: it would let the
 * folder that happens to be open supply the program.
 */
export function executableAt(file: string): string | undefined {
  const expanded = file.replace(/^~(?=[\\/])/, () => homedir());
  if (!path.isAbsolute(expanded)) return undefined;
  const candidates = process.platform === "win32" ? [`${expanded}.exe`, expanded] : [expanded];
  return candidates.find(isExecutable);
}

export function executableOnPath(name: string, env: NodeJS.ProcessEnv): string | undefined {
  return (env.PATH ?? "")
    .split(path.delimiter)
    .map((folder) => executableAt(path.join(folder, name)))
    .find((file) => file !== undefined);
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
