package dev.oledsmith.studio.widgets;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.studio.document.Settings;
import java.util.List;
import javafx.application.Application;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.stage.Stage;

/** The dark and the light look. Both are AtlantaFX's, with studio.css on top. */
public final class Theme {
    private Theme() {}

    /** Applies the setting now and whenever it changes. */
    public static void follow(Settings settings) {
        Runnable apply = () -> Application.setUserAgentStylesheet(
                (settings.lightTheme().get() ? new PrimerLight() : new PrimerDark()).getUserAgentStylesheet());
        settings.lightTheme().addListener((property, before, after) -> apply.run());
        apply.run();
    }

    public static Scene scene(Parent root) {
        var scene = new Scene(root, Color.GRAY);
        scene.getStylesheets().add(stylesheet());
        return scene;
    }

    /** Returns a new window that has the application's icon. */
    public static Stage stage() {
        var stage = new Stage();
        stage.getIcons().add(logo(8));
        return stage;
    }

    public static Image logo(int scale) {
        Bitmap anvil = Bitmap.ofRows(List.of(
                "............",
                "......#.....",
                "...#.....#..",
                "............",
                ".##########.",
                "..#########.",
                "....#####...",
                ".....###....",
                ".....###....",
                "...#######..",
                "...##...##..",
                "............"));
        return PixelImages.image(anvil, scale, (x, y) -> 0x58A6FF, 0);
    }

    static String stylesheet() {
        return Widgets.resource("studio.css").toExternalForm();
    }
}
