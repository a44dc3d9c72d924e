import { readdirSync, readFileSync } from "node:fs";

/** @param {string} file */
const read = (file) => readFileSync(file, "utf8").trim();

/** The licences of the server's libraries, of the solver, and of every package that we ship. */
export function thirdPartyLicences() {
  /** @type {Record<string, { version: string, dev?: boolean, devOptional?: boolean }>} */
  const packages = JSON.parse(read("package-lock.json")).packages;
  const shipped = Object.entries(packages)
    .filter(([folder, { dev, devOptional }]) => folder && !dev && !devOptional)
    .map(([folder, { version }]) => {
      const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
      if (!licence) throw new Error(`${folder} has no licence file`);
      const name = folder.split("node_modules/").at(-1);
      return `${name} ${version}\n\n${read(`${folder}/${licence}`)}`;
    });
  const texts = [
    read("../grounding-engine/src/main/resources/META-INF/THIRD-PARTY.txt"),
    read("build/solver-licences.txt"),
    ...shipped,
  ];
  return `${texts.join(`\n\n${"=".repeat(80)}\n\n`)}\n`;
}
