package dev.oledsmith.testing;

import dev.oledsmith.emulator.Emulator;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.controller.ControllerFamily;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Panels in any state that earlier firmware could leave. With no reset wire, a driver starts from that. */
public final class UsedPanels {
    private UsedPanels() {}

    /** The earlier firmware sent any of the chip's commands with any arguments, and was cut off at any byte. */
    public static Emulator random(PanelSetup setup, Random random) {
        ControllerFamily chip = setup.profile().controller().family();
        int[] opcodes = IntStream.range(0, 256).filter(chip::has).toArray();
        int[] withArguments = IntStream.of(opcodes)
                .filter(opcode -> chip.argumentCount(opcode) > 0)
                .toArray();
        var panel = new Emulator(setup);
        for (int i = 0; i < 300; i++) {
            panel.write(false, command(chip, opcodes[random.nextInt(opcodes.length)], random));
            panel.write(true, new byte[] {(byte) random.nextInt(), (byte) random.nextInt()});
            panel.delay(random.nextInt(50));
        }
        byte[] last = command(chip, withArguments[random.nextInt(withArguments.length)], random);
        panel.write(false, Arrays.copyOf(last, random.nextInt(last.length + 1)));
        return panel;
    }

    private static byte[] command(ControllerFamily chip, int opcode, Random random) {
        byte[] bytes = new byte[1 + chip.argumentCount(opcode)];
        random.nextBytes(bytes);
        bytes[0] = (byte) opcode;
        return bytes;
    }
}
