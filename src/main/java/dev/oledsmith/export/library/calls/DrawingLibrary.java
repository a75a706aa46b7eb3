package dev.oledsmith.export.library.calls;

import dev.oledsmith.export.source.SourceLanguage;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Ink;
import dev.oledsmith.pixel.Layout;
import dev.oledsmith.program.DrawText;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How one library's calls are spelled, and which of them draw exactly as the designer does. */
public interface DrawingLibrary {
    /** Returns the folder of its templates. */
    String folder();

    SourceLanguage language();

    /** Returns the name of the display in a screen's function. */
    String display();

    /** Returns it as our helpers take it. */
    default String pointer() {
        return display();
    }

    /** Returns the declaration of that display. */
    String parameter();

    /** Returns the C type of its coordinates. */
    default String coordinateType() {
        return "int16_t";
    }

    /** Returns the id of its own font format, if it has one. */
    Optional<String> fontFormat();

    default Layout bitmapLayout() {
        return Layout.ROW_MSB;
    }

    /** With XOR, the call must touch no pixel twice. */
    boolean draws(Primitive primitive, Ink ink);

    /** Tells whether its own text call takes one byte for a character, rather than UTF-8. */
    default boolean printsBytes() {
        return false;
    }

    /** Libraries give control codes meanings of their own. */
    default boolean prints(int character) {
        return character >= ' ' && character == SourceLanguage.storable(character);
    }

    /** Draws a primitive, given its {@linkplain Primitive.Match#arguments arguments}. */
    void draw(FunctionBody body, Primitive primitive, String arguments, Ink ink);

    void bitmap(FunctionBody body, Box box, String data, Ink ink);

    /** {@code isLiteral} tells whether the text is a string literal, rather than an expression. */
    void print(FunctionBody body, DrawText op, String font, String text, boolean isLiteral, String pen, int top);

    /** Spells how far the pen moves over a text. */
    String textWidth(FunctionBody body, String font, String text);

    /** Leaves the library as the next function expects it. */
    default void finish(FunctionBody body) {}

    /** Spells a call of one of our own helpers. */
    default String helper(String name, Object... arguments) {
        return (language() == SourceLanguage.C ? "oledsmith_" : "helpers.")
                + name
                + Stream.of(arguments).map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
    }

    /** Spells a coordinate for its own calls. */
    default String coordinate(int number) {
        return "" + number;
    }

    static String ink(Ink ink) {
        return "INK_" + ink.name();
    }
}
