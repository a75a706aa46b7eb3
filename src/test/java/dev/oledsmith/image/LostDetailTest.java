package dev.oledsmith.image;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LostDetailTest {
    private final List<Remark> remarks = new ArrayList<>();

    private Bitmap convert(Conversion conversion, IntBinaryOperator argbAt) {
        remarks.clear();
        return conversion
                .apply(List.of(GreyImage.of(12, 8, argbAt)), remarks::add)
                .first();
    }

    @ParameterizedTest
    @CsvSource({
        "ffff0000, ff000000, none,  dark, threshold, auto",
        "ffffff00, ffffffff, none,  lit,  threshold, auto",
        "ff0000ff, ff000000, 24x8,  dark, threshold, auto",
        "40000000, 00000000, none,  dark, threshold, auto"
    })
    void aBlankResultGetsACureThatWorks(
            String ink, String ground, String size, String all, String setting, String value) {
        IntBinaryOperator picture = (x, y) -> Integer.parseUnsignedInt(x < 6 ? ink : ground, 16);
        Conversion conversion = Conversion.DEFAULT.with(Setting.SIZE, size.replace("none", ""));

        convert(conversion, picture);
        assertThat(remarks)
                .anyMatch(remark -> remark.isWarning()
                        && remark.text().matches(".*all " + all + ".*--" + setting + " " + value + ".*"));

        assertThat(convert(conversion.with(Words.constant(Setting.class, "setting", setting), value), picture)
                        .litCount())
                .isEqualTo(48);
        assertThat(remarks).noneMatch(Remark::isWarning);
    }

    @Test
    void aPlainSourceGetsNoWarning() {
        convert(Conversion.DEFAULT, (x, y) -> 0xFF000000);

        assertThat(remarks).isEmpty();
    }

    @Test
    void aGlintDoesNotHideADarkIconUnlessThereIsAMask() {
        IntBinaryOperator icon = (x, y) -> x >= 6 ? 0 : x + y == 0 ? 0xFFFFFFFF : 0xFF101010;

        assertThat(convert(Conversion.DEFAULT, icon).litCount()).isEqualTo(48);
        assertThat(convert(Conversion.DEFAULT.with(Setting.MASK, "true"), icon).litCount())
                .isEqualTo(1);
    }

    @Test
    void darkAndFaintPartsThatStayDarkAreToldOf() {
        assertThat(convert(Conversion.DEFAULT, (x, y) -> x >= 6 ? 0 : x < 3 ? 0xFFFFFFFF : 0xFF000000)
                        .litCount())
                .isEqualTo(24);
        assertThat(remarks).singleElement().asString().contains("--from alpha");

        convert(Conversion.DEFAULT, (x, y) -> x >= 8 ? 0 : x < 3 ? 0xFF000000 : 0x4D000000);
        assertThat(remarks).last().asString().contains("--threshold 77");
    }
}
