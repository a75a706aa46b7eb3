// Runs a flash image on a simulated RP2040, and prints what reaches a panel on the live link's pins, as a trace.
// The panel is at 0x3C, and answers only from SILENT_MS on. Each edge is MILLISECONDS:PIN:1 for a switch to ground that
// closes, or :0 for one that opens.
// Usage: node rp2040.mjs IMAGE.bin MILLISECONDS SILENT_MS "EDGE EDGE ..."
import { readFileSync } from "node:fs";
import { ConsoleLogger, GPIOPinState, LogLevel, Simulator } from "rp2040js";

const [SDA, SCL, CS, SCK, MOSI, DC, RESET] = [4, 5, 17, 18, 19, 20, 21];
const [SPI_FUNCTION, I2C_FUNCTION] = [1, 3];
// The processor runs at 10 MHz, so that waits take fewer instructions.
const NANOS_PER_CYCLE = 100;

const [image, milliseconds, silentMilliseconds, edgeWords = ""] = process.argv.slice(2);
const edges = edgeWords.split(" ").filter(Boolean).map((edge) => edge.split(":").map(Number));
const { rp2040, clock } = new Simulator();
const { core, gpio } = rp2040;
const [i2c] = rp2040.i2c;
const [spi] = rp2040.spi;
/** @type {string[]} */
const trace = [];
/** @type {number[]} */
let transfer = [];
/** @type {Set<number>} */
const grounded = new Set();

/** @param {number[]} bytes */
const hex = (bytes) => bytes.map((byte) => byte.toString(16).padStart(2, "0")).join(" ");
/** @param {number} role @param {number[]} pins */
const serve = (role, ...pins) => pins.every((pin) => gpio[pin].functionSelect === role);
/** @param {number} pin */
const isLow = (pin) => gpio[pin].value === GPIOPinState.Low;

i2c.onConnect = (address) => {
  const answers = address === 0x3c && serve(I2C_FUNCTION, SDA, SCL) && clock.nanos >= 1e6 * Number(silentMilliseconds);
  transfer = answers ? [address << 1] : [];
  i2c.completeConnect(answers);
};
i2c.onWriteByte = (byte) => {
  transfer.push(byte);
  i2c.completeWrite(true);
};
i2c.onStop = () => {
  trace.push(hex(transfer));
  i2c.completeStop();
};
spi.onTransmit = (byte) => {
  if (serve(SPI_FUNCTION, SCK, MOSI) && isLow(CS)) {
    trace.push(`${gpio[DC].value === GPIOPinState.High ? "data" : "cmd"} ${hex([byte])}`);
  }
  spi.completeTransmit(0);
};
gpio[RESET].addListener(() => isLow(RESET) && trace.push("# reset"));

rp2040.logger = new ConsoleLogger(LogLevel.Error, true);
rp2040.flash.set(readFileSync(image));
core.VTOR = 0x10000000;
core.reset();
for (let until = 1e5; until <= 1e6 * Number(milliseconds); until += 1e5) {
  while (edges.length > 0 && 1e6 * edges[0][0] <= until) {
    const [, pin, closes] = edges.shift();
    closes ? grounded.add(pin) : grounded.delete(pin);
  }
  gpio.forEach((pin, number) => pin.setInputValue(pin.pullupEnabled && !grounded.has(number)));
  while (clock.nanos < until) {
    clock.tick(core.executeInstruction() * NANOS_PER_CYCLE);
  }
}
console.log(trace.filter((line) => line !== "").join("\n"));
