package dev.oledsmith.studio.images;

import atlantafx.base.theme.Styles;
import dev.oledsmith.design.ImageAsset;
import dev.oledsmith.design.Source;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.Setting;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.pixel.Clip;
import dev.oledsmith.studio.document.LatestTask;
import dev.oledsmith.studio.document.NumberInput;
import dev.oledsmith.studio.entry.EditingStyles;
import dev.oledsmith.studio.entry.NumberEntry;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.studio.widgets.Widgets;
import dev.oledsmith.value.Range;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.fxml.FXML;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** A picture's settings, with the source and the result side by side as they change. */
final class ConversionDialog {
    private static final int PREVIEW_WIDTH = 400;
    private static final int PREVIEW_HEIGHT = 200;
    private static final int TILE_WIDTH = 84;
    private static final int TILE_HEIGHT = 44;
    private static final Set<Setting> ON_SLIDERS =
            EnumSet.of(Setting.SIZE, Setting.BRIGHTNESS, Setting.CONTRAST, Setting.GAMMA, Setting.THRESHOLD);

    private final Dialog<ButtonType> dialog;
    private final List<Source> sources;
    private final ConversionModel model;
    private final ConversionPreviews pictures;
    private final CropView cropView = new CropView(area -> change(settings -> settings.setCrop(area)));
    private final LatestTask<Runnable> results = new LatestTask<>(Platform::runLater, Runnable::run);
    private final LatestTask<Runnable> thumbnails = new LatestTask<>(Platform::runLater, Runnable::run);
    private final List<Runnable> refreshers = new ArrayList<>();
    private final List<ToggleButton> tiles = new ArrayList<>();
    private Box shownArea = Box.EMPTY;
    private boolean refreshing;

    @FXML
    private StackPane source;

    @FXML
    private StackPane result;

    @FXML
    private Label note;

    @FXML
    private HBox dithers;

    @FXML
    private GridPane sliders;

    @FXML
    private GridPane fields;

    @FXML
    private HBox switches;

    /** The frames are the image's sources, decoded with no settings. */
    ConversionDialog(ImageAsset.Linked image, List<GreyImage> frames, Box panel, Dialogs dialogs) {
        this.sources = image.sources();
        this.model = new ConversionModel(
                image.conversion(),
                new Box(0, 0, frames.get(0).width(), frames.get(0).height()),
                panel);
        this.pictures = new ConversionPreviews(sources, frames);
        this.dialog = dialogs.prepared(
                new Dialog<>(), String.valueOf(sources.get(0).file().getFileName()));
        dialog.getDialogPane().setContent(EditingStyles.apply(Widgets.load("conversion", this)));
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        source.getChildren().add(cropView);
        Setting.DITHER.choices().forEach(this::addDither);
        addSizeSlider(panel);
        addSlider(Setting.BRIGHTNESS, new Range(-100, 100, 0));
        addSlider(Setting.CONTRAST, new Range(-100, 100, 0));
        addSlider(Setting.GAMMA, new Range(10, 400, 2));
        addSlider(Setting.THRESHOLD, new Range(0, 255, 0));
        Stream.of(Setting.values())
                .filter(setting -> setting != Setting.DITHER && !ON_SLIDERS.contains(setting))
                .forEach(this::addField);
    }

    Optional<ImageAsset.Linked> ask() {
        refresh();
        return dialog.showAndWait()
                .filter(ButtonType.OK::equals)
                .map(answer -> new ImageAsset.Linked(sources, model.conversion()));
    }

    private void addDither(String dither) {
        var tile = new ToggleButton(
                dither.equals("none")
                        ? "No dither"
                        : Words.capitalised(dither.replace("bayer", "Bayer ")
                                .replace("-st", "–St")
                                .replace('-', ' ')));
        tile.setId("dither-" + dither);
        tile.getStyleClass().add("dither-tile");
        tile.setOnAction(event -> set(Setting.DITHER, dither));
        refreshers.add(
                () -> tile.setSelected(model.conversion().get(Setting.DITHER).equals(dither)));
        tiles.add(tile);
        dithers.getChildren().add(tile);
    }

    private void addSizeSlider(Box panel) {
        Slider slider = slider(
                Setting.SIZE,
                1,
                Math.max(2 * panel.width(), model.size().width()),
                width -> change(settings -> settings.setWidth(width)));
        refreshers.add(() -> slider.setValue(model.size().width()));
        sliders.addRow(sliders.getRowCount(), new Label("Size, px"), slider, text(Setting.SIZE));
    }

    private void addSlider(Setting setting, Range range) {
        Slider slider = slider(setting, range.min(), range.max(), position -> set(setting, range.text(position)));
        refreshers.add(() -> {
            String value = model.conversion().get(setting);
            if (!value.equals("auto")) {
                slider.setValue(
                        new BigDecimal(value).movePointRight(range.decimals()).doubleValue());
            }
        });
        var label = new Label(setting.label());
        TextField field = text(setting);
        NumberEntry.install(field, () -> range, unused -> {}, () -> {}).scrubbedBy(label);
        sliders.addRow(sliders.getRowCount(), label, slider, field);
    }

    private Slider slider(Setting setting, int min, int max, IntConsumer moved) {
        Slider slider = Widgets.named(new Slider(min, max, min), setting.label());
        slider.setId("slider-" + Words.id(setting));
        slider.setBlockIncrement(1);
        GridPane.setHgrow(slider, Priority.ALWAYS);
        slider.valueProperty()
                .addListener((property, before, position) -> moved.accept((int) Math.round(position.doubleValue())));
        return slider;
    }

