package dev.oledsmith.studio.flow;

import dev.oledsmith.design.ScreenId;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.document.Editor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Line;
import javafx.scene.transform.Scale;
import org.jspecify.annotations.Nullable;

/** The screens as cards, with their arrows. It stays fitted until the user zooms. */
final class FlowCanvas extends ScrollPane {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");
    private static final PseudoClass POINTED = PseudoClass.getPseudoClass("pointed");
    private static final List<Double> ZOOMS = List.of(0.25, 0.35, 0.5, 0.625, 0.75, 0.875, 1.0, 1.25, 1.5, 2.0);
    private static final double LEAST_FITTED = 0.75;
    private static final double MOST_FITTED = 1.5;

    private final Editor editor;
    private final LinkMenus menus;
    private final Runnable openScreen;
    private final Pane board = new Pane();
    private final Scale scale = new Scale();
    private final Line band = new Line();
    private final List<ScreenCard> cards = new ArrayList<>();
    private final List<ArrowShape> arrows = new ArrayList<>();
    private FlowGraph graph = new FlowGraph(List.of(), List.of());
    private FlowLayout layout = new FlowLayout(List.of(), List.of(), 1, 1);
    private @Nullable Renderer built;
    private int chosen = -1;
    private boolean fitted = true;
    private boolean linking;

    FlowCanvas(Editor editor, LinkMenus menus, Runnable openScreen) {
        this.editor = editor;
        this.menus = menus;
        this.openScreen = openScreen;
        setId("flow");
        setAccessibleText("Screen flow. Arrows choose a screen, and Enter opens it.");
        setFocusTraversable(true);
        setFitToWidth(true);
        setFitToHeight(true);
        setPannable(true);
        setMinSize(0, 0);
        board.getTransforms().add(scale);
        band.setId("link-band");
        band.setManaged(false);
        band.setMouseTransparent(true);
        band.setVisible(false);
        setContent(new StackPane(new Group(board)));
        viewportBoundsProperty().subscribe((before, after) -> {
            if (fitted) {
                fit();
            }
            Platform.runLater(this::drawPictures);
        });
        addEventFilter(ScrollEvent.SCROLL, event -> {
            if (event.isShortcutDown() && event.getDeltaY() != 0) {
                zoom(event.getDeltaY() > 0);
                event.consume();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
    }

    /** Brings it up to date with the editor. */
    void refresh() {
        if (!editor.renderer().equals(built)) {
            rebuild();
        }
        int shown = editor.state().screenId().component()
                ? -1
                : editor.state().screenId().index();
        for (int i = 0; i < cards.size(); i++) {
            cards.get(i).pseudoClassStateChanged(CHOSEN, i == shown);
        }
        for (int i = 0; i < arrows.size(); i++) {
            boolean leaves = graph.arrows().get(i).from() == shown;
            arrows.get(i).pseudoClassStateChanged(CHOSEN, leaves);
            // Where arrows join, the chosen screen's lie on top. All lie under the cards.
            arrows.get(i).setViewOrder(leaves ? 1 : 2);
        }
        if (shown != chosen && shown >= 0 && !linking) {
            Platform.runLater(() -> reveal(shown));
        }
        chosen = shown;
    }

    void fit() {
        // Its own size, since the viewport's changes as scroll bars come and go.
        double room =
                Math.min(MOST_FITTED, Math.min((getWidth() - 2) / layout.width(), (getHeight() - 2) / layout.height()));
        setZoom(ZOOMS.stream().filter(zoom -> zoom <= room).reduce(LEAST_FITTED, Math::max));
        fitted = true;
    }

    void zoom(boolean inwards) {
        int next = ZOOMS.indexOf(scale.getX()) + (inwards ? 1 : -1);
        fitted = false;
        setZoom(ZOOMS.get(Math.max(0, Math.min(next, ZOOMS.size() - 1))));
    }

    private void setZoom(double zoom) {
        scale.setX(zoom);
        scale.setY(zoom);
        Platform.runLater(this::drawPictures);
    }

    private void rebuild() {
        Renderer renderer = editor.renderer();
        built = renderer;
        graph = FlowGraph.of(renderer.design());
        layout = FlowLayout.of(
                graph.exits().stream().map(List::size).toList(),
                graph.arrows(),
                ScreenCard.headHeight(renderer.design()));
        cards.clear();
        arrows.clear();
        IntStream.range(0, graph.exits().size()).forEach(index -> cards.add(card(renderer, index)));
        IntStream.range(0, graph.arrows().size()).forEach(index -> arrows.add(arrow(index)));
        board.getChildren().setAll(arrows);
        board.getChildren().addAll(cards);
        board.getChildren().add(band);
        board.setMinSize(layout.width(), layout.height());
        board.setMaxSize(layout.width(), layout.height());
        if (fitted) {
            fit();
        }
        layout();
        drawPictures();
    }

    private ScreenCard card(Renderer renderer, int index) {
        var card = new ScreenCard(renderer, index, graph.exits().get(index));
        Box box = layout.cards().get(index);
        card.relocate(box.x(), box.y());
        card.setMinSize(box.width(), box.height());
        card.setMaxSize(box.width(), box.height());
        card.setOnMousePressed(event -> {
            linking = event.isPrimaryButtonDown();
            choose(index);
            band.setStartX(box.x() + event.getX());
            band.setStartY(box.y() + event.getY());
            event.consume();
        });
        card.setOnMouseDragged(this::dragLink);
        card.setOnMouseReleased(event -> dropLink(index, event));
        card.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2 && event.getButton() == MouseButton.PRIMARY) {
                openScreen.run();
            }
        });
        for (int exit = 0; exit < graph.exits().get(index).size(); exit++) {
            makeLive(card.line(exit), index, exit);
        }
        return card;
    }

