package dev.oledsmith.studio.widgets;

import dev.oledsmith.io.Words;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.css.CssMetaData;
import javafx.css.Styleable;
import javafx.css.StyleableProperty;
import javafx.css.StyleablePropertyFactory;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignAIkonHandler;

/**
 * A Material Design icon, styled as Ikonli's {@code FontIcon} is. That class loads the pack's one font again for each
 * letter of the alphabet, which takes half a second.
 */
public final class MaterialIcon extends Text {
    private static final StyleablePropertyFactory<MaterialIcon> STYLES =
            new StyleablePropertyFactory<>(Text.getClassCssMetaData());
    private static final MaterialDesignAIkonHandler PACK = new MaterialDesignAIkonHandler();
    private static final String FAMILY =
            Font.loadFont(PACK.getFontResource().toExternalForm(), 16).getName();

    private final StyleableProperty<Paint> colour =
            STYLES.createStyleablePaintProperty(this, "colour", "-fx-icon-color", icon -> icon.colour, Color.GRAY);
    private final StyleableProperty<Number> size =
            STYLES.createStyleableNumberProperty(this, "size", "-fx-icon-size", icon -> icon.size, 18);

    @SuppressWarnings("unchecked")
    MaterialIcon(String name) {
        super(Character.toString(codePoint(name)));
        getStyleClass().add("ikonli-font-icon");
        // Bound, so that the styles of the text around it leave these alone.
        fillProperty().bind((ObservableValue<Paint>) colour);
        fontProperty().bind(((ObservableValue<Number>) size).map(points -> new Font(FAMILY, points.doubleValue())));
    }

    @Override
    public List<CssMetaData<? extends Styleable, ?>> getCssMetaData() {
        return STYLES.getCssMetaData();
    }

    /** The pack has an enum for each first letter. */
    private static int codePoint(String name) {
        String constant = Words.upper(name).replace('-', '_');
        try {
            Class<?> letter = Class.forName(PACK.getClass().getPackageName() + ".MaterialDesign" + constant.charAt(0));
            return ((Ikon) letter.getField(constant).get(null)).getCode();
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("No icon is called " + name, e);
        }
    }
}
