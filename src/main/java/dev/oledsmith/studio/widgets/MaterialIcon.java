package dev.oledsmith.studio.widgets;

import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.UnpackFolder;
import dev.oledsmith.io.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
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
    private static final String FAMILY = loadFont();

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

    /** JavaFX would copy a font from a jar to the temporary folder, which need not be writable. */
    private static String loadFont() {
        Path file = UnpackFolder.of("icons").resolve("material-design.ttf");
        try (InputStream in = PACK.getFontResource().openStream()) {
            AtomicFiles.writeUnsynced(file, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Font.loadFont(file.toUri().toString(), 16).getName();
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
