package dev.oledsmith.studio.fonts;

import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.studio.actions.Action;
import dev.oledsmith.studio.actions.ActionMenu;
import dev.oledsmith.studio.document.Document;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.widgets.Dialogs;
import java.util.List;
import java.util.Optional;
import javafx.stage.Window;

/** The Font menu. */
public final class FontActions {
    private final Editor editor;
    private final Document document;
    private final FontJobs fonts;
    private final Dialogs dialogs;
    private final Window owner;

    public FontActions(Editor editor, Document document, FontJobs fonts, Dialogs dialogs, Window owner) {
        this.editor = editor;
        this.document = document;
        this.fonts = fonts;
        this.dialogs = dialogs;
        this.owner = owner;
    }

    public ActionMenu menu() {

        return new ActionMenu(
                "F_ont",
                List.of(
                        List.of(
                                Action.of("import-font", "Import Font…", fonts::choose, "Shortcut+Shift+F"),
                                Action.of("add-installed-font", "Add Installed Font…", fonts::chooseInstalled),
                                Action.of(
                                        "new-font",
                                        "New Font…",
                                        () -> new NewFontDialog(editor, dialogs)
                                                .ask()
                                                .ifPresent(this::editGlyphs))),
                        List.of(
                                Action.of(
                                        "edit-glyphs",
                                        "Edit Glyphs…",
                                        () -> chosenFont().ifPresent(this::editGlyphs),
                                        "F4"),
                                Action.of(
                                        "font-options",
                                        "Font Options…",
                                        () -> chosenFont().ifPresent(fonts::changeOptions)),
                                Action.of(
                                        "export-font",
                                        "Export Font…",
                                        () -> chosenFont()
                                                .ifPresent(name -> new FontExportDialog(dialogs).ask(fonts, name))))));
    }

    /** Returns the selected text's font, or asks for one. */
    private Optional<String> chosenFont() {

        return editor.state()
                .only(Text.class)
                .map(Text::font)
                .filter(editor.design().names(Reference.AssetType.FONT)::contains)
                .or(() -> dialogs.pick("Font", editor.design().names(Reference.AssetType.FONT)));
    }

    public void editGlyphs(String fontName) {
        new GlyphWindow(editor, document, fonts, fontName).show(owner);
    }
}
