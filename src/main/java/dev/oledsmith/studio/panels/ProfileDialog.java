package dev.oledsmith.studio.panels;

import atlantafx.base.theme.Styles;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.link.diagnosis.TestPattern;
import dev.oledsmith.panel.Glass;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.ProfileDraft;
import dev.oledsmith.panel.Supply;
import dev.oledsmith.panel.controller.ChipSetting;
import dev.oledsmith.panel.controller.InitSequence;
import dev.oledsmith.panel.controller.RamLayout;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.document.Services;
import dev.oledsmith.studio.panels.DraftControls.Stepping;
import dev.oledsmith.studio.widgets.Dialogs;
import dev.oledsmith.studio.widgets.GlassView;
import dev.oledsmith.studio.widgets.PanelPicker;
import dev.oledsmith.studio.widgets.Widgets;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextArea;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;

/** The form for a panel profile of one's own. A linked module shows the border pattern as each change drives it. */
public final class ProfileDialog {
    private static final List<Glass.Colour> COLOURS = List.of(
            new Glass.Colour("white", 0.29, 0.31),
            new Glass.Colour("blue", 0.16, 0.26),
            new Glass.Colour("yellow", 0.47, 0.49),
            new Glass.Colour("yellow-green", 0.39, 0.52),
            new Glass.Colour("green", 0.29, 0.6),
            new Glass.Colour("red", 0.66, 0.33));
    private static final List<Integer> COM_PINS = List.of(0x02, 0x12, 0x22, 0x32);

    private final Editor editor;
    private final Services services;
    private final ProfileForm form;
    private final DraftControls controls;
    private final GlassView glass = new GlassView("What the module should show");

    @FXML
    private HBox start;

    @FXML
    private Button fromCapture;

    @FXML
    private GridPane fields;

    @FXML
    private StackPane preview;

    @FXML
    private Label caption;

    @FXML
    private Label linkNote;

    @FXML
    private Button mirror;

    @FXML
    private Button upsideDown;

    @FXML
    private Label initLabel;

    @FXML
    private TextArea init;

    @FXML
    private Label problem;

    public ProfileDialog(Editor editor, Services services) {
        this.editor = editor;
        this.services = services;
        this.form = new ProfileForm(editor, services);
        this.controls = new DraftControls(form);
    }

    /**
     * @param port the live link's, or empty
     * @param showsPattern makes the link show the border pattern while it is set
     */
    public void show(Dialogs dialogs, String port, BooleanProperty showsPattern) {
        Parent body = Widgets.load("profile", this);
        linkNote.setText(
                port.isEmpty()
                        ? "No module is linked. Choose a port in the Live menu first, and the module shows the pattern as you change the numbers."
                        : "The module shows the pattern. Change the numbers until its whole border is on the glass, and the F reads right.");
        problem.textProperty().bind(form.problem());
        preview.getChildren().add(glass);
        addStarts();
        addNames();
        addPlacement();
        addLook();
        controls.follow(draft -> showPicture());
        addInit();
        mirror.setOnAction(event -> controls.change(
                editor.design().panel().rotation().swapsAxes() ? ProfileDraft::upsideDown : ProfileDraft::mirrored));
        upsideDown.setOnAction(event -> controls.change(
                editor.design().panel().rotation().swapsAxes() ? ProfileDraft::mirrored : ProfileDraft::upsideDown));
        controls.change(draft -> draft);

        Dialog<ButtonType> dialog = dialogs.prepared(new Dialog<>(), "My Own Panel");
        var save = new ButtonType("Save and Use", ButtonBar.ButtonData.OK_DONE);
        DialogPane pane = dialog.getDialogPane();
        pane.getStylesheets().add(Widgets.resource("panels/profile.css").toExternalForm());
        pane.setContent(body);
        pane.getButtonTypes().addAll(save, ButtonType.CANCEL);
        var saveButton = (Button) pane.lookupButton(save);
        // Enter tries a number on the module; it must not also save.
        saveButton.setDefaultButton(false);
        saveButton.getStyleClass().add(Styles.ACCENT);
        saveButton.addEventFilter(ActionEvent.ACTION, event -> {
            if (!controls.areValid() || !form.save()) {
                event.consume();
            }
        });
        showsPattern.set(true);
        dialog.showAndWait();
        form.close();
        showsPattern.set(false);
    }

    private void addStarts() {
        var picker = new PanelPicker(
                nearest -> {
                    form.startFrom(nearest);
                    controls.refresh();
                },
                unusable -> services.notices().accept(Notice.of(unusable)));
        picker.setId("profile-nearest");
        picker.show(editor.design().panel().profile());
        start.getChildren().add(1, Widgets.named(picker, "The panel to start from"));
        fromCapture.setOnAction(event -> {
            if (form.startFromCapture()) {
                picker.show(form.draft().profile());
            }
            controls.refresh();
        });
    }

    private void addNames() {
        var chip = new Label();
        chip.setId("profile-controller");
        controls.follow(draft -> chip.setText(
                draft.profile().controller() + (draft.profile().controller().isLcd() ? " (LCD)" : "")));
        row("Controller", "For another controller, start from a panel that has it", chip);
        row(
                "Id",
                "The name that projects and commands know it by",
                controls.text("id", draft -> draft.profile().id(), ProfileDraft::withId));
        row(
                "Name",
                "A description for lists",
                controls.text("name", draft -> draft.profile().name(), ProfileDraft::withName));
    }

