package dev.oledsmith.studio.widgets;

import dev.oledsmith.studio.document.Notice;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/**
 * Shows a warning over the foot of its content, until it is dismissed or overtaken. One that offers nothing also goes
 * by itself. Each window in which the user edits has a bar, so that a warning never appears behind the window in use.
 */
public final class NoticeBar extends StackPane {
    private static final int READING_MILLISECONDS = 3000;
    private static final int LIFE_MILLISECONDS = 12_000;
    private static long focusCount;

    private final Node content;
    private final DelayedAction expiry = new DelayedAction(LIFE_MILLISECONDS, this::expire);
    private final DelayedAction reading = new DelayedAction(READING_MILLISECONDS, () -> read = true);
    private @Nullable Node banner;
    private boolean read;
    private long focusedAt;

    /** The caller puts the bar into the window, in the content's place. */
    public NoticeBar(Window window, Node content) {
        super(content);
        this.content = content;
        setId("notices");
        setMinSize(0, 0);
        takeOver(window);
        window.focusedProperty().subscribe(focused -> focusedAt = focused ? ++focusCount : focusedAt);
        window.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> hide());
        window.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                hide();
            }
        });
    }

    /** Makes this the bar that shows a window's warnings, for a window that has several views with one each. */
    public void takeOver(Window window) {
        if (window.getProperties().put(NoticeBar.class, this) instanceof NoticeBar earlier && earlier != this) {
            earlier.hide();
            focusedAt = Math.max(focusedAt, earlier.focusedAt);
        }
    }

    /** Shows a notice in the window that had the focus last: the owner, or one of its own. Good news only clears. */
    public static void report(Window owner, Notice notice) {
        barsOf(owner).forEach(NoticeBar::hide);
        if (notice.isWarning()) {
            barsOf(owner).max(Comparator.comparingLong(bar -> bar.focusedAt)).ifPresent(bar -> bar.show(notice));
        }
    }

    /** Takes away the warnings that there has been time to read, since the user has moved on. */
    public static void retire(Window owner) {
        barsOf(owner).filter(bar -> bar.read).forEach(NoticeBar::hide);
    }

    static boolean isIn(Window window) {
        return window.getProperties().containsKey(NoticeBar.class);
    }

    private static Stream<NoticeBar> barsOf(Window owner) {
        Stream<Window> owned = Window.getWindows().stream()
                .filter(window -> window instanceof Stage stage && owner.equals(stage.getOwner()));
        return Stream.concat(Stream.of(owner), owned)
                .map(window -> (NoticeBar) window.getProperties().get(NoticeBar.class))
                .filter(Objects::nonNull);
    }

    private void show(Notice notice) {
        var text = new Label(notice.text(), Widgets.icon("alert-outline"));
        text.setId("notice-text");
        text.setWrapText(true);
        text.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(text, Priority.ALWAYS);
        var row = new HBox(text);
        for (Notice.NoticeButton offer : notice.offers()) {
            var button = new Button(offer.label());
            button.setMinWidth(USE_PREF_SIZE);
            button.setOnAction(event -> {
                hide();
                offer.action().run();
            });
            row.getChildren().add(button);
        }
        row.getChildren().add(Widgets.iconButton("close", "Dismiss", this::hide));
        row.getStyleClass().add("notice");
        row.setMaxHeight(USE_PREF_SIZE);
        setAlignment(row, Pos.BOTTOM_CENTER);
        getChildren().add(row);
        banner = row;
        read = false;
        reading.restart();
        if (notice.offers().isEmpty()) {
            expiry.restart();
        }
    }

    private void expire() {
        if (banner != null && banner.isHover()) {
            expiry.restart();
        } else {
            hide();
        }
    }

    private void hide() {
        expiry.stop();
        reading.stop();
        if (banner != null) {
            // The focus must not stay on a button that is going away, or keys would reach nothing.
            if (banner.isFocusWithin()) {
                Widgets.focusFirstIn(content);
            }
            getChildren().remove(banner);
            banner = null;
        }
    }
}
