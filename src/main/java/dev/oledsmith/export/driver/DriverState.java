package dev.oledsmith.export.driver;

/** One set of values in generated code, called {@code owner} there. */
record DriverState(String owner, Language language, Fields fields, Tables tables) {
    String member(String field) {
        return language.member(owner, field);
    }

    Expressions expressions() {
        return new Expressions(this);
    }
}
