package dev.oledsmith.export.driver;

import java.util.stream.Stream;

/** A generated Java driver, called by the names of its methods. */
final class JavaDevice {
    private final Object driver;

    JavaDevice(Class<?> type) throws ReflectiveOperationException {
        driver = type.getConstructor().newInstance();
    }

    Class<?> nested(String name) {
        return Stream.of(driver.getClass().getClasses())
                .filter(type -> type.getSimpleName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    Object constant(String enumeration, int index) {
        return nested(enumeration).getEnumConstants()[index];
    }

    Object call(String name, Object... arguments) {
        try {
            return Stream.of(driver.getClass().getMethods())
                    .filter(method -> method.getName().equals(name) && method.getParameterCount() == arguments.length)
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("There is no " + name))
                    .invoke(driver, arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(name + " failed", e);
        }
    }
}
