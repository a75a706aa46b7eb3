// Runs the MicroPython bridge under real MicroPython. Its serial line is stdin and stdout; its bus goes to stderr, as a trace.
// Usage: node micropython-bridge.mjs BRIDGE_FOLDER MACHINE_NAME [EDGES]
import { readdirSync, readFileSync, readSync, writeSync } from "node:fs";
import { loadMicroPython } from "@micropython/micropython-webassembly-pyscript/micropython.mjs";

const [folder, machine, edges = ""] = process.argv.slice(2);
const python = await loadMicroPython({ heapsize: 1 << 20 });
const incoming = Buffer.alloc(4096);

python.registerJsModule("outside", {
  machine,
  edges,
  /** @returns {string} the next bytes in hex; none at the end */
  read: () => incoming.toString("hex", 0, readSync(0, incoming)),
  /** @param {string} hex */
  write: (hex) => writeSync(1, Buffer.from(hex, "hex")),
  /** @param {string} line */
  trace: (line) => writeSync(2, `${line}\n`),
});
for (const name of readdirSync(folder).filter((each) => each.startsWith("bridge_"))) {
  python.FS.writeFile(`/${name}`, readFileSync(`${folder}/${name}`));
}
python.runPython(readFileSync(new URL("../firmware/micropython_board.py", import.meta.url), "utf8"));
python.runPython(readFileSync(`${folder}/main.py`, "utf8"));
