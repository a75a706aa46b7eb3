// Runs Python files under real MicroPython, one after another in the same globals. A folder's modules become importable.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { loadMicroPython } from "@micropython/micropython-webassembly-pyscript/micropython.mjs";

const python = await loadMicroPython({ heapsize: 32 << 20 });
for (const path of process.argv.slice(2)) {
  if (statSync(path).isDirectory()) {
    for (const name of readdirSync(path).filter((each) => each.endsWith(".py"))) {
      python.FS.writeFile(name, readFileSync(join(path, name)));
    }
  } else {
    python.runPython(readFileSync(path, "utf8"));
  }
}
