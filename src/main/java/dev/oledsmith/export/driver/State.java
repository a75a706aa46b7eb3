package dev.oledsmith.export.driver;

import dev.oledsmith.design.value.Formula;
import dev.oledsmith.design.value.SeriesValue;
import java.util.List;

/** Spells what one set of values holds: {@code v} for the wanted ones, or {@code old} for those on show. */
record State(String owner, Language language, Fields fields, Tables tables) implements Expressions.Names {
    String member(String field) {
        return language.member(owner, field);
    }

    Expressions expressions() {
        return new Expressions(language, this);
    }

    @Override
    public String input(Formula.Input input) {
        String newest = input.value() instanceof SeriesValue series ? "[" + (series.length() - 1) + "]" : "";
        return member(fields.field(input.name())) + newest;
    }

    @Override
    public String time() {
        return member("time");
    }

    @Override
    public String lookup(List<Integer> table, String index) {
        return language.call("lookup", tables.add("NUMBERS", "a needle's positions", Bytes.numbers(table, 2)), index);
    }

    @Override
    public String slot(List<Integer> ends, String position) {
        return language.call("slot", tables.add("ENDS", "when each frame ends", Bytes.numbers(ends, 4)), position);
    }
}
