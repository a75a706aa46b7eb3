package dev.oledsmith.studio.widgets;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.studio.document.Settings;
import java.util.List;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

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

    /**
     * Holds a window at no less than its content's size. Under GTK, a window that leaves its size to its content can
     * come up at 200x200, depending on when the window manager answers.
     */
    public static void sizeToContent(Stage stage) {
        stage.addEventHandler(WindowEvent.WINDOW_SHOWING, event -> {
            Parent root = stage.getScene().getRoot();
            root.applyCss();
            stage.setMinWidth(root.prefWidth(-1));
            stage.setMinHeight(root.prefHeight(stage.getMinWidth()));
        });
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> Platform.runLater(stage::sizeToScene));
        stage.heightProperty()
                .addListener((property, before, height) -> Platform.runLater(() -> {
                    if (stage.isShowing() && stage.getHeight() < stage.getMinHeight() - 1) {
                        stage.setWidth(Math.max(stage.getWidth(), stage.getMinWidth()));
                        stage.setHeight(stage.getMinHeight());
                    }
                }));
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
        return PixelImages.image(anvil, scale, (x, y) -> 0x58A6FF);
    }

    static String stylesheet() {
        return Widgets.resource("studio.css").toExternalForm();
    }
}