    private ArrowShape arrow(int index) {
        FlowArrow arrow = graph.arrows().get(index);
        var shape = new ArrowShape(layout.routes().get(index));
        shape.setId("arrow-" + index);
        shape.setManaged(false);
        if (arrow.returning()) {
            shape.getStyleClass().add("returning");
        }
        makeLive(shape, arrow.from(), arrow.exit());
        return shape;
    }

    /** An exit's line and its arrows light up together, and a click on either opens the same menu. */
    private void makeLive(Node node, int screen, int exit) {
        node.hoverProperty().subscribe((before, over) -> {
            // One that an edit has just removed is left by the pointer too.
            if (node.getScene() != null
                    && screen < cards.size()
                    && exit < graph.exits().get(screen).size()) {
                point(screen, exit, over);
            }
        });
        node.setOnContextMenuRequested(Event::consume);
        node.setOnMouseClicked(event -> {
            if (event.isStillSincePress()) {
                choose(screen);
                popUp(menus.changing(graph.exits().get(screen).get(exit)), event);
            }
            event.consume();
        });
    }

    private void point(int screen, int exit, boolean over) {
        cards.get(screen).line(exit).pseudoClassStateChanged(POINTED, over);
        for (int i = 0; i < arrows.size(); i++) {
            FlowArrow arrow = graph.arrows().get(i);
            if (arrow.from() == screen && arrow.exit() == exit) {
                arrows.get(i).pseudoClassStateChanged(POINTED, over);
            }
        }
    }

    private void choose(int screen) {
        // Leaving a field commits it, which must happen while its screen is still the one shown.
        requestFocus();
        editor.navigate(state -> state.showing(ScreenId.screen(screen)));
    }