    private void addPlacement() {
        Spinner<Integer> width = controls.number(
                "width",
                draft -> new Stepping(draft.profile().width(), 1, ram(draft).columns()),
                (draft, value) -> draft.withSize(value, draft.profile().height()));
        Spinner<Integer> height = controls.number(
                "height",
                draft -> new Stepping(
                        draft.profile().height(),
                        1,
                        ram(draft).rows(),
                        ram(draft).transposed() ? 8 : 1),
                (draft, value) -> draft.withSize(draft.profile().width(), value));
        row("Width", "In pixels, when the panel is upright", width);
        row("Height", "In pixels, when the panel is upright", height);
        row(
                "First column",
                "The column of the controller's RAM at the left edge",
                controls.number(
                        "column",
                        draft -> new Stepping(draft.profile().wiring().columnOffset(), 0, draft.highestColumnOffset()),
                        ProfileDraft::withColumnOffset));
        row(
                "When flipped",
                "The first column when the controller turns the picture by 180°",
                controls.number(
                        "flipped",
                        draft -> {
                            int offset = draft.profile().wiring().flippedColumnOffset();
                            return ram(draft).transposed()
                                    ? new Stepping(offset, offset, offset)
                                    : new Stepping(offset, 0, draft.profile().spareColumns());
                        },
                        ProfileDraft::withFlippedColumnOffset));
        row(
                "First page",
                "The page of an SH1107's RAM at the top edge",
                controls.number(
                        "page",
                        draft -> new Stepping(
                                draft.profile().wiring().pageOffset(),
                                0,
                                draft.profile().sparePages()),
                        ProfileDraft::withPageOffset));
        // The steps past each end go round.
        row(
                "COM offset",
                "Moves the picture up and down; on an SH1107, sideways",
                controls.number(
                        "com-offset",
                        draft -> new Stepping(draft.comOffset(), -1, ram(draft).commons()),
                        ProfileDraft::withComOffset));
        ComboBox<Integer> pins = controls.choice(
                "com-pins",
                COM_PINS,
                ProfileDialog::rowOrder,
                draft -> draft.profile().wiring().comPins(),
                ProfileDraft::withComPins);
        controls.follow(
                draft -> pins.setDisable(!draft.profile().controller().family().has(ChipSetting.COM_PINS)));
        row("Row order", "How the rows are wired to the controller: the argument of command DA", pins);
    }

    private void addLook() {
        row(
                "Contrast",
                "An OLED's brightness, or an LCD's drive voltage",
                controls.number(
                        "contrast",
                        draft -> new Stepping(
                                draft.init().contrast(), 0, draft.init().highestContrast()),
                        ProfileDraft::withContrast));
        row(
                "Colour",
                "Of an OLED's pixels, or of an LCD's backlight; for the preview",
                controls.choice(
                        "colour",
                        COLOURS,
                        Glass.Colour::name,
                        draft -> draft.profile().glass().colour(),
                        ProfileDraft::withColour));
        row(
                "Pitch, mm",
                "From one pixel to the next, across; for the preview at actual size",
                controls.text(
                        "pitch",
                        draft -> String.valueOf(draft.profile().glass().pitch().width()),
                        (draft, typed) -> draft.withPitch(decimal(typed))));
    }

    private void addInit() {
        init.setId("profile-init");

        initLabel.setLabelFor(init);
        Widgets.named(init, "The init sequence, as hex bytes");
        controls.bindText(
                init,
                draft -> draft.init().toString(),
                (draft, hex) ->
                        draft.withInit(InitSequence.parse(draft.profile().controller(), hex)));
        controls.follow(draft -> initLabel.setText(
                "Init sequence, " + (draft.supply() == Supply.PUMP ? "on the charge pump" : "on external VCC")));
    }

    private void row(String name, String help, Control control) {
        var label = new Label(name);
        label.setLabelFor(control);
        control.setMaxWidth(Double.MAX_VALUE);
        control.setAccessibleText(name);
        fields.addRow(fields.getRowCount(), label, Widgets.explained(control, help));
    }

    private void showPicture() {
        PanelSetup setup = form.setup();
        Optional<Bitmap> captured = form.captured();
        caption.setText(captured.isPresent() ? "The capture, on this glass" : "The module should show this");
        glass.show(
                setup,
                captured.orElseGet(() -> TestPattern.BORDER.draw(setup.canvas(), 0)),
                setup.init().contrast());
    }

    private static RamLayout ram(ProfileDraft draft) {
        return draft.profile().controller().ram();
    }

    private static String rowOrder(int pins) {
        return ((pins & 0x10) != 0 ? "Alternating" : "In sequence") + ((pins & 0x20) != 0 ? ", sides swapped" : "");
    }

    private static double decimal(String typed) {
        String number = typed.strip().replace(',', '.');
        if (!number.matches("\\d{0,3}\\.?\\d{1,6}")) {
            throw new UserException(Words.quoted(typed) + " is not a length", "Write it like this: 0.23.");
        }
        return Double.parseDouble(number);
    }
}
