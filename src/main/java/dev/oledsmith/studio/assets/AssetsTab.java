package dev.oledsmith.studio.assets;

import atlantafx.base.theme.Styles;
import dev.oledsmith.design.Design;
import dev.oledsmith.design.FontAsset;
import dev.oledsmith.design.edit.AssetEdits;
import dev.oledsmith.design.edit.Uses;
import dev.oledsmith.design.element.Drawable;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Instance;
import dev.oledsmith.design.element.Picture;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.io.Words;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ContextMenus;
import dev.oledsmith.studio.actions.PaneActions;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Prompts;
import dev.oledsmith.studio.document.Services;
import dev.oledsmith.studio.entry.EditingStyles;
import dev.oledsmith.studio.entry.UsedByButton;
import dev.oledsmith.studio.fonts.FontJobs;
import dev.oledsmith.studio.widgets.ListRows;
import dev.oledsmith.studio.widgets.PixelImages;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableBooleanValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;

/** The project's components, images and fonts, with what can be done to the selected one. */
public final class AssetsTab {
    private static final int PREVIEW_WIDTH = 128;
    private static final int PREVIEW_HEIGHT = 24;

    private final Editor editor;

    private final Prompts prompts;
    private final Parent root;

    private final UsedByButton usedBy;
    private Map<Reference, Long> uses = Map.of();

    @FXML
    private ListView<Reference> assets;

    @FXML
    private HBox buttons;

    @FXML
    private Button importImage;

    @FXML
    private Button importFont;

    @FXML
    private Button place;

    @FXML
    private Button rename;

    @FXML
    private Button relink;

    @FXML
    private Button glyphs;

    @FXML
    private Button remove;

    public AssetsTab(
            Editor editor,
            Services services,
            Importer importer,
            FontJobs fonts,
            Consumer<String> editGlyphs,
            ObservableBooleanValue watched) {
        this.editor = editor;

        this.prompts = services.prompts();
        this.root = Widgets.load("assets", this);
        this.usedBy = new UsedByButton(
                editor, () -> Optional.ofNullable(assets.getSelectionModel().getSelectedItem()));
        usedBy.setId("asset-uses");
        EditingStyles.apply(root);
        buttons.getChildren().add(buttons.getChildren().indexOf(place), usedBy);
        assets.setCellFactory(list -> Widgets.cell(Reference::toString, this::row));
        importImage.setOnAction(event -> importer.chooseImage());
        importFont.setOnAction(event -> fonts.choose());
        onSelected(place, this::place);
        onSelected(
                rename,
                asset -> prompts.text("New name for " + asset, asset.name())
                        .ifPresent(name ->
                                editor.apply("Rename", state -> AssetEdits.rename(state, asset, name.strip()))));
        onSelected(relink, importer::relink);
        onSelected(glyphs, asset -> editGlyphs.accept(asset.name()));
        onSelected(
                remove,
                asset -> editor.apply("Remove " + Words.id(asset.target()), state -> AssetEdits.remove(state, asset)));
        assets.getSelectionModel().selectedItemProperty().addListener((property, before, after) -> enableButtons());
        ListRows.onOpen(assets, place::fire);
        PaneActions.install(root, action("delete", remove), action("rename", rename));
        ContextMenus.install(assets, event -> menu());
        Runnable update = () -> {
            if (watched.get()) {
                update();
            }
        };
        watched.addListener((property, before, after) -> update.run());
        editor.onDesignOrReadingsChanged(update);
    }

    public Parent root() {
        return root;
    }

    private void update() {
        Design design = editor.design();
        Reference selected = assets.getSelectionModel().getSelectedItem();
        uses = Uses.counts(design);
        assets.getItems()
                .setAll(Stream.of(Reference.AssetType.COMPONENT, Reference.AssetType.IMAGE, Reference.AssetType.FONT)
                        .flatMap(target -> design.names(target).stream().map(name -> new Reference(target, name)))
                        .filter(asset -> design.definition(asset).isPresent())
                        .toList());
        assets.getSelectionModel().select(assets.getItems().indexOf(selected));
        enableButtons();
    }

    /** The list has selected the row under a right click by now. */
    private List<MenuItem> menu() {
        Reference asset = assets.getSelectionModel().getSelectedItem();
        List<MenuItem> items = new ArrayList<>();
        if (asset != null) {
            var places = new Menu(usedBy.getText());
            places.getItems().setAll(UsedByButton.items(editor, asset));
            places.setDisable(places.getItems().isEmpty());
            Stream.of(place, rename, relink, glyphs, remove)
                    .filter(button -> !button.isDisabled())
                    .map(AssetsTab::item)
                    .forEach(items::add);
            items.addAll(List.of(places, new SeparatorMenuItem()));
        }
        items.addAll(List.of(item(importImage), item(importFont)));
        return items;
    }

    private static MenuItem item(Button button) {
        return ContextMenus.item(action(button.getId(), button));
    }

    private static Action action(String id, Button button) {
        return Action.of(id, button.getText(), button::fire).when(() -> !button.isDisabled());
    }

    private void enableButtons() {
        Reference asset = assets.getSelectionModel().getSelectedItem();
        usedBy.setCount(asset == null ? 0 : uses.getOrDefault(asset, 0L));
        usedBy.setVisible(asset != null);
        Stream.of(place, rename, remove).forEach(button -> button.setDisable(asset == null));
        relink.setDisable(asset == null || asset.target() == Reference.AssetType.COMPONENT);
        glyphs.setDisable(asset == null || asset.target() != Reference.AssetType.FONT);
    }

    private void onSelected(Button button, Consumer<Reference> action) {
        button.setOnAction(
                event -> Optional.ofNullable(assets.getSelectionModel().getSelectedItem())
                        .ifPresent(action));
    }

    private void place(Reference asset) {
        editor.apply("Place " + Words.id(asset.target()), state -> state.adding(sample(asset)));
    }

    /** Returns an element that shows the asset. */
    private static Drawable sample(Reference asset) {
        return switch (asset.target()) {
            case IMAGE -> Picture.of(asset.name(), 0, 0);
            case COMPONENT -> new Instance(0, 0, asset.name());
            default -> Text.of("Text 123", asset.name(), 0, 0);
        };
    }

    private Node row(Reference asset) {
        Renderer renderer = editor.renderer();
        Drawable sample = sample(asset);
        Box bounds = sample.bounds(renderer);
        Box window = new Box(bounds.x(), bounds.y(), Math.min(bounds.width(), 256), Math.min(bounds.height(), 128));
        var preview = new StackPane(PixelImages.view(
                renderer.render(List.of(new Element(sample)), window).toBitmap(), PREVIEW_WIDTH, PREVIEW_HEIGHT, 2));
        preview.setMinWidth(PREVIEW_WIDTH + 8);
        Object definition =
                editor.design().definition(asset).map(Object.class::cast).orElse(asset);
        boolean missing = definition instanceof FontAsset font
                ? renderer.assets().font(font.origin()).failure().isPresent()
                : asset.target() == Reference.AssetType.IMAGE && !renderer.hasImage(asset.name());
        String detail = definition instanceof FontAsset font
                ? font.origin().description()
                : bounds.width() + "×" + bounds.height();
        var row = new HBox(
                preview,
                new Label(asset.name()),
                missing
                        ? Widgets.label("cannot be loaded; relink it", Styles.DANGER)
                        : Widgets.label(
                                Words.id(asset.target()) + ", " + detail + ", "
                                        + Words.counted(uses.getOrDefault(asset, 0L), "use"),
                                Styles.TEXT_MUTED));
        row.getStyleClass().add("asset-row");
        return row;
    }
}
