package dev.oledsmith.io.source;

import dev.oledsmith.io.Words;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What is known of types and qualifiers without the headers that define them. */
final class TypeNames {
    private static final Pattern QUALIFIER =
            Pattern.compile("const|constexpr|static|extern|volatile|inline|final|public"
                    + "|private|protected|struct|union|typedef|register|code|xdata|flash|rom|__\\w+|alignas|LV_ATTRIBUTE\\w*"
                    + "|([A-Z0-9_]*_)?(PROGMEM|SECTION|ATTR)|[A-Z0-9_]*_FLASH|FLASHMEM");
    private static final Pattern SIZED =
            Pattern.compile("(?:prog_|rt_)?(?:u_?int|int|u|s|i|uint_(?:fast|least))(8|16|32|64)(?:_t)?");
    private static final Pattern BYTE = Pattern.compile("((un)?signed )?(prog_)?u?char|u?byte|bytes|bytearray");
    private static final Set<String> PRIMITIVES =
            Set.of("unsigned", "signed", "int", "long", "short", "float", "double", "void", "bool", "size_t", "String");

    private TypeNames() {}

    static boolean isQualifier(String word) {
        return QUALIFIER.matcher(word).matches();
    }

    static boolean isPrimitive(String word) {
        return PRIMITIVES.contains(word) || bits(word) > 0;
    }

    /** Returns 0 for int and long, whose size depends on the board, and for any type that is not known. */
    static int bits(String type) {
        String name = Words.lower(type);
        Matcher sized = SIZED.matcher(name);
        if (sized.matches()) {
            return Integer.parseInt(sized.group(1));
        }
        return BYTE.matcher(name).matches() ? 8 : name.contains("short") || name.equals("word") ? 16 : 0;
    }
}
