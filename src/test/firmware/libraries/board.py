"""Stands in for a board's `machine` and `time`, and prints the bus traffic as a trace."""
import sys


class Stopped(Exception):
    pass


class Pin:
    OUT = 1
    levels = {}

    def __init__(self, number, mode=None):
        self.number = number

    def __call__(self, level):
        Pin.levels[self.number] = level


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
    @staticmethod
    def ticks_ms():
        return 0

    @staticmethod
    def sleep_ms(milliseconds):
        """An example's pause between frames ends it."""
        if milliseconds == 20:
            raise Stopped


sys.modules["machine"], sys.modules["time"] = Machine, Time
