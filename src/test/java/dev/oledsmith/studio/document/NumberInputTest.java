package dev.oledsmith.studio.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledsmith.io.UserException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberInputTest {
    @ParameterizedTest
    @CsvSource({
        "64-7,57",
        "' 12 ',12",
        "0x3C,60",
        "−3,-3",
        "2+3*4,14",
        "(128-21)/2,54",
        "10-2-3,5",
        "64/4/2,8",
        "-(2*-3),6",
        "16*1.5,24",
        "3.0,3"
    })
    void sumsAreWorkedOut(String typed, int result) {
        assertThat(NumberInput.parse(typed)).isEqualTo(result);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1.5", "64-", "(1", "1 2", "x", "1/0", "9999999999", "1..2", "1e9"})
    void anythingElseIsRefused(String typed) {
        assertThatThrownBy(() -> NumberInput.parse(typed)).isInstanceOf(UserException.class);
    }

    @Test
    void aSumIsRoundedToItsFieldButAPlainNumberIsNot() {
        assertThat(NumberInput.worked("10/3", 2)).isEqualTo("3.33");
        assertThat(NumberInput.worked("3.333", 2)).isEqualTo("3.333");
        assertThatThrownBy(() -> NumberInput.parse("(".repeat(100_000))).isInstanceOf(UserException.class);
    }
}
