package dev.oledsmith.studio.view;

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
import dev.oledsmith.studio.model.FilePicker;
import dev.oledsmith.studio.model.Jobs;
import dev.oledsmith.studio.model.Notice;
import dev.oledsmith.studio.model.Opened;
import dev.oledsmith.studio.model.Recovery;
import dev.oledsmith.studio.ui.Dialogs;
import dev.oledsmith.studio.ui.PanelPicker;
import dev.oledsmith.studio.ui.PixelImages;
import dev.oledsmith.studio.ui.Theme;
import dev.oledsmith.studio.ui.Widgets;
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

    private final Desktop desktop;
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

    public StartWindow(Desktop desktop) {
        this.desktop = desktop;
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
        FilePicker files = desktop.filePicker(stage);
        open.setOnAction(
                event -> files.open("Open Project", FilePicker.Filter.PROJECTS).ifPresent(this::open));
        stage.getScene().getAccelerators().put(KeyCombination.valueOf("Shortcut+O"), open::fire);
        stage.getScene().getAccelerators().put(KeyCombination.valueOf("Shortcut+W"), stage::hide);
        stage.getScene().getAccelerators().put(KeyCombination.valueOf("Shortcut+Q"), desktop::quit);

        showTemplates();
        desktop.settings().recentFiles().stream()
                .filter(Files::exists)
                .forEach(file -> recent.getChildren().add(link(file)));
        Widgets.show(recent, recent.getChildren().size() > 1);
        showRecovered();
    }

    public Stage stage() {
        return stage;
    }

    public void open(Path file) {
        desktop.open(file, jobs, dialogs, desktop::show);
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
                    return Opened.fresh(named);
                },
                desktop::show);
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
        Recovery recovery = desktop.recovery();
        recovered.getChildren().remove(1, recovered.getChildren().size());
        for (Recovery.Entry entry : recovery.abandoned()) {
            var restore = new Button("Restore");
            restore.getStyleClass().add(Styles.ACCENT);
            restore.setOnAction(event -> jobs.run("Restoring", () -> Opened.recovered(recovery, entry), desktop::show));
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
