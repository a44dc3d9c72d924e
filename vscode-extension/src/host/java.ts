import { execFile } from "node:child_process";
import path from "node:path";
import { executableAt, executableOnPath, SettingError } from "./executables";

const OLDEST = 17;
const SETTING = "groundwork.java.home";

/**
 * The `java` that runs the server: that of the setting if there is one, or else the first of
 * JAVA_HOME and the path that is new enough.
 */
export async function findJava(setting: string, env: NodeJS.ProcessEnv): Promise<string> {
  const candidates = setting
    ? [javaIn(setting) ?? executableAt(setting)]
    : [env.JAVA_HOME && javaIn(env.JAVA_HOME), executableOnPath("java", env)];
  let trouble = setting ? `there is none in ${setting}` : "found none in JAVA_HOME or on the path";
  for (const java of candidates) {
    if (!java) continue;
    const version = await versionOf(java);
    if (version !== undefined && version >= OLDEST) return java;
    trouble = version === undefined ? `${java} does not run` : `${java} is Java ${version}`;
  }
  throw new SettingError(
    `Groundwork needs Java ${OLDEST} or later, but ${trouble}. ` +
      `Install one, and set ${SETTING} to its folder.`,
    SETTING,
  );
}

function javaIn(home: string): string | undefined {
  return executableAt(path.join(home, "bin", "java"));
}

function versionOf(java: string): Promise<number | undefined> {
  return new Promise((resolve) => {
    execFile(java, ["-version"], { timeout: 60_000 }, (_error, stdout, stderr) => {
      // Up to Java 8, versions read "1.8.0".
      const major = /version "(?:1\.)?(\d+)/.exec(stderr + stdout)?.[1];
      resolve(major === undefined ? undefined : Number(major));
    });
  });
}
