package dev.oledsmith.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.panel.Driver;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.controller.Command;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.testing.Cli;
import dev.oledsmith.testing.Designs;
import dev.oledsmith.testing.Outside;
import dev.oledsmith.testing.Pictures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Waveforms are decoded by the real sigrok-cli. Saleae's files are written here, in the columns that Logic uses. */
class CaptureTest {
    private static final PanelSetup SETUP = PanelSetup.of(Panels.find("gdoa0069w"));
    private static final Bitmap PICTURE = Pictures.noise(SETUP.canvas(), new Random(9));
    private static final String I2C = "i2c:scl=0:sda=1";
    private static final String SPI = "spi:clk=0:mosi=1:miso=2:cs=3";

    @TempDir
    Path folder;

    private final List<Write> writes = traffic();

    private record Write(boolean isData, List<Integer> bytes) {
        List<Integer> afterAddress() {
            return Stream.concat(Stream.of(isData ? 0x40 : 0), bytes.stream()).toList();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                I2C,
                I2C + " -A i2c=addr-data --protocol-decoder-samplenum",
                I2C + ":address_format=unshifted -A i2c=address-write:data-write",
                SPI,
                SPI + " -A spi=mosi-data:miso-data",
                SPI + " -A spi=mosi-transfer:miso-transfer",
                SPI + " -A spi=mosi-data:miso-data:mosi-transfer:miso-transfer --protocol-decoder-samplenum"
            })
    void sigrokOutputBecomesThePicture(String decoder) throws IOException {
        assertShowsThePicture(sigrok(decoder));
    }

    @Test
    void anI2cRowOfAnUnknownTypeIsRefusedRatherThanDropped() {
        String table = "name,type,start_time,ack,address,data\nI2C,address,0,true,0x3C,\nI2C,dta,1,true,,0x00\n";

        assertThatThrownBy(() -> new Trace(table, "a.csv")).hasMessageContainingAll("a.csv:3", "dta");
    }

    @Test
    void pulseViewNamesItsRowsAndNeedNotKeepTheirOrder() throws IOException {
        List<String> i2c = new ArrayList<>(sigrok(I2C + " -A i2c=addr-data --protocol-decoder-samplenum")
                .replace("i2c-1:", "I²C: Address/Data:")
                .lines()
                .toList());
        Collections.shuffle(i2c, new Random(2));

        assertShowsThePicture(String.join("\r\n", i2c));
        assertShowsThePicture(sigrok(SPI + " -A spi=miso-data --protocol-decoder-samplenum")
                        .replace("spi-1:", "SPI: MISO data:")
                + sigrok(SPI + " -A spi=mosi-data --protocol-decoder-samplenum").replace("spi-1:", "SPI: MOSI data:"));
    }

