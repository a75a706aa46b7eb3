# Stands in for the parts of a board that the WebAssembly port lacks. It has a Pico's wiring, and a panel at 0x3C.
def install():
    import errno
    import sys

    import outside

    levels = {}
    waiting = []
    now = [0]
    ended_at = []
    grounded = set()
    handlers = {}
    # Changes of the switches from pins to ground, as milliseconds, pin and 1 for closed.
    edges = [[float(word) for word in edge.split(":")] for edge in outside.edges.split()]

    def pass_time(milliseconds):
        now[0] += milliseconds
        while edges and edges[0][0] <= now[0]:
            _, number, closed = map(int, edges.pop(0))
            (grounded.add if closed else grounded.discard)(number)
            if handlers.get(number):
                handlers[number](None)

    class Pin:
        IN, OUT, OPEN_DRAIN, PULL_UP = range(4)
        IRQ_RISING, IRQ_FALLING = 1, 2

        def __init__(self, number, mode=IN, pull=None, *, value=1):
            self.number = number
            self.floats = mode == Pin.IN and pull != Pin.PULL_UP
            levels[number] = value
            if number == 21 and value == 0:
                outside.trace("# reset")

        def value(self, level=None):
            return int(not self.floats and self.number not in grounded)

        def irq(self, *, handler, trigger):
            assert trigger == Pin.IRQ_RISING | Pin.IRQ_FALLING
            handlers[self.number] = handler

    class SoftI2C:
        def __init__(self, scl, sda, *, freq):
            outside.trace("# I2C on %d and %d" % (sda.number, scl.number))

        def writeto(self, address, data):
            if address != 0x3C:
                raise OSError(errno.ETIMEDOUT if address == 0x10 else errno.ENODEV)
            outside.trace("78 " + data.hex(" "))
            return len(data)

        def scan(self):
            return [0x3C]

    class SoftSPI:
        def __init__(self, baudrate, *, sck, mosi, miso):
            assert (sck.number, mosi.number) == (18, 19)

        def write(self, data):
            assert levels[17] == 0
            if data:
                outside.trace(("data " if levels[20] else "cmd ") + data.hex(" "))

    class Line:
        def register(self, stream, events):
            pass

        # Time passes only once the input has ended, and the run ends after two seconds of that.
        def poll(self, milliseconds):
            if not waiting and not ended_at:
                waiting.extend(reversed(bytes.fromhex(outside.read())))
            if not waiting:
                ended_at[:] = ended_at or now
                if now[0] - ended_at[0] >= 2000:
                    outside.trace("# still serving")
                    raise SystemExit
                pass_time(milliseconds)
            return waiting

        def read(self, count):
            return bytes([waiting.pop()])

        def write(self, data):
            outside.write(data.hex())

    def namespace(**members):
        return type("namespace", (), members)

    line = Line()
    stream = namespace(buffer=line)
    sys.modules.update(
        machine=namespace(Pin=Pin, SoftI2C=SoftI2C, SoftSPI=SoftSPI),
        micropython=namespace(kbd_intr=lambda key: outside.trace("# interrupt key %d, %d unread" % (key, len(waiting)))),
        os=namespace(uname=lambda: namespace(machine=outside.machine)),
        select=namespace(poll=lambda: line, POLLIN=1),
        time=namespace(
            sleep_ms=pass_time,
            sleep_us=lambda length: None,
            ticks_ms=lambda: now[0],
            ticks_diff=lambda later, earlier: later - earlier,
        ),
        sys=namespace(stdin=stream, stdout=stream),
    )


install()
