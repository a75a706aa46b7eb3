package dev.oledsmith.studio.canvas;

import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.css.StyleablePropertyFactory;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;

/** The canvas paints itself, but takes its colours from the style sheet through this unseen node. */
final class CanvasColours extends Region {
    private static final StyleablePropertyFactory<CanvasColours> FACTORY =
            new StyleablePropertyFactory<>(Region.getClassCssMetaData());

    final StyleableProperty<Color> ground = colour("ground", palette -> palette.ground);
    final StyleableProperty<Color> outside = colour("outside", palette -> palette.outside);
    final StyleableProperty<Color> accent = colour("accent", palette -> palette.accent);
    final StyleableProperty<Color> measure = colour("measure", palette -> palette.measure);
    final StyleableProperty<Color> guide = colour("guide", palette -> palette.guide);
    final StyleableProperty<Color> ruler = colour("ruler", palette -> palette.ruler);

    CanvasColours(Runnable changed) {
        getStyleClass().add("canvas-palette");
        setManaged(false);
        for (StyleableProperty<Color> colour : List.of(ground, outside, accent, measure, guide, ruler)) {
            ((ObservableValue<?>) colour).addListener((property, before, after) -> changed.run());
        }
    }

    static int rgb(StyleableProperty<Color> property) {
        Color colour = property.getValue();
        return (int) Math.round(colour.getRed() * 255) << 16
                | (int) Math.round(colour.getGreen() * 255) << 8
                | (int) Math.round(colour.getBlue() * 255);
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return FACTORY.getCssMetaData();
    }

    private StyleableProperty<Color> colour(String name, Function<CanvasColours, StyleableProperty<Color>> property) {
        return FACTORY.createStyleableColorProperty(this, name, "-canvas-" + name, property, Color.GRAY);
    }
}