    /** In the rows, # is the transfer, @ the time, $ the byte in hex, ^ in decimal, and ! the D/C pin. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK | | @,#,0x3C,$,Write,ACK",
                "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK | | @,0,0x78,$,Write,ACK",
                "Time [s];Packet ID;Address;Data;Read/Write;ACK/NAK | | @;;60;^;Write;ACK",
                "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK | | @,#,x (0x78),'^' ($),Write,ACK",
                "name,type,start_time,duration,\"ack\",\"address\",\"read\",\"data\""
                        + " | \"I2C\",\"address\",@,0,true,0x3C,false, | \"I2C\",\"data\",@,0,true,,,$",
                "Time [s], Analyzer Name, Decoded Protocol Result | @,I2C,Setup Write to [0x78] + ACK | @,I2C,$ + ACK",
                "Time [s],Packet ID,MOSI,MISO | | @,#,$,!",
                "MISO,MOSI,Time [s] | | !,$,@",
                "name,type,start_time,duration,\"mosi\",\"miso\" | \"SPI\",\"enable\",@,0,, | \"SPI\",\"result\",@,0,$,!",
                "Time [s], Analyzer Name, Decoded Protocol Result | | @,SPI,MOSI: $;  MISO: !"
            })
    void saleaeExportsBecomeThePicture(String header, String start, String row) {
        List<String> lines = new ArrayList<>(List.of(header));
        double seconds = -0.01;
        for (int i = 0; i < writes.size(); i++) {
            Write write = writes.get(i);
            seconds += 30e-6;
            lines.add(start == null ? "" : start.replace("@", "" + seconds));
            for (int value : row.contains("!") ? write.bytes() : write.afterAddress()) {
                seconds += 25e-6;
                lines.add(row.replace("#", "" + i)
                        .replace("@", "" + seconds)
                        .replace("$", JsonWriter.hexByte(value))
                        .replace("^", "" + value)
                        .replace("!", write.isData() ? "0xFF" : "0x00"));
            }
        }

        assertShowsThePicture(String.join("\n", lines));
    }

    @Test
    void aCaptureThatCannotBeReadSaysWhatToExport() throws IOException {
        replay(sigrok(SPI + " -A spi=mosi-data"), "--explain").failsWith(1, "capture:2", "D/C");
        replay("Time [s],Packet ID,MOSI,MISO\n0.1,0,0xAE,", "--explain").failsWith(1, "capture:2", "D/C");
        replay("Time [s],Channel 0,Channel 1\n0.1,0,1", "--explain").failsWith(1, "capture:1", "not the samples");
        replay("Time [s],Packet ID,Address,Data\n0.1,0,x,@", "--explain").failsWith(1, "capture:2", "hexadecimal");
        replay("cmd AF").failsWith(2, "--explain");
    }

    @Test
    void aMissingAcknowledgeIsFlaggedAndAReadIsSkipped() {
        String capture = Stream.of("Address write: 3C", "NACK", "Address read: 3C", "Data read: AF", "NACK")
                .map(note -> "i2c-1: " + note + "\n")
                .collect(Collectors.joining());

        assertThat(replay(capture, "--explain").out())
                .contains("line 1: nothing acknowledged address 0x3C", "never switched on");
    }

    @Test
    void aTraceWithoutTimesIsCutIntoPictures() {
        Clip clip = film("data 01 01\ncmd 00\ndata 03 03 03\ncmd A7");

        assertThat(clip.frames()).extracting(frame -> frame.pixels().litCount()).containsExactly(2, 6, 96 * 16 - 6);
    }

    @Test
    void aTraceWithTimesKeepsThem() {
        Clip hex = film("data 01\ndelay 300\ndata 01\ndelay 5\ndata 01\ndelay 695\ndata 01");
        String sigrok =
                "0-1 spi-1: 00\n0-1 spi-1: B0\n1-2 spi-1: FF\n1-2 spi-1: 01\n401-402 spi-1: FF\n401-402 spi-1: 01";
        Path gif = folder.resolve("a.gif");

        assertThat(hex.frames()).extracting(frame -> frame.pixels().litCount()).containsExactly(1, 3, 4);
        assertThat(hex.frames()).extracting(Clip.TimedFrame::delay).containsExactly(300, 700, 1000);
        assertThat(replay(sigrok, "--after-init", "--sample-rate", 1000, "-o", gif)
                        .err())
                .isEmpty();
        assertThat(new String(Outside.run(folder, "identify", "-format", "%T ", gif), UTF_8))
                .isEqualTo("40 100 ");
    }

    @Test
    void aRunningScrollIsFilmedForOneLap() {
        Clip clip = film("data 01\ncmd 26 00 00 06 07 00 FF 2F");

        assertThat(clip.frames().stream()
                        .map(frame -> frame.pixels().litBounds())
                        .filter(lit -> !lit.isEmpty())
                        .map(Box::x))
                .startsWith(IntStream.range(0, 96).boxed().toArray(Integer[]::new));
        // 128 steps of 25 frames, at 350 frames a second.
        assertThat(clip.startOf(clip.frames().size())).isBetween(9100, 9200);
    }

    private static Clip film(String trace) {
        var panel = new Emulator(SETUP);
        new Driver(SETUP, panel).powerUp();
        new Trace("cmd B0 00 10", "start").play(panel);
        return new Recording(new Trace(trace, "test"), panel).clip();
    }

    private void assertShowsThePicture(String capture) {
        Path out = folder.resolve("a.bin");

        assertThat(replay(capture, "--explain", "-o", out).out()).contains("No faults");
        assertThat(out).hasBinaryContent(Layout.PAGE.pack(PICTURE));
    }

    private Cli replay(String capture, Object... options) {
        Path file = Designs.write(folder.resolve("capture"), capture);
        return Cli.run(Stream.concat(Stream.of("replay", file, "--panel", "gdoa0069w"), Stream.of(options))
                .toArray());
    }

    private String sigrok(String decoder) throws IOException {
        Files.write(folder.resolve("samples"), decoder.startsWith("i2c") ? i2cSamples() : spiSamples());
        String command = "sigrok-cli -I binary:numchannels=4:samplerate=1000000 -i samples -P " + decoder;
        return new String(Outside.run(folder, (Object[]) command.split(" ")), UTF_8);
    }

    /** Bit 0 is SCL and bit 1 SDA. */
    private byte[] i2cSamples() {
        var samples = new ByteArrayOutputStream();
        for (Write write : writes) {
            samples.writeBytes(new byte[] {3, 3, 1, 0});
            Stream.concat(Stream.of(0x78), write.afterAddress().stream()).forEach(value -> {
                for (int bit = 8; bit >= 0; bit--) {
                    int sda = ((value << 1) >> bit & 1) * 2;
                    IntStream.of(sda, sda + 1, sda).forEach(samples::write);
                }
            });
            samples.writeBytes(new byte[] {0, 1, 3, 3});
        }
        return samples.toByteArray();
    }

    /** From bit 0: clock, MOSI, D/C, chip select. */
    private byte[] spiSamples() {
        var samples = new ByteArrayOutputStream();
        for (Write write : writes) {
            samples.writeBytes(new byte[] {8, 8, 0});
            for (int value : write.bytes()) {
                for (int bit = 7; bit >= 0; bit--) {
                    int pins = (value >> bit & 1) * 2 + (write.isData() ? 4 : 0);
                    IntStream.of(pins, pins + 1).forEach(samples::write);
                }
            }
            samples.writeBytes(new byte[] {0, 8, 8});
        }
        return samples.toByteArray();
    }

    private static List<Write> traffic() {
        List<Write> writes = new ArrayList<>();
        BiConsumer<Boolean, byte[]> add = (isData, bytes) -> writes.add(new Write(
                isData,
                IntStream.range(0, bytes.length).mapToObj(i -> bytes[i] & 0xFF).toList()));
        SETUP.init().commands().forEach(command -> add.accept(false, Command.encode(List.of(command))));
        for (int page = 0; page < 2; page++) {
            add.accept(false, new byte[] {(byte) (0xB0 + page), 0x00, 0x10});
            add.accept(true, Layout.PAGE.pack(PICTURE.cropped(new Box(0, 8 * page, 96, 8))));
        }
        add.accept(false, new byte[] {(byte) 0xAF});
        return writes;
    }
}
