package dev.oledsmith.shaping;

import dev.oledsmith.font.Font;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Joins Arabic letters for a font with no OpenType rules, by Unicode's presentation forms. */
final class ArabicForms {
    private static final char LAM = 0x0644;
    private static final String ALEFS = "\u0622\u0623\u0625\u0627";

    /** By the letter, or the lam and alef, that they are forms of. */
    private static final Map<String, Map<JoiningForm, Integer>> FORMS = readForms();

    /** Named as in the characters' Unicode names. */
    private enum JoiningForm {
        ISOLATED,
        FINAL,
        INITIAL,
        MEDIAL
    }

    /**
     * What stands for the characters of a word from {@code start} to {@code end}.
     *
     * @param joined false if the font lacks the form that is needed, so that this is the plain letter
     */
    record JoinedLetter(int start, int end, int codePoint, boolean joined) {}

    private ArabicForms() {}

    /** Returns a word's characters but for its marks, in typing order. Any that is not Arabic stays as it is. */
    static List<JoinedLetter> join(String word, Font font) {
        int[] starts = IntStream.iterate(0, at -> at < word.length(), at -> word.offsetByCodePoints(at, 1))
                .filter(at -> at == 0 || !Scripts.isMark(word.codePointAt(at)))
                .toArray();
        IntUnaryOperator letter = i -> i < 0 || i >= starts.length ? ' ' : word.codePointAt(starts[i]);
        List<JoinedLetter> joined = new ArrayList<>();
        int i = 0;
        while (i < starts.length) {
            int own = letter.applyAsInt(i);
            int next = letter.applyAsInt(i + 1);
            boolean follows = joinsNext(letter.applyAsInt(i - 1)) && joinsPrevious(own);
            boolean leads = joinsNext(own) && joinsPrevious(next);
            Optional<Integer> ligature = own == LAM && ALEFS.indexOf(next) >= 0
                    ? form(LAM + Character.toString(next), follows, false, font)
                    : Optional.empty();
            Optional<Integer> form = ligature.or(() -> form(Character.toString(own), follows, leads, font));
            boolean needsForm = (follows || leads) && FORMS.containsKey(Character.toString(own));
            int after = i + (ligature.isPresent() ? 2 : 1);
            joined.add(new JoinedLetter(
                    starts[i],
                    after < starts.length ? starts[after] : word.length(),
                    form.orElse(own),
                    form.isPresent() || !needsForm));
            i = after;
        }
        return joined;
    }

    private static Optional<Integer> form(String letters, boolean follows, boolean leads, Font font) {
        JoiningForm form = JoiningForm.values()[(follows ? 1 : 0) + (leads ? 2 : 0)];
        return Optional.ofNullable(FORMS.getOrDefault(letters, Map.of()).get(form))
                .filter(code -> font.glyph(code).isPresent());
    }

    private static boolean joinsNext(int letter) {
        return joins(letter, JoiningForm.INITIAL);
    }

    private static boolean joinsPrevious(int letter) {
        return joins(letter, JoiningForm.FINAL);
    }

    private static boolean joins(int letter, JoiningForm telling) {
        return letter == Scripts.TATWEEL
                || letter == Scripts.JOINER
                || FORMS.getOrDefault(Character.toString(letter), Map.of()).containsKey(telling);
    }

    /** A form's name says which it is, and it decomposes to its letter. */
    private static Map<String, Map<JoiningForm, Integer>> readForms() {
        Map<String, Map<JoiningForm, Integer>> forms = new HashMap<>();
        IntStream.concat(IntStream.rangeClosed(0xFE80, 0xFEFC), IntStream.rangeClosed(0xFB50, 0xFBFF))
                .filter(Character::isLetter)
                .forEach(code -> Stream.of(JoiningForm.values())
                        .filter(form -> Character.getName(code).endsWith(" " + form + " FORM"))
                        .forEach(form -> forms.computeIfAbsent(
                                        Normalizer.normalize(Character.toString(code), Normalizer.Form.NFKC),
                                        letters -> new EnumMap<>(JoiningForm.class))
                                .putIfAbsent(form, code)));
        return forms;
    }
}
