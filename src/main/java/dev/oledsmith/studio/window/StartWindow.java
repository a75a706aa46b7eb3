package dev.oledsmith.studio.window;

import atlantafx.base.theme.Styles;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.Limits;
import dev.oledsmith.design.file.ProjectFile;
import dev.oledsmith.design.file.Templates;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.studio.document.FilePicker;
import dev.oledsmith.studio.document.Jobs;
import dev.oledsmith.studio.document.LatestTask;
import dev.oledsmith.studio.document.LoadedProject;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.document.Recovery;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.FirstFrame;
import dev.oledsmith.studio.widgets.PanelPicker;
import dev.oledsmith.studio.widgets.Theme;
import dev.oledsmith.studio.widgets.Widgets;
import dev.oledsmith.studio.widgets.WindowPlacement;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** The first window: a new project, templates, recent files, and work that a crash left behind. */
public final class StartWindow {
    private static final String UNTITLED = "untitled";
    private static final int WIDTH = 1090;
    private static final int HEIGHT = 580;
    private static final int SIDE_WIDTH = 340;
    private static final int LOGO_SIZE = 48;

    private final WindowManager windows;
    private final Stage stage = Theme.stage();
    private final Dialogs dialogs = new Dialogs(stage);
    private final Jobs jobs = new Jobs(Platform::runLater, this::report);

    private final TemplateGallery templates = new TemplateGallery(name -> start(() -> Templates.named(name)));
    private final VBox side = new VBox();
    private final VBox recovered = new VBox(Widgets.label("Unsaved work", "section-title"));
    private final VBox main = new VBox(recovered, Widgets.label("Templates", "section-title"), templates);
    private final Label failure = Widgets.label("", "failure");
    private final VBox footer = new VBox(failure);
    private final BorderPane root = new BorderPane(main, null, null, footer, side);
    private String typedName = UNTITLED;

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

    public StartWindow(WindowManager windows) {
        this.windows = windows;
        root.getStyleClass().add("start");
        side.getStyleClass().add("start-side");
        side.setPrefWidth(SIDE_WIDTH);
        side.getChildren().add(heading());
        main.getStyleClass().add("start-main");
        recovered.getStyleClass().add("recovered");
        Widgets.show(recovered, false);
        failure.setId("failure");
        failure.setWrapText(true);
        failure.setMaxWidth(Double.MAX_VALUE);
        failure.setMinHeight(Region.USE_PREF_SIZE);
        Widgets.show(failure, false);
        FirstFrame.after(root, this::addForm);
        stage.setScene(Theme.scene(root));
        stage.setTitle("Oledsmith");
        stage.setMinWidth(WIDTH);
        stage.setMinHeight(HEIGHT);
        WindowPlacement.centred(stage, WIDTH, HEIGHT);
    }

    private static Node heading() {
        var logo = new ImageView(Theme.logo(8));
        logo.setFitWidth(LOGO_SIZE);
        logo.setFitHeight(LOGO_SIZE);
        logo.setAccessibleText("Oledsmith's logo");
        Label promise = Widgets.label("What you draw is what the glass shows.", Styles.TEXT_MUTED);
        promise.setWrapText(true);
        var heading = new HBox(12, logo, new VBox(Widgets.label("Oledsmith", Styles.TITLE_3), promise));
        heading.setAlignment(Pos.CENTER_LEFT);
        return heading;
    }

    /** These controls are slow to style, so they come after the templates are on the screen. */
    private void addForm() {
        templates.drawPictures();
        side.getChildren().add(Widgets.load("start-form", this));
        projectName.textProperty().subscribe(text -> typedName = text.strip());
        projectName.requestFocus();
        var scroller = new ScrollPane();
        root.setCenter(scroller);
        scroller.setContent(main);
        scroller.setFitToWidth(true);
        footer.getChildren().add(new JobIndicator(jobs));

        Label about = Widgets.label("", Styles.TEXT_MUTED);
        about.setWrapText(true);
        var picker = new PanelPicker(profile -> about.setText(profile.name()), unusable -> report(Notice.of(unusable)));
        picker.setMaxWidth(Double.MAX_VALUE);
        about.setText(picker.current().name());
        panelSlot.getChildren().addAll(picker, about);
        create.setOnAction(event -> {
            Design blank = Design.blank(UNTITLED, PanelSetup.of(picker.current()));
            start(() -> blank);
        });
        FilePicker files = windows.filePicker(stage);
        open.setOnAction(event ->
                files.open("Open Project", FilePicker.FileType.PROJECTS).ifPresent(this::open));
        stage.getScene().getAccelerators().put(KeyCombination.valueOf("Shortcut+O"), open::fire);
        stage.getScene().getAccelerators().put(KeyCombination.valueOf("Shortcut+W"), stage::hide);
        stage.getScene().getAccelerators().put(KeyCombination.valueOf("Shortcut+Q"), windows::quit);

        // A recent file may be on a share that takes long to answer.
        List<Path> recentFiles = windows.settings().recentFiles();
        new LatestTask<>(Platform::runLater, this::showRecent)
                .submit(() -> recentFiles.stream().filter(Files::exists).toList());
        findRecovered();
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

    private void start(Supplier<Design> source) {
        String typed = typedName;
        jobs.run(
                "Creating",
                () -> {
                    Design design = source.get();
                    Design named = typed.isEmpty() || typed.equals(UNTITLED) ? design : design.withName(typed);
                    Limits.require(named);
                    return LoadedProject.fresh(named);
                },
                windows::show);
    }

    private void showRecent(List<Path> files) {
        files.forEach(file -> recent.getChildren().add(link(file)));
        recent.setVisible(!files.isEmpty());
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

    private void findRecovered() {
        new LatestTask<>(Platform::runLater, this::showRecovered).submit(windows.recovery()::abandoned);
    }

    private void showRecovered(List<Recovery.RecoveredWork> entries) {
        Recovery recovery = windows.recovery();
        recovered.getChildren().remove(1, recovered.getChildren().size());
        for (Recovery.RecoveredWork entry : entries) {
            var restore = new Button("Restore");
            restore.getStyleClass().add(Styles.ACCENT);
            restore.setOnAction(
                    event -> jobs.run("Restoring", () -> LoadedProject.recovered(recovery, entry), windows::show));
            var discard = new Button("Discard");
            discard.setOnAction(event -> dialogs.choose(
                            "Discard the unsaved work on " + entry.name() + "?", "This cannot be undone.", "Discard")
                    .ifPresent(answer -> {
                        recovery.discard(entry.id());
                        findRecovered();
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
