package dev.oledsmith.studio.flow;

import atlantafx.base.theme.Styles;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.Screen;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A screen in the flow view: its name, its picture, and a line for each way out. */
final class ScreenCard extends VBox {
    private static final int PICTURE_WIDTH = 128;
    private static final int PICTURE_HEIGHT = 80;
    private static final int TITLE_AND_MARGINS = 34;

    private final StackPane picture = new StackPane();
    private final List<Label> lines;
    private final Supplier<Node> thumbnail;

    ScreenCard(Renderer renderer, int index, List<FlowGraph.ScreenExit> exits) {
        Design design = renderer.design();
        Screen screen = design.screens().get(index);
        thumbnail = () -> PixelImages.thumbnail(renderer, screen, PICTURE_WIDTH, PICTURE_HEIGHT);
        var title = new Label(screen.name(), index == 0 ? Widgets.icon("flag-variant") : null);
        title.getStyleClass().add("card-title");
        Widgets.explained(title, index == 0 ? "The device starts here" : screen.name());
        var head = new VBox(title, picture);
        head.setMinHeight(headHeight(design));
        VBox.setVgrow(picture, Priority.ALWAYS);
        lines = exits.stream().map(exit -> line(design, exit)).toList();
        setId("card-" + index);
        setAccessibleText("Screen " + screen.name());
        getStyleClass().add("screen-card");
        getChildren().add(head);
        getChildren().addAll(lines);
    }

    /** Returns the height above the exits, as {@link FlowLayout} wants it. */
    static int headHeight(Design design) {
        Box canvas = design.panel().canvas();
        double fit = Math.min((double) PICTURE_WIDTH / canvas.width(), (double) PICTURE_HEIGHT / canvas.height());
        double height = canvas.height() * (fit < 1 ? fit : Math.floor(fit)) + TITLE_AND_MARGINS;
        return Math.max(3, (int) Math.ceil(height / FlowLayout.LINE)) * FlowLayout.LINE;
    }

    Label line(int exit) {
        return lines.get(exit);
    }

    /** Draws the screen. That waits until the card is in view, since a project may have thousands. */
    void drawPicture() {
        if (picture.getChildren().isEmpty()) {
            picture.getChildren().add(thumbnail.get());
        }
    }

    private static Label line(Design design, FlowGraph.ScreenExit exit) {
        var line = new Label(exit.label(), Widgets.icon(exit.broken() ? "alert-outline" : exit.icon()));
        line.getStyleClass().add("card-exit");
        line.pseudoClassStateChanged(Styles.STATE_DANGER, exit.broken());
        line.setMinHeight(FlowLayout.LINE);
        line.setMaxSize(Double.MAX_VALUE, FlowLayout.LINE);
        return Widgets.explained(
                line, exit.label() + ": " + FlowWords.steps(exit.slot().steps(design)));
    }
}
