package dev.oledsmith.export.picture;

import dev.oledsmith.export.source.Alias;
import dev.oledsmith.export.source.SourceText;
import dev.oledsmith.pixel.Layout;
import java.util.Collection;
import java.util.List;

/** What the templates of a library's pictures see. The fonts are symbols. */
record PackedPictures(
        List<PackedPicture> screens, List<PackedPicture> images, Collection<String> fonts, List<Alias> aliases) {
    /** @param stride the bytes in a row */
    record PackedPicture(
            String label,
            String id,
            List<Alias> constantAliases,
            int width,
            int height,
            int size,
            int stride,
            List<String> lines) {
        static PackedPicture of(NamedPicture named, Layout layout) {
            byte[] bytes = layout.pack(named.picture());
            return new PackedPicture(
                    named.label(),
                    named.id(),
                    named.identifier().aliases("%S"),
                    named.width(),
                    named.height(),
                    bytes.length,
                    layout.size(named.width(), 1),
                    SourceText.hexLines(bytes));
        }
    }

    String firstScreen() {
        return screens.get(0).id();
    }
}
