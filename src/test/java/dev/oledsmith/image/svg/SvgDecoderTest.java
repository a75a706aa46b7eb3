package dev.oledsmith.image.svg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.Remark;
import dev.oledsmith.image.Setting;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SvgDecoderTest {
    private final List<Remark> remarks = new ArrayList<>();

    private String lit(String size, String body, Conversion conversion) {
        String svg = "<svg xmlns='http://www.w3.org/2000/svg' " + size + ">" + body + "</svg>";
        return String.join(
                " ",
                conversion
                        .apply(List.of(SvgDecoder.read(svg, conversion, remarks::add)), remarks::add)
                        .first()
                        .rows());
    }

    /** Each draws the first and the third of four pixels in a browser. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<path d='M0 0h1v1H0z' fill='currentColor'/><path d='M2 0h1v1H2z' fill='#000'/>",
                "<switch><foreignObject requiredExtensions='x'/><g><path d='M0 0h1v1H0zM2 0h1v1H2z'/></g><rect width='4' height='1'/></switch>",
                "<style>*{fill:none} g>.a, g [id=b]{fill:#000!important} @media (x){*{fill:#000}}</style><rect width='4' height='1'/>"
                        + "<g><path class='x a' style='fill:none' d='M0 0h1v1H0z'/><path id='b' d='M2 0h1v1H2z'/></g>",
                "<g visibility='hidden'><rect width='4' height='1'/><path visibility='visible' d='M0 0h1v1H0zM2 0h1v1H2z'/></g>",
                "<clipPath id='c'><path d='M0 0h1v1H0zM2 0h1v1H2z'/></clipPath><rect width='4' height='1' clip-path='url(\"#c\")'/>",
                "<path d='M.5.5zM2.5.5z' stroke='hsl(200, 50%, 10%)' stroke-linecap='round'/>",
                "<defs><rect id='r' width='1' height='1'/></defs><use xlink:href='#r'/><use href='#r' style='transform:translate(2px,0)'/>"
            })
    void nothingIsLostThatABrowserDraws(String body) {
        assertThat(lit("width='4' height='1'", body, Conversion.DEFAULT)).isEqualTo("#.#.");
        assertThat(remarks).noneMatch(Remark::isWarning);
    }

    @Test
    void currentColourIsLitWhenTheBrightnessIsAskedFor() {
        assertThat(lit(
                        "width='2' height='1'",
                        "<path d='M0 0h1v1H0z' fill='currentColor'/>",
                        Conversion.DEFAULT.with(Setting.FROM, "luma")))
                .isEqualTo("#.");
    }

    @Test
    void aHairlineBetweenTwoRowsStays() {
        assertThat(lit("width='3' height='4'", "<path d='M0 2h3' stroke='#000'/>", Conversion.DEFAULT))
                .isEqualTo("... ### ### ...");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<image width='1' height='1' href='photo.png'/> | photo.png",
                "<use href='sprites.svg#a'/> | sprites.svg",
                "<foreignObject/> | foreignObject",
                "<style>a + b {fill: red}</style> | a + b",
                "<rect fill='oklch(1 0 0)'/> | oklch"
            })
    void whatIsLeftOutIsNamed(String body, String word) {
        lit("width='2' height='1'", "<rect width='1' height='1'/>" + body, Conversion.DEFAULT);

        assertThat(remarks)
                .anyMatch(remark -> remark.isWarning() && remark.text().contains(word));
    }
}
