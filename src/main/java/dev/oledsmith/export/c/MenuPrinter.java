package dev.oledsmith.export.c;

import dev.oledsmith.font.Align;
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
    private static final int STATE_PLACES = 6;
    private static final int PLACES = 13;

    /** Returns how many parts it is taken in: the cursor, the thumb's two edges, and two texts for each slot. */
    public static int parts(DrawMenu menu) {
        return 3 + 2 * menu.slots();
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

        for (int index = 0; index < 2; index++) {
            String fields = "0, 0, 0, 0, 0, 0, NULL, NULL, 0";
            if (index < menu.texts().size() && !menu.texts().get(index).reach().isEmpty()) {
                DrawText text = menu.texts().get(index);
                var entry = new OpInputs(inputs.values, "next", "", 0);
                var printer = new TextPrinter(build, TextPlan.of(inSlot(live, text), text), entry);
                String composer = printer.slotComposer();
                int size = entry.size() + printer.layoutSize();
                Box reach = reach(text);
                fields = "%s, %s, %s, %s, %s, %s"
                        .formatted(
                                menu.slots(),
                                size,
                                places(reach.x(), reach.y(), reach.width(), reach.height()),
                                composer,
                                inputsFunction(entry),
                                entry.size());
                build.use(Feature.CUT_ROWS, printer.isCut());
                build.noteEntry(entry.size());
                slotSize += size;
            }
            lines.add((index == 0 ? "{{" : " {") + fields + (index == 0 ? "}," : "}},"));
        }
        build.use(Feature.MENUS, true);
        build.use(Feature.THUMBS, !menu.track().isEmpty());
        Box list = menu.list();
        lines.add(menu.slots() + ", "
                + places(
                        menu.pitch(),
                        list.right(),
                        list.y(),
                        list.width(),
                        menu.track().height()));
        String arguments = "&"
                + build.constants.inFlash("menu", live.label(), "oledsmith_menu %s", lines, 15 + PLACES * place)
                + ", " + inputs.state(0);
        return new OpCalls(
                "oledsmith_draw_menu",
                arguments,
                "",
                STATE_PLACES * place + menu.slots() * slotSize,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** Returns a text's reach, without the room that one at the right never needs. */
    private static Box reach(DrawText text) {
        Box reach = text.reach();
        int spare = text.style().width() - text.mostWidth();
        return text.style().align() == Align.RIGHT && spare > 0 && !text.runsBackwards()
                ? reach.intersection(text.unclipped().moved(spare, 0))
                : reach;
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
