"""Prints what one of luma.lcd's drivers sends to show a picture, as a trace: luma_traffic.py DRIVER PICTURE"""
import sys
from unittest.mock import Mock

from luma.lcd import device
from PIL import Image


class Printer:
    def command(self, *commands):
        print("cmd", bytes(commands).hex(" "))

    def data(self, data):
        print("data", bytes(data).hex(" "))

    def cleanup(self):
        pass


display = getattr(device, sys.argv[1])(Printer(), gpio=Mock())
display.cleanup = Mock()  # It would clear the picture at exit.
display.display(Image.open(sys.argv[2]).convert("1"))
