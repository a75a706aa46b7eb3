package dev.oledsmith.panel.controller;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;

/** One controller command. Arguments travel as command bytes too. */
public record Command(int opcode, List<Integer> arguments) {
    public Command {
        arguments = List.copyOf(arguments);
        Objects.checkIndex(opcode, 256);
        arguments.forEach(argument -> Objects.checkIndex(argument, 256));
    }

    public static Command of(int opcode, Integer... arguments) {
        return new Command(opcode, List.of(arguments));
    }

    /** Returns 0 for an argument that it does not have. */
    public int argument(int index) {
        return index < arguments.size() ? arguments.get(index) : 0;
    }

    public static byte[] encode(List<Command> commands) {
        var bytes = new ByteArrayOutputStream();
        for (Command command : commands) {
            bytes.write(command.opcode);
            command.arguments.forEach(bytes::write);
        }
        return bytes.toByteArray();
    }

    @Override
    public String toString() {
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(encode(List.of(this)));
    }
}
