# Stands in for the parts of a board that the WebAssembly port lacks. It has a Pico's wiring, and a panel at 0x3C.
def install():
    import errno
    import sys

    import outside

    levels = {}
    waiting = []
    quiet_polls = []

    class Pin:
        IN, OUT, OPEN_DRAIN, PULL_UP = range(4)

        def __init__(self, number, mode=IN, pull=None, *, value=1):
            self.number = number
            levels[number] = value
            if number == 21 and value == 0:
                outside.trace("# reset")

        def value(self, level=None):
            return 1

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

        # The end of the input counts as one silence, and then ends the run.
        def poll(self, milliseconds):
            if not waiting:
                waiting.extend(reversed(bytes.fromhex(outside.read())))
            if not waiting:
                if quiet_polls:
                    outside.trace("# still serving")
                    raise SystemExit
                quiet_polls.append(milliseconds)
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
        micropython=namespace(kbd_intr=lambda key: outside.trace("# interrupt key %d" % key)),
        os=namespace(uname=lambda: namespace(machine=outside.machine)),
        select=namespace(poll=lambda: line, POLLIN=1),
        time=namespace(sleep_ms=lambda length: None, sleep_us=lambda length: None),
        sys=namespace(stdin=stream, stdout=stream),
    )


install()
