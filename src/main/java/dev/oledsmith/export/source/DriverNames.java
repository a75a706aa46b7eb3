package dev.oledsmith.export.source;

import static java.util.Objects.requireNonNull;

import dev.oledsmith.design.ChosenIds;
import dev.oledsmith.design.Design;
import dev.oledsmith.io.Words;
import dev.oledsmith.value.ChoiceValue;
import dev.oledsmith.value.FlagValue;
import dev.oledsmith.value.ListValue;
import dev.oledsmith.value.SeriesValue;
import dev.oledsmith.value.TextValue;
import dev.oledsmith.value.Value;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The identifiers of a driver's screens, values and options, in C and in Java, and their aliases. */
public final class DriverNames {
    private final Map<String, Value> values;
    private final Map<String, Identifier> valueIds = new LinkedHashMap<>();
    private final Map<String, Identifier> methodIds = new LinkedHashMap<>();
    private final Map<String, List<Identifier>> optionIds = new LinkedHashMap<>();
    private final List<Identifier> screenConstants;
    private final List<Identifier> javaScreens;
    private final Identifiers constants = new Identifiers();

    /** A Java method that calls another, with its one argument if it has a {@code type}. */
    public record MethodAlias(String alias, String method, Optional<String> type) {}

    /** @param reserved the driver's own constants, which no screen or option may take */
    public DriverNames(Design design, Map<String, Value> values, List<String> reserved) {
        this.values = values;
        List<Identifier> ids = new Identifiers().claimAll(ApiName.of(design, ChosenIds.IdKind.VALUE, values.keySet()));
        ids.forEach(id -> valueIds.put(id.name().text(), id));
        JavaNames.inMethodNames(ids).forEach(id -> methodIds.put(id.name().text(), id));

        List<ApiName> screens = ApiName.screens(design);
        javaScreens = new Identifiers()
                .claimAll(screens).stream().map(Identifier::releasedFirst).toList();

        List<ApiName> names = new ArrayList<>();
        screens.forEach(screen -> names.add(screen.after("screen")));
        valueIds.forEach((name, id) ->
                ApiName.options(design, name, optionsOf(name)).forEach(option -> names.add(option.after(id))));
        reserved.forEach(name -> constants.claim(name, name));
        Iterator<Identifier> claimed = constants.claimAll(names).iterator();
        screenConstants = screens.stream().map(screen -> claimed.next()).toList();
        for (String name : values.keySet()) {
            optionIds.put(
                    name, optionsOf(name).stream().map(option -> claimed.next()).toList());
        }
    }

    /** Takes constants for a further kind of name, such as {@code key_up} for the noun "key". */
    public List<String> claimConstants(String noun, List<String> names) {
        return constants
                .claimAll(ApiName.withoutAliases(noun, names).stream()
                        .map(name -> name.after(noun))
                        .toList())
                .stream()
                .map(Identifier::id)
                .toList();
    }

    public String screenConstant(int screen) {
        return screenConstants.get(screen).id();
    }

    public String screenInJava(int screen) {
        return javaScreens.get(screen).id();
    }

    public String value(String name) {
        return requireNonNull(valueIds.get(name)).id();
    }

    /** Returns a value's identifier as it stands in a method's name. */
    public String valueInJava(String name) {
        return requireNonNull(methodIds.get(name)).id();
    }

    public List<String> optionConstants(String value) {
        return requireNonNull(optionIds.get(value)).stream().map(Identifier::id).toList();
    }

    public List<Alias> cAliases(String prefix) {
        String constant = Words.upper(prefix) + "_%S";
        List<Alias> aliases = new ArrayList<>(Alias.of(screenConstants, constant));
        valueIds.forEach((name, id) -> {
            aliases.addAll(
                    values.get(name) instanceof SeriesValue
                            ? id.aliases(prefix + "_push_%s", prefix + "_clear_%s")
                            : id.aliases(prefix + "_set_%s"));
            aliases.addAll(Alias.of(requireNonNull(optionIds.get(name)), constant));
        });
        return aliases;
    }

    public List<Alias> javaScreenAliases() {
        return Alias.of(javaScreens, "%S");
    }

    public List<Alias> javaOptionAliases() {
        return Alias.of(optionIds.values().stream().flatMap(List::stream).toList(), "%S");
    }

    public List<MethodAlias> javaMethodAliases() {
        List<MethodAlias> aliases = new ArrayList<>();
        methodIds.forEach((name, id) -> id.alias().ifPresent(alias -> {
            Value value = values.get(name);
            String verb = value instanceof SeriesValue ? "push" : "set";
            String type = value instanceof TextValue ? "String" : value instanceof FlagValue ? "boolean" : "int";
            if (!(value instanceof ListValue)) {
                aliases.add(new MethodAlias(verb + alias, verb + id.id(), Optional.of(type)));
            }
            if (value instanceof SeriesValue) {
                aliases.add(new MethodAlias("clear" + alias, "clear" + id.id(), Optional.empty()));
            }
        }));
        return aliases;
    }

    private List<String> optionsOf(String value) {
        return values.get(value) instanceof ChoiceValue choice ? choice.options() : List.of();
    }
}
