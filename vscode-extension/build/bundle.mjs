/** Gathers in dist/ all that the VSIX holds. The server's jar must have been built. */
import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { thirdPartyLicences } from "./licences.mjs";

const common = { bundle: true, minify: true, target: "es2023" };
const clingo = "node_modules/clingo-wasm/dist";

rmSync("dist", { recursive: true, force: true });
await Promise.all([
  build({
    ...common,
    entryPoints: ["src/extension.ts"],
    outdir: "dist",
    platform: "node",
    external: ["vscode"],
  }),
  build({
    ...common,
    entryPoints: ["src/solver/bundled.ts"],
    outfile: "dist/solver/bundled.mjs",
    platform: "node",
    format: "esm",
  }),
  build({
    ...common,
    entryPoints: ["report", "inspector", "answers"].map((view) => `src/views/${view}/main.tsx`),
    entryNames: "[dir]",
    outdir: "dist/views",
  }),
]);

copyFileSync(`${clingo}/clingo.js`, "dist/solver/clingo.mjs");
copyFileSync(`${clingo}/clingo.wasm`, "dist/solver/clingo.wasm");
copyFileSync("../LICENSE", "LICENSE");
writeFileSync("dist/THIRD-PARTY.txt", thirdPartyLicences());
copyFileSync("../bin/support/groundwork-lsp.flags", "dist/groundwork-lsp.flags");
copyFileSync("../language-server/target/groundwork-lsp.jar", "dist/groundwork-lsp.jar");