    private void dragLink(MouseEvent event) {
        if (linking && !event.isStillSincePress()) {
            Point2D at = board.sceneToLocal(event.getSceneX(), event.getSceneY());
            band.setEndX(at.getX());
            band.setEndY(at.getY());
            band.setVisible(true);
            int target = cardAt(event).orElse(-1);
            IntStream.range(0, cards.size())
                    .forEach(i -> cards.get(i).pseudoClassStateChanged(POINTED, i == target && i != chosen));
            scrollTo(new BoundingBox(at.getX(), at.getY(), 1, 1));
        }
        event.consume();
    }

    private void dropLink(int from, MouseEvent event) {
        OptionalInt target = cardAt(event);
        boolean inView = contains(sceneToLocal(event.getSceneX(), event.getSceneY()));
        linking = false;
        if (band.isVisible() && inView && target.orElse(-1) != from) {
            popUp(menus.linking(target), event).setOnHidden(hidden -> endLink());
        } else {
            endLink();
        }
    }

    private void endLink() {
        linking = false;
        band.setVisible(false);
        cards.forEach(card -> card.pseudoClassStateChanged(POINTED, false));
    }

    private OptionalInt cardAt(MouseEvent event) {
        Point2D at = board.sceneToLocal(event.getSceneX(), event.getSceneY());
        return IntStream.range(0, cards.size())
                .filter(i -> layout.cards().get(i).contains((int) at.getX(), (int) at.getY()))
                .findFirst();
    }

    private ContextMenu popUp(List<MenuItem> items, MouseEvent event) {
        var menu = new ContextMenu(items.toArray(MenuItem[]::new));
        menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
        return menu;
    }

    private void keyPressed(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> chooseNearest(-1, 0);
            case RIGHT -> chooseNearest(1, 0);
            case UP -> chooseNearest(0, -1);
            case DOWN -> chooseNearest(0, 1);
            case ENTER -> openScreen.run();
            case ESCAPE -> endLink();
            // A scroll pane would keep these, but they are the window's shortcuts.
            case PAGE_UP, PAGE_DOWN -> getParent().fireEvent(event.copyFor(getParent(), getParent()));
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void chooseNearest(int dx, int dy) {
        Box from = layout.cards().get(Math.max(0, chosen));
        IntFunction<Point2D> offset = i -> new Point2D(
                layout.cards().get(i).x() - from.x(), layout.cards().get(i).y() - from.y());
        IntStream.range(0, cards.size())
                .boxed()
                .filter(i -> offset.apply(i).dotProduct(dx, dy) > 0)
                .min(Comparator.comparingDouble(i ->
                        offset.apply(i).magnitude() + Math.abs(offset.apply(i).dotProduct(dy, dx))))
                .ifPresent(this::choose);
    }

    private void reveal(int screen) {
        if (screen < cards.size()) {
            scrollTo(cards.get(screen).getBoundsInParent());
        }
    }

    /** Scrolls only as far as it takes to show a part of the board. */
    private void scrollTo(Bounds part) {
        Bounds wanted = getContent().sceneToLocal(board.localToScene(part));
        Bounds all = getContent().getLayoutBounds();
        setHvalue(scrolled(
                getHvalue(),
                wanted.getMinX(),
                wanted.getMaxX(),
                getViewportBounds().getWidth(),
                all.getWidth()));
        setVvalue(scrolled(
                getVvalue(),
                wanted.getMinY(),
                wanted.getMaxY(),
                getViewportBounds().getHeight(),
                all.getHeight()));
    }

    private static double scrolled(double now, double start, double end, double view, double all) {
        double hidden = all - view;
        return hidden < 1
                ? now
                : Math.max(0, Math.min(1, Math.min(start, Math.max(end - view, now * hidden)) / hidden));
    }

    private void drawPictures() {
        Bounds view = board.sceneToLocal(localToScene(getLayoutBounds()));
        for (int i = 0; i < cards.size(); i++) {
            Box box = layout.cards().get(i);
            if (view.intersects(box.x(), box.y(), box.width(), box.height())) {
                cards.get(i).drawPicture();
            }
        }
    }
}
