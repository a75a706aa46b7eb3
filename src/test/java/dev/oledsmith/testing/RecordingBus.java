package dev.oledsmith.testing;

import dev.oledsmith.emulator.Trace;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.panel.PanelBus;
import dev.oledsmith.panel.PanelSetup;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Writes down what a driver does, a call a line. */
public final class RecordingBus implements PanelBus {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    public final List<String> calls = new ArrayList<>();

    @Override
    public void write(boolean isData, byte[] bytes) {
        calls.add((isData ? "data " : "cmd ") + HEX.formatHex(bytes));
    }

    @Override
    public void delay(int milliseconds) {
        calls.add("# delay " + milliseconds);
    }

    @Override
    public void reset() {
        calls.add("# reset");
    }

    @Override
    public void supply(boolean on) {
        calls.add("# supply " + (on ? "on" : "off"));
    }

    /** Returns the calls as a trace of this bus, and forgets them. */
    public Trace takeTrace(PanelSetup setup) {
        String text = String.join("\n", calls);
        calls.clear();
        String address = String.format("%02X", setup.address() << 1);
        return new Trace(
                setup.bus() == BusKind.SPI
                        ? text
                        : text.replace("cmd", address + " 00").replace("data", address + " 40"),
                "recorded");
    }
}
