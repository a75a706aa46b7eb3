package dev.oledsmith.io.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the parsers have found in a file so far. */
final class Findings {
    final MemoryBudget budget;
    final List<SourceVariable> variables = new ArrayList<>();
    final Map<String, SourceVariable> variablesByName = new HashMap<>();
    final List<SourceConstant> constants = new ArrayList<>();
    final List<SourceCall> calls = new ArrayList<>();
    final Map<String, List<String>> structs = new HashMap<>();
    final Map<String, String> typedefs = new HashMap<>();

    /** The names that stand for a number at this point of the file. */
    final Map<String, Long> numbers = new HashMap<>();

    private final Map<String, Long> sizes = new HashMap<>();

    Findings(MemoryBudget budget) {
        this.budget = budget;
    }

    void add(SourceVariable variable) {
        budget.spend(2L * MemoryBudget.OBJECT);
        variables.add(variable);
        numbers.remove(variable.name());
        sizes.remove(variable.name());
        if (variable.assumption().isEmpty() || !variablesByName.containsKey(variable.name())) {
            variablesByName.put(variable.name(), variable);
        }
    }

    void add(SourceConstant constant) {
        budget.spend(2L * MemoryBudget.OBJECT);
        constants.add(constant);
        numbers.remove(constant.name());
        constant.value().number().ifPresent(number -> numbers.put(constant.name(), number));
    }

    /** Returns the bytes of an array, or of one of its elements; 0 if they are not known. */
    long sizeOf(String name, boolean ofElement) {
        SourceVariable array = variablesByName.get(name);
        if (array == null) {
            return TypeNames.bits(name) / Byte.SIZE;
        }
        long bytes = array.elementBits() / Byte.SIZE;
        return ofElement
                ? array.dimensions().stream().skip(1).mapToLong(n -> n).reduce(bytes, (a, b) -> a * b)
                : bytes * sizes.computeIfAbsent(name, unused -> array.length());
    }
}
