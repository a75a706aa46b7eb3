package dev.oledsmith.link.protocol;

import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.UserException;
import java.util.List;
import java.util.stream.Collectors;

/** Puts into words what went wrong between a bridge and its panel. */
final class BusErrors {
    private BusErrors() {}

    static UserException refused(int status) {
        return status == Protocol.BUS_FAULT
                ? new UserException(
                        "the I2C bus is stuck", "Check the panel's power, SDA and SCL for shorts, and their pull-ups.")
                : new UserException("the bridge refused a request with status " + status, HelloReply.UPLOAD);
    }

    /** For a bus that could not be scanned. */
    static UserException noPanel(int address, String whyNoScan) {
        return new UserException(
                noAnswerAt(address) + whyNoScan,
                "Check power, SDA and SCL, or set the project's address to " + JsonWriter.hexByte(address ^ 1) + ".");
    }

    static UserException afterScan(int address, List<Integer> found) {
        if (found.isEmpty()) {
            return new UserException(
                    noAnswerAt(address) + ", and a scan found nothing",
                    "Check the panel's power and reset pin, and that SDA and SCL are not swapped.");
        }
        if (found.contains(address)) {
            return new UserException(
                    "the panel at I2C address " + JsonWriter.hexByte(address) + " answers only now and then",
                    "Check the wires and the pull-ups, or lower the project's bus clock.");
        }
        String list = found.stream().map(JsonWriter::hexByte).collect(Collectors.joining(", "));
        return new UserException(
                noAnswerAt(address) + ", but a scan found " + list,
                "Set the project's address to "
                        + (found.size() == 1 ? list + " if that is the panel." : "the panel's."));
    }

    private static String noAnswerAt(int address) {
        return "no panel answers at I2C address " + JsonWriter.hexByte(address);
    }
}
