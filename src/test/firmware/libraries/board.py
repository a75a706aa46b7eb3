"""Stands in for a board's `machine` and `time`, and prints the bus traffic as a trace."""
import sys


class Stopped(Exception):
    pass


class Pin:
    IN, OUT, PULL_UP = range(3)
    levels = {}

    def __init__(self, number, mode=None, pull=None):
        self.number = number

    def __call__(self, level):
        Pin.levels[self.number] = level

    def value(self):
        return Pin.levels.get(self.number, 1)


class Bus:
    DC, CS = 20, 17

    def __init__(self, *numbers, **pins):
        pass

    def writevto(self, address, buffers):
        print("%02x" % (address * 2), *(bytes(buffer).hex() for buffer in buffers))

    def write(self, buffer):
        assert Pin.levels[Bus.CS] == 0
        print("data" if Pin.levels[Bus.DC] else "cmd", bytes(buffer).hex())


class Machine:
    I2C, SPI, Pin = Bus, Bus, Pin


class Time:
    now = 0
    # The levels that pins take, as (time, pin, level) in order. An example runs until the last of them.
    edges = []

    @staticmethod
    def ticks_ms():
        return Time.now

    @staticmethod
    def ticks_diff(later, earlier):
        return later - earlier

    @staticmethod
    def sleep_ms(milliseconds):
        """Only an example's pause between frames takes time."""
        if milliseconds in (5, 20):
            if not Time.edges:
                raise Stopped
            Time.now += milliseconds
            while Time.edges and Time.edges[0][0] <= Time.now:
                _, pin, level = Time.edges.pop(0)
                Pin.levels[pin] = level


sys.modules["machine"], sys.modules["time"] = Machine, Time
