// Runs Python files under real MicroPython, one after another in the same globals.
import { readFileSync } from "node:fs";
import { loadMicroPython } from "@micropython/micropython-webassembly-pyscript/micropython.mjs";

const python = await loadMicroPython({ heapsize: 8 << 20 });
for (const file of process.argv.slice(2)) {
  python.runPython(readFileSync(file, "utf8"));
}
