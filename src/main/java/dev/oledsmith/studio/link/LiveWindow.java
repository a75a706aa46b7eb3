package dev.oledsmith.studio.link;

import dev.oledsmith.io.Words;
import dev.oledsmith.link.diagnosis.TestPattern;
import dev.oledsmith.link.protocol.VirtualModule;
import dev.oledsmith.link.session.Traffic;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.widgets.DelayedAction;
import dev.oledsmith.studio.widgets.GlassView;
import dev.oledsmith.studio.widgets.Theme;
import dev.oledsmith.studio.widgets.Widgets;
import dev.oledsmith.studio.widgets.WindowPlacement;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The small window of a running link: its controls and figures, under the glass if the module is the virtual one. */
final class LiveWindow {
    static final String STYLESHEET = Widgets.resource("live.css").toExternalForm();

    private static final List<Integer> IDLE_SECONDS = List.of(30, 60, 300, 600, 1800, 3600, 0);

    private final LiveModel live;

    private final Stage stage = Theme.stage();
    private final GlassView glass = new GlassView("What the virtual module shows");
    private final DelayedAction sweep = new DelayedAction(TestPattern.STEP_MILLISECONDS, this::stepSweep);

    @FXML
    private VBox root;

    @FXML
    private Slider contrast;

    @FXML
    private ToggleButton invert;

    @FXML
    private ToggleButton flip;

    @FXML
    private ComboBox<Optional<TestPattern>> patterns;

    @FXML
    private ComboBox<Integer> idleTimes;

    @FXML
    private Button wrong;

    @FXML
    private Label trafficLabel;

    LiveWindow(Editor editor, LiveModel live, Stage owner, Runnable diagnose) {
        this.live = live;

        glass.setId("virtual-glass");
        VBox.setVgrow(glass, Priority.ALWAYS);
        follow(
                live.virtualGlass(),
                snapshot -> glass.show(snapshot.setup(), snapshot.asMounted(), snapshot.contrast()));

        Widgets.load("live", this);
        root.getChildren().add(0, glass);
        wrong.setOnAction(event -> diagnose.run());
        bindContrast(editor);
        bindToggle(invert, live.inverted());
        bindToggle(flip, live.flipped());
        bindPatterns();
        bindIdleTimes();
        bindTraffic();
        root.getStylesheets().add(STYLESHEET);
        stage.initOwner(owner);
        stage.setScene(Theme.scene(root));
        WindowPlacement.inCorner(stage);
        // Without its window, the virtual module is of no use. A real one goes on.
        stage.setOnCloseRequest(event -> {
            if (isVirtual()) {
                live.disconnect();
            }
        });
    }

    void show() {
        if (!stage.isShowing()) {
            Widgets.show(glass, isVirtual());

            stage.setTitle(
                    isVirtual() ? "Virtual module" : "Live on " + live.port().get());
        }
        stage.show();
        stage.requestFocus();
    }

    void hide() {
        stage.hide();
    }

    private boolean isVirtual() {
        return live.port().get().equals(VirtualModule.NAME);
    }

    private void bindContrast(Editor editor) {
        var slider = Widgets.named(contrast, "Contrast, which is stored in the project");
        IntSupplier stored = () -> editor.design().panel().init().contrast();

        IntSupplier highest = () -> editor.design().panel().init().highestContrast();

        editor.onCommitted(() -> {
            // The slider pulls its value in to a lower maximum, which would count as an edit.
            slider.setMax(255);
            slider.setValue(stored.getAsInt());
            slider.setMax(highest.getAsInt());
        });
        slider.valueProperty().addListener((property, before, value) -> {
            if (value.intValue() != stored.getAsInt()) {
                live.setContrast(value.intValue());
            }
        });
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> editor.closeStep());
        slider.addEventFilter(KeyEvent.KEY_RELEASED, event -> editor.closeStep());
    }

    private static void bindToggle(ToggleButton button, BooleanProperty choice) {
        Widgets.explained(button, button.getText() + " the module's picture. The project does not change.");
        button.selectedProperty().bindBidirectional(choice);
    }

    private void bindPatterns() {
        var picker = Widgets.named(patterns, "What the module shows");

        picker.getItems().add(Optional.empty());
        Stream.of(TestPattern.values()).map(Optional::of).forEach(picker.getItems()::add);
        picker.setConverter(Widgets.converter(choice -> choice.map(
                        pattern -> Words.capitalised(Words.id(pattern).replace('-', ' ')))
                .orElse("Canvas")));
        picker.setValue(Optional.ofNullable(live.pattern().get()));
        picker.valueProperty()
                .addListener((property, before, choice) -> live.pattern().set(choice.orElse(null)));
        live.pattern().addListener((property, before, pattern) -> {
            picker.setValue(Optional.ofNullable(pattern));
            sweep.restart();
        });
    }

    private void stepSweep() {
        TestPattern pattern = live.pattern().get();
        if (pattern != null && pattern.moves()) {
            live.stepPattern();
            sweep.restart();
        }
    }

    private void bindIdleTimes() {
        var picker = Widgets.named(idleTimes, "How long a still picture stays up, against burn-in");
        picker.getItems().setAll(IDLE_SECONDS);
        picker.setConverter(Widgets.converter(seconds -> seconds == 0
                ? "Never blank"
                : "Blank after " + (seconds % 60 == 0 ? seconds / 60 + " min" : seconds + " s")));
        picker.setValue(live.blankAfterSeconds());
        picker.valueProperty().addListener((property, before, seconds) -> live.setBlankAfterSeconds(seconds));
    }

    private void bindTraffic() {
        var label = Widgets.explained(
                trafficLabel,
                "Frames in the last second, the last one's time to the glass and its bytes, all bytes, and the line's rate");

        Runnable update = () -> label.setText(describe(live.traffic().get()));
        live.traffic().addListener((property, before, after) -> update.run());
        update.run();
    }

    private static String describe(@Nullable Traffic traffic) {
        return traffic == null
                ? "Waiting for the module…"
                : String.format(
                        Locale.ROOT,
                        "%d fps  ·  %.1f ms  ·  %,d B/frame  ·  %,d kB  ·  %,d baud%s",
                        traffic.framesPerSecond(),
                        traffic.latency().toNanos() / 1e6,
                        traffic.frameBytes(),
                        traffic.totalBytes() / 1000,
                        traffic.baud(),
                        traffic.retries() == 0 ? "" : "  ·  " + traffic.retries() + " resent");
    }

    private static <T> void follow(ReadOnlyObjectProperty<@Nullable T> source, Consumer<T> action) {
        source.addListener(
                (property, before, after) -> Optional.ofNullable(after).ifPresent(action));
        Optional.ofNullable(source.get()).ifPresent(action);
    }
}
