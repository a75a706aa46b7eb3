package dev.oledsmith.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Parses JSON as people type it: with comments, trailing commas, single quotes and bare keys. */
public final class JsonReader {
    private static final int MOST_VALUES = 2_000_000;
    private static final int MOST_KEYS = 200_000;
    private static final int DEEPEST_NESTING = 100;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES, JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .build();

    private final JsonParser parser;
    private final String file;
    private int values;

    private JsonReader(JsonParser parser, String file) {
        this.parser = parser;
        this.file = file;
    }

    public static Json parse(byte[] bytes, String file) {
        return parse(InputFiles.text(bytes, file), file);
    }

    public static Json parse(String text, String file) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            if (mayHaveTooManyValues(text)) {
                countValues(text, file);
            }
            return new JsonReader(parser, file).document();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every value but the first follows a comma or an opening bracket. */
    private static boolean mayHaveTooManyValues(String text) {
        int marks = 0;
        for (int i = 0; i < text.length() && marks < MOST_VALUES; i++) {
            char c = text.charAt(i);
            marks += c == ',' || c == '[' || c == '{' ? 1 : 0;
        }
        return marks >= MOST_VALUES;
    }

    /** Keeps nothing, and so refuses a file sooner than reading it would. */
    private static void countValues(String text, String file) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            var counter = new JsonReader(parser, file);
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue() || token.isStructStart()) {
                    counter.count(0);
                }
            }
        } catch (JsonProcessingException e) {
            // Reading it meets the same fault, and explains it.
        }
    }

    /** Tells whether well-formed text has comments, which writing it again would drop. */
    public static boolean hasComments(String text) {
        char quote = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (quote != 0) {
                i += c == '\\' ? 1 : 0;
                quote = c == quote ? 0 : quote;
            } else if (c == '"' || c == '\'') {
                quote = c;
            } else if (c == '/' || c == '#') {
                return true;
            }
        }
        return false;
    }

    private Json document() throws IOException {
        try {
            if (parser.nextToken() == null) {
                throw new UserException(file, "the file is empty", "Restore it from a copy, or make a new one.");
            }
            Json root = value("", 0);
            if (parser.nextToken() != null) {
                throw error("there is more after the closing bracket", "Remove it, or check the brackets above.");
            }
            return root;
        } catch (JsonEOFException e) {
            throw new UserException(
                    placeOf(parser.currentLocation()),
                    "the file ends too early",
                    "Close the open bracket, quote or comment, or restore the file from a copy.");
        } catch (JsonProcessingException e) {
            String reason = e.getOriginalMessage().lines().findFirst().orElse("");
            throw new UserException(
                    placeOf(e.getLocation() == null ? parser.currentLocation() : e.getLocation()),
                    "this is not valid JSON: " + reason.replaceFirst(" ?(\\(for |\\(not recog|: enable `).*", ""),
                    "Look for a missing comma, quote or bracket here or just before; quotes must be straight.");
        }
    }

    private void count(int depth) {
        if (++values > MOST_VALUES || depth > DEEPEST_NESTING) {
            throw error(
                    "the file is past the limit of " + Words.counted(MOST_VALUES, "value") + " or " + DEEPEST_NESTING
                            + " levels",
                    "Split it or flatten it.");
        }
    }

    private Json value(String key, int depth) throws IOException {
        count(depth);
        JsonLocation start = parser.currentTokenLocation();
        Object value = switch (parser.currentToken()) {
            case START_OBJECT -> members(depth);
            case START_ARRAY -> items(key, depth);
            case VALUE_STRING -> parser.getText();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> null;
        };
        return new Json(value, key, file, start.getLineNr(), start.getColumnNr());
    }

    private Map<String, Json> members(int depth) throws IOException {
        Map<String, Json> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            if (members.containsKey(name)) {
                throw error("the key " + Words.quoted(name) + " appears twice", "Keep one of them.");
            }
            if (members.size() >= MOST_KEYS) {
                throw error("this object is past the limit of " + Words.counted(MOST_KEYS, "key"), "Split it.");
            }
            parser.nextToken();
            members.put(name, value(name, depth + 1));
        }
        return members.size() <= FewMembers.MOST ? new FewMembers(members.values()) : members;
    }

    private List<Json> items(String key, int depth) throws IOException {
        List<Json> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(key, depth + 1));
        }
        return items;
    }

    private UserException error(String problem, String cure) {
        return new UserException(placeOf(parser.currentTokenLocation()), problem, cure);
    }

    private String placeOf(JsonLocation location) {
        return file + ":" + location.getLineNr() + ":" + location.getColumnNr();
    }
}
