package dev.oledsmith.studio.icons;

import atlantafx.base.theme.Styles;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.studio.document.FilePicker;
import dev.oledsmith.studio.document.Jobs;
import dev.oledsmith.studio.document.LatestTask;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.document.Services;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.studio.widgets.Widgets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.TilePane;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Finds an icon by name, and shows it as the pixels that it will be. The user's packs are added and removed here too. */
public final class IconDialog {
    private static final int MOST_SHOWN = 144;
    private static final int TILE = 48;
    private static final int SMALLEST = 8;
    private static final int USUAL = 16;
    private static final int LARGEST = 128;
    private static final String SIZE_SETTING = "icons.size";

    private final Services services;
    private final BiConsumer<String, Bitmap> receiver;
    private final IconPackStore store;
    private final IconLibrary library;
    private final LatestTask<IconLibrary.IconResults> searcher;
    private final Jobs jobs;
    private final Dialog<Runnable> dialog;

    @FXML
    private TextField iconSearch;

    @FXML
    private ComboBox<String> iconSet;

    @FXML
    private ComboBox<Integer> iconSize;

    @FXML
    private TilePane iconTiles;

    @FXML
    private Label iconNote;

    @FXML
    private Label iconFailure;

    @FXML
    private Button addPackFile;

    @FXML
    private Button addPackFolder;

    @FXML
    private Button removePack;

    /** @param receiver gets the chosen icon's name and pixels */
    public IconDialog(Services services, Dialogs dialogs, BiConsumer<String, Bitmap> receiver) {
        this.services = services;
        this.receiver = receiver;
        store = new IconPackStore(services.settings().folder());
        library = new IconLibrary(store);
        searcher = new LatestTask<>(services.ui(), this::show);
        jobs = new Jobs(services.ui(), this::showFailure);
        dialog = dialogs.prepared(new Dialog<>(), "Icon");
        dialog.getDialogPane().setContent(Widgets.load("icons", this));
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CANCEL);
        dialog.setResultConverter(button -> null);
    }

    public void ask() {
        setUpSizes();
        setUpPacks();
        iconSearch.textProperty().addListener((property, before, after) -> search());
        // The tiles may still be those of the letter before.
        iconSearch.setOnAction(event -> library.search(iconSearch.getText(), iconSet.getValue(), iconSize.getValue(), 1)
                .icons()
                .forEach(this::choose));
        dialog.setOnShown(event -> Platform.runLater(iconSearch::requestFocus));
        search();
        Optional<Runnable> chosen = dialog.showAndWait();
        jobs.cancel();
        chosen.ifPresent(Runnable::run);
    }

    private void setUpSizes() {
        iconSize.getItems().setAll(SMALLEST, 12, 16, 20, 24, 32, 48);
        iconSize.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable Integer size) {
                return size + " px";
            }

            @Override
            public Integer fromString(String typed) {
                String digits = typed.replace("px", "").strip();
                return digits.matches("\\d{1,5}") ? inRange(Integer.parseInt(digits)) : iconSize.getValue();
            }
        });
        iconSize.setValue(inRange((int) services.settings().number(SIZE_SETTING, USUAL)));
        iconSize.valueProperty().addListener((property, before, size) -> {
            services.settings().setNumber(SIZE_SETTING, size);
            services.settings().save();
            search();
        });
        iconSize.setOnHidden(event -> iconSearch.requestFocus());
    }

    private void setUpPacks() {
        showSet(IconLibrary.ALL);
        iconSet.setOnHidden(event -> iconSearch.requestFocus());
        iconSet.valueProperty().addListener((property, before, set) -> {
            // It has no value while its list is being replaced.
            if (set != null) {
                iconTiles.getChildren().clear();
                iconNote.setText("Drawing…");
                search();
            }
        });
        addPackFile.setOnAction(event -> services.files()
                .open("Add Icon Pack", FilePicker.FileType.ICONS)
                .ifPresent(this::add));
        addPackFolder.setOnAction(
                event -> services.files().folder("Add Folder of SVGs").ifPresent(this::add));
        removePack.setOnAction(event -> remove(iconSet.getValue()));
    }

    private void add(Path source) {
        iconNote.setText("Reading " + source.getFileName() + "…");
        jobs.run(
                "Reading icons",
                () -> IconPackStore.read(source),
                read -> named(read).ifPresentOrElse(this::keep, this::search));
    }

    private Optional<IconPackStore.NewPack> named(IconPackStore.NewPack added) {
        String name = added.pack().name();
        if (!store.wouldReplace(added)) {
            return Optional.of(added);
        }
        return services.prompts()
                .choose(
                        "There is a pack called " + name + " already.",
                        "Projects keep their icons either way.",
                        "Replace",
                        "Keep Both")
                .map(answer -> answer.equals("Replace")
                        ? added
                        : added.withName(Words.unique(name, "-", store.names()::contains)));
    }

    private void keep(IconPackStore.NewPack added) {
        change(added.pack().name(), () -> store.keep(added));
    }

    private void remove(String pack) {
        services.prompts()
                .choose("Remove the pack " + pack + "?", "Projects keep the icons that they use.", "Remove")
                .ifPresent(answer -> change(pack, () -> store.remove(pack)));
    }

    private void change(String pack, Runnable writing) {
        jobs.run(
                "Changing icon packs",
                () -> {
                    writing.run();
                    library.forget(pack);
                    return store.names().contains(pack) ? pack : IconLibrary.ALL;
                },
                set -> {
                    showSet(set);
                    iconSearch.requestFocus();
                    search();
                });
    }

    private void showSet(String name) {
        iconSet.getItems().setAll(library.setNames());
        iconSet.setValue(name);
    }

    private void search() {
        String words = iconSearch.getText();
        String set = iconSet.getValue();
        int size = iconSize.getValue();
        Widgets.show(iconFailure, false);
        removePack.setDisable(!store.names().contains(set));
        searcher.submit(() -> library.search(words, set, size, MOST_SHOWN));
    }

    private void show(IconLibrary.IconResults results) {
        iconTiles.getChildren().setAll(results.icons().stream().map(this::tile).toList());
        results.failures().stream().findFirst().ifPresent(failure -> showFailure(Notice.of(failure)));
        int size = iconSize.getValue();
        boolean otherSizes =
                results.icons().stream().anyMatch(icon -> icon.pixels().height() % size != 0);
        String hint = otherSizes ? "Pixel art keeps its own size." : "Enter places the first.";
        iconNote.setText(results.icons().isEmpty() ? "Nothing has that name at this size." : hint);
    }

    private void showFailure(Notice failure) {
        iconNote.setText("");
        iconFailure.setText(failure.text());
        Widgets.show(iconFailure, true);
    }

    private Node tile(IconLibrary.DrawnIcon icon) {
        Bitmap pixels = icon.pixels();
        var tile = new Button(null, PixelImages.view(pixels, TILE, TILE, 4));
        tile.setAccessibleText(icon.name());
        tile.setTooltip(new Tooltip(icon.name() + "\n" + icon.set() + ", " + pixels.width() + "x" + pixels.height()));
        tile.getStyleClass().add(Styles.FLAT);
        tile.setOnAction(event -> choose(icon));
        return tile;
    }

    private void choose(IconLibrary.DrawnIcon icon) {
        dialog.setResult(() -> receiver.accept(icon.name(), icon.pixels()));
    }

    private static int inRange(int size) {
        return Math.max(SMALLEST, Math.min(LARGEST, size));
    }
}
