package dev.oledsmith.studio.window;

import atlantafx.base.theme.Styles;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.Limits;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.document.FilePicker;
import dev.oledsmith.studio.document.Jobs;
import dev.oledsmith.studio.document.LoadedProject;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.document.Recovery;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.PanelPicker;
import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.studio.widgets.Theme;
import dev.oledsmith.studio.widgets.Widgets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ForkJoinPool;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** The first window: a new project, templates, recent files, and work that a crash left behind. */
public final class StartWindow {
    private static final String UNTITLED = "untitled";
    private static final int WIDTH = 1090;
    private static final int HEIGHT = 580;
    private static final int CARD_WIDTH = 192;
    private static final int CARD_HEIGHT = 80;

    private final WindowManager windows;
    private final Stage stage = Theme.stage();
    private final Dialogs dialogs = new Dialogs(stage);
    private final Jobs jobs = new Jobs(Platform::runLater, this::report);

    @FXML
    private ImageView logo;

    @FXML
    private TextField projectName;

    @FXML
    private VBox panelSlot;

    @FXML
    private Button create;

    @FXML
    private Button open;

    @FXML
    private VBox recent;

    @FXML
    private VBox recovered;

    @FXML
    private TilePane templates;

    @FXML
    private Label failure;

    @FXML
    private VBox footer;

    public StartWindow(WindowManager windows) {
        this.windows = windows;
        stage.setScene(Theme.scene(Widgets.load("start", this)));
        stage.setTitle("Oledsmith");
        stage.setMinWidth(WIDTH);
        stage.setMinHeight(HEIGHT);
        stage.setWidth(WIDTH);
        stage.setHeight(HEIGHT);
        logo.setImage(Theme.logo(8));
        Widgets.show(failure, false);
        footer.getChildren().add(new JobIndicator(jobs));

        Label about = Widgets.label("", Styles.TEXT_MUTED);
        about.setWrapText(true);
        var picker = new PanelPicker(profile -> about.setText(profile.name()), unusable -> report(Notice.of(unusable)));
        picker.setMaxWidth(Double.MAX_VALUE);
        about.setText(picker.current().name());
        panelSlot.getChildren().addAll(picker, about);
        create.setOnAction(event -> start(Design.blank(UNTITLED, PanelSetup.of(picker.current()))));
        FilePicker files = windows.filePicker(stage);
        open.setOnAction(event ->
                files.open("Open Project", FilePicker.FileType.PROJECTS).ifPresent(this::open));
        stage.getScene().getAccelerators().put(KeyCombination.valueOf("Shortcut+O"), open::fire);
        stage.getScene().getAccelerators().put(KeyCombination.valueOf("Shortcut+W"), stage::hide);
        stage.getScene().getAccelerators().put(KeyCombination.valueOf("Shortcut+Q"), windows::quit);

        showTemplates();
        windows.settings().recentFiles().stream()
                .filter(Files::exists)
                .forEach(file -> recent.getChildren().add(link(file)));
        Widgets.show(recent, recent.getChildren().size() > 1);
        showRecovered();
    }

    public Stage stage() {
        return stage;
    }

    public void open(Path file) {
        windows.open(file, jobs, dialogs, windows::show);
    }

    public void report(Notice notice) {
        failure.setText(notice.text());
        Widgets.show(failure, true);
    }

    private void start(Design design) {
        String typed = projectName.getText().strip();
        Design named = typed.isEmpty() || typed.equals(UNTITLED) ? design : design.withName(typed);
        jobs.run(
                "Creating",
                () -> {
                    Limits.require(named);
                    return LoadedProject.fresh(named);
                },
                windows::show);
    }

    /** The cards come at once, and their pictures when they have been drawn. */
    private void showTemplates() {
        for (String name : Templates.names()) {
            var picture = new StackPane();
            picture.setPrefSize(CARD_WIDTH + 8, CARD_HEIGHT + 8);
            var card = new Button(Words.capitalised(name.replace('-', ' ')), picture);
            card.setId("template-" + name);
            card.getStyleClass().add("template-card");
            card.setOnAction(event -> start(Templates.named(name)));
            templates.getChildren().add(card);
            ForkJoinPool.commonPool().execute(() -> {
                Design design = Templates.named(name);
                Box canvas = design.panel().canvas();
                Node thumbnail = PixelImages.thumbnail(
                        new Renderer(design, new AssetCache()), design.screens().get(0), CARD_WIDTH, CARD_HEIGHT);
                Platform.runLater(() -> {
                    picture.getChildren().add(thumbnail);
                    card.setText(card.getText() + ", " + canvas.width() + "×" + canvas.height());
                });
            });
        }
    }

    private Node link(Path file) {
        var link = new Hyperlink(ProjectFile.nameOf(file));
        link.setMnemonicParsing(false);
        Widgets.explained(link, file.toString());
        link.setOnAction(event -> open(file));
        link.setMinWidth(Region.USE_PREF_SIZE);
        Label folder = Widgets.label(String.valueOf(file.getParent()), Styles.TEXT_SUBTLE);
        folder.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        var row = new HBox(link, folder);
        row.getStyleClass().add("asset-row");
        return row;
    }

    private void showRecovered() {
        Recovery recovery = windows.recovery();
        recovered.getChildren().remove(1, recovered.getChildren().size());
        for (Recovery.RecoveredWork entry : recovery.abandoned()) {
            var restore = new Button("Restore");
            restore.getStyleClass().add(Styles.ACCENT);
            restore.setOnAction(
                    event -> jobs.run("Restoring", () -> LoadedProject.recovered(recovery, entry), windows::show));
            var discard = new Button("Discard");
            discard.setOnAction(event -> dialogs.choose(
                            "Discard the unsaved work on " + entry.name() + "?", "This cannot be undone.", "Discard")
                    .ifPresent(answer -> {
                        recovery.discard(entry.id());
                        showRecovered();
                    }));
            var row = new HBox(
                    new Label(entry.name()),
                    Widgets.label(entry.when(), Styles.TEXT_MUTED),
                    Widgets.spacer(),
                    restore,
                    discard);
            row.getStyleClass().add("asset-row");
            recovered.getChildren().add(row);
        }
        Widgets.show(recovered, recovered.getChildren().size() > 1);
    }
}
