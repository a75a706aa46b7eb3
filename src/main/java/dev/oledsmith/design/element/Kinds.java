package dev.oledsmith.design.element;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The register of element kinds. */
public final class Kinds {
    public static final List<Kind> ALL = List.of(
            Text.KIND,
            Line.KIND,
            Rect.KIND,
            Ellipse.KIND,
            Arc.KIND,
            Polygon.KIND,
            Picture.KIND,
            Pixels.KIND,
            Bar.KIND,
            Battery.KIND,
            Gauge.KIND,
            Sparkline.KIND,
            Checkbox.KIND,
            ImageSwitch.KIND,
            MenuList.KIND,
            Marquee.KIND,
            Region.KIND,
            QrCode.KIND,
            Group.KIND,
            Instance.KIND);

    private static final Map<Class<?>, Kind> BY_CLASS =
            ALL.stream().collect(Collectors.toMap(Kind::recordClass, kind -> kind));

    private Kinds() {}

    static Kind of(Drawable drawable) {
        return requireNonNull(BY_CLASS.get(drawable.getClass()), "An element kind is missing from Kinds.ALL");
    }
}
