package dev.oledsmith.studio.icons;

import dev.oledsmith.image.icons.IconPack;
import java.util.stream.Stream;

/** One source of icons in the picker. Implementations are thread-safe. */
interface IconSet {
    String name();

    /** Lists what it offers at a size, in pixels. */
    Stream<Icon> at(int size);

    static IconSet of(IconPack pack) {
        return new IconSet() {
            @Override
            public String name() {
                return pack.name();
            }

            @Override
            public Stream<Icon> at(int size) {
                return pack.icons().stream()
                        .map(icon -> new Icon(
                                icon.name(), icon.keywords(), Icon.Quality.USERS_OWN, () -> pack.draw(icon, size)));
            }
        };
    }
}
