package dev.oledsmith.export.c;

import dev.oledsmith.pixel.Box;
import dev.oledsmith.program.DrawMenu;
import dev.oledsmith.program.DrawText;
import dev.oledsmith.runtime.FlatScreen.LiveOp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints a menu for oledsmith_menu.h: its two texts, which all slots share, and a table that describes it. */
public record MenuPrinter(RuntimeBuild build, LiveOp live, DrawMenu menu, OpInputs inputs) {
    private static final int BOX_PLACES = 4;
    private static final int PLACES = 9;

    /** Returns how many parts it is taken in: the cursor, the thumb, and two texts for each slot. */
    public static int parts(DrawMenu menu) {
        return 2 + 2 * menu.slots();
    }

    /** Returns the texts that can show in its first and its last slot, which bound what the runtime must hold. */
    static Stream<LiveOp> outerTexts(LiveOp live, DrawMenu menu) {
        return menu.texts().stream()
                .filter(text -> !text.reach().isEmpty())
                .flatMap(text -> Stream.of(text, text.moved(0, menu.list().height() - menu.pitch())))
                .map(text -> inSlot(live, text));
    }

    private static LiveOp inSlot(LiveOp live, DrawText text) {
        return new LiveOp(live.label(), List.of(), text, text.reach());
    }

    OpCalls calls() {
        int place = build.types.place();
        List<String> lines = new ArrayList<>();
        int slotSize = 0;
        Box ink = Box.EMPTY;
        for (int index = 0; index < 2; index++) {
            String fields = "NULL, NULL, 0, 0";
            if (index < menu.texts().size() && !menu.texts().get(index).reach().isEmpty()) {
                DrawText text = menu.texts().get(index);
                var entry = new OpInputs(inputs.values, "next", "", 0);
                var printer = new TextPrinter(build, TextPlan.of(inSlot(live, text), text), entry);
                String composer = printer.slotComposer();
                int size = entry.size() + printer.layoutSize();
                fields = "%s, %s, %s, %s".formatted(composer, inputsFunction(entry), entry.size(), size);
                build.use(Feature.CUT_ROWS, printer.isCut());
                build.noteEntry(entry.size());
                slotSize += size;
                ink = ink.union(text.unclipped());
            }
            lines.add((index == 0 ? "{{" : " {") + fields + (index == 0 ? "}," : "}},"));
        }
        build.use(Feature.MENUS, true);
        build.use(Feature.THUMBS, !menu.track().isEmpty());
        Box list = menu.list();
        DrawText label = menu.texts().get(0);
        lines.add("/* slots */ " + places(list.x(), list.y(), list.width(), menu.pitch()) + ",");
        lines.add("/* texts */ " + places(label.x(), ink.y(), label.style().width(), ink.height()) + ",");
        lines.add("/* scroll bar */ " + menu.track().height() + ", " + menu.slots());
        String arguments = "&"
                + build.constants.inFlash("menu", live.label(), "oledsmith_menu %s", lines, 13 + PLACES * place)
                + ", " + inputs.state(0);
        return new OpCalls(
                "oledsmith_draw_menu",
                arguments,
                "",
                2 * BOX_PLACES * place + menu.slots() * slotSize,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    private String inputsFunction(OpInputs entry) {
        List<String> lines =
                new ArrayList<>(List.of("const oledsmith_values *v = &ui->values;", "(void)v, (void)entry;"));
        lines.addAll(entry.statements());
        return build.constants.add(
                "inputs",
                live.label(),
                "static void %s(const oledsmith_ui *ui, const oledsmith_entry *entry, uint8_t *next) {",
                lines,
                "}",
                0);
    }

    private static String places(int... coordinates) {
        return IntStream.of(coordinates).mapToObj(ShapePrinter::place).collect(Collectors.joining(", "));
    }
}
