/** clingo, compiled to WebAssembly, as a command: aspif on standard input, options as arguments. */
import { readSync, writeFileSync } from "node:fs";

interface Clingo {
  ccall(name: "run", returns: "number", types: string[], args: string[]): number;
}

const buffer = Buffer.alloc(1 << 16);
let filled = 0;
let next = 0;

function nextByte(): number | null {
  if (next === filled) {
    filled = readSync(0, buffer);
    next = 0;
  }
  return next < filled ? buffer.readUInt8(next++) : null;
}

// The package's own interface takes the program as a string, which overflows the stack of
// WebAssembly at about 1 MB. The module below it can read a stream.
const { default: load } = await import(new URL("clingo.mjs", import.meta.url).href);
const clingo: Clingo = await load({
  stdin: nextByte,
  // The search never yields to the event loop, so only a synchronous write gets out in time.
  print: (line: string) => writeFileSync(1, `${line}\n`),
  printErr: (line: string) => writeFileSync(2, `${line}\n`),
});
const options = [...process.argv.slice(2), "/dev/stdin"].join(" ");
process.exitCode = clingo.ccall("run", "number", ["string", "string"], ["", options]);