    private void addField(Setting setting) {
        if (setting.form().isEmpty()) {
            CheckBox box = described(new CheckBox(setting.label()), setting);
            box.setOnAction(event -> set(setting, Boolean.toString(box.isSelected())));
            refreshers.add(() -> box.setSelected(model.conversion().get(setting).equals("true")));
            switches.getChildren().add(box);
            return;
        }
        Control input = setting.choices().isEmpty() ? text(setting) : picker(setting);
        input.setPrefWidth(fields.getChildren().size() % 4 == 0 ? 140 : 104);
        var label = new Label(setting.label());
        label.setMinWidth(Region.USE_PREF_SIZE);
        fields.addRow(fields.getChildren().size() / 4, label, input);
    }

    private Control picker(Setting setting) {
        ComboBox<String> box = described(new ComboBox<>(FXCollections.observableArrayList(setting.choices())), setting);
        box.setConverter(
                Widgets.converter(choice -> setting == Setting.ROTATE ? choice + "°" : Words.capitalised(choice)));
        box.setOnAction(event -> set(setting, box.getValue()));
        refreshers.add(() -> box.setValue(model.conversion().get(setting)));
        return box;
    }

    private TextField text(Setting setting) {
        TextField field = described(new TextField(), setting);
        field.setPrefColumnCount(5);
        field.setPromptText(setting.form());
        field.textProperty()
                .addListener(
                        (property, before, typed) -> change(settings -> settings.set(setting, worked(setting, typed))));
        // What is being typed is left alone, as long as it means what the model holds.
        refreshers.add(() -> {
            if (!field.isFocused() || !means(setting, field.getText())) {
                field.setText(model.conversion().get(setting));
            }
        });
        return field;
    }

    private boolean means(Setting setting, String typed) {
        try {
            return model.conversion().with(setting, worked(setting, typed)).equals(model.conversion());
        } catch (UserException e) {
            return false;
        }
    }

    private static String worked(Setting setting, String typed) {
        boolean isSum = setting.form().contains("..") && typed.matches(".*\\d\\s*[-+*/].*");
        return isSum ? NumberInput.worked(typed, setting == Setting.GAMMA ? 2 : 0) : typed;
    }

    private static <C extends Control> C described(C control, Setting setting) {
        Widgets.explained(Widgets.named(control, setting.label()), setting.help())
                .setId("setting-" + Words.id(setting));
        return control;
    }

    private void set(Setting setting, String value) {
        change(settings -> settings.set(setting, value));
    }

    private void change(Consumer<ConversionModel> change) {
        if (refreshing) {
            return;
        }
        try {
            change.accept(model);
            refresh();
        } catch (UserException e) {
            results.submit(() -> () -> report(String.valueOf(e.getMessage()), false));
        }
    }

    private void refresh() {
        refreshing = true;
        refreshers.forEach(Runnable::run);
        refreshing = false;
        Box whole = model.whole();
        if (!whole.equals(shownArea)) {
            shownArea = whole;
            double zoom = Math.min((double) PREVIEW_WIDTH / whole.width(), (double) PREVIEW_HEIGHT / whole.height());
            int width = (int) Math.max(1, whole.width() * zoom);
            int height = (int) Math.max(1, whole.height() * zoom);
            cropView.showPicture(PixelImages.image(pictures.source(width, height, zoom), width, height), whole, zoom);
        }
        cropView.showCrop(model.crop());
        Conversion conversion = model.conversion();
        Box crop = model.crop();
        results.submit(() -> converted(conversion, crop));
    }

    private Runnable converted(Conversion conversion, Box crop) {
        try {
            Clip clip = pictures.result(conversion);
            thumbnails.submit(() -> thumbnails(pictures.dithers(conversion)));
            return () -> {
                result.getChildren().setAll(PixelImages.view(clip.first(), PREVIEW_WIDTH, PREVIEW_HEIGHT, 24));
                String frames =
                        clip.isAnimated() ? ", " + Words.counted(clip.frames().size(), "frame") : "";
                report(
                        crop.width() + " × " + crop.height() + " becomes "
                                + clip.first().width() + " × " + clip.first().height() + " px" + frames + ".",
                        true);
            };
        } catch (UserException e) {
            return () -> report(String.valueOf(e.getMessage()), false);
        }
    }

    /** A dither cannot be judged shrunk, so a large picture shows only its middle. */
    private Runnable thumbnails(List<Bitmap> dithered) {
        return () -> {
            for (int i = 0; i < tiles.size(); i++) {
                Bitmap all = dithered.get(i);
                var middle = new Box(
                        (all.width() - TILE_WIDTH) / 2, (all.height() - TILE_HEIGHT) / 2, TILE_WIDTH, TILE_HEIGHT);
                tiles.get(i)
                        .setGraphic(PixelImages.view(
                                all.cropped(middle.intersection(all.bounds())), TILE_WIDTH, TILE_HEIGHT, 4));
            }
        };
    }

    private void report(String text, boolean usable) {
        note.setText(text);
        note.getStyleClass().setAll("label", usable ? Styles.TEXT_MUTED : Styles.DANGER);
        dialog.getDialogPane().lookupButton(ButtonType.OK).setDisable(!usable);
    }
}
