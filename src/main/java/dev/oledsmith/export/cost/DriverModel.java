package dev.oledsmith.export.cost;

import dev.oledsmith.device.SettingsCodec;
import dev.oledsmith.export.c.Feature;
import dev.oledsmith.export.c.OpInputs;
import dev.oledsmith.export.c.PrintedOp;
import dev.oledsmith.export.driver.CDriver;
import dev.oledsmith.export.driver.CScreen;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.program.DrawBar;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawGraph;
import dev.oledsmith.program.DrawMenu;
import dev.oledsmith.program.DrawNeedle;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.program.DrawRegion;
import dev.oledsmith.program.Flow;
import dev.oledsmith.program.StoredValue;
import dev.oledsmith.render.Renderer;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The generated driver, which draws and sends only the strips that changed. */
final class DriverModel implements CostModel {
    /** Up to this many bytes, a bitmap is sent whole without looking for what changed in it. */
    private static final int SMALL_AREA = 40;

    /** The example reads this many bytes more than its own settings take. */
    private static final int SPARE_SETTINGS = 128;

    private static final int ADDRESS_BYTES = 3;
    /** I2C's address and control byte. */
    private static final int FRAMING = 2;

    private final CDriver driver;
    private final RuntimeCounts counts;
    private final List<PrintedOp> ops;
    private final List<CScreen> screens;

    DriverModel(CDriver driver, Renderer renderer) {
        this.driver = driver;
        this.counts = new RuntimeCounts(driver.runtime(), renderer);
        this.screens = driver.printed();
        this.ops = screens.stream().flatMap(screen -> screen.ops().stream()).toList();
    }

    @Override
    public int dataBytes() {
        return driver.dataBytes();
    }

    @Override
    public Tally flash() {
        Tally flash = counts.flash(dataBytes());
        for (PrintedOp printed : ops) {
            DrawOp op = printed.live().op();
            RuntimeCounts.addInputs(flash, printed.live().conditions(), op);
            flash.link(Term.STENCIL_CODE, printed.needsStencil());
            flash.link(Term.GLYPH_CODE, hasText(printed));
            flash.link(Term.REGION_CODE, op instanceof DrawRegion);
            flash.link(Term.LINE_CODE, op instanceof DrawNeedle);
            flash.link(Term.BOX_CODE, op instanceof DrawBar || (op instanceof DrawGraph graph && graph.bars()));
            flash.link(Term.BITMAP_CODE, comparesPixels(printed));
        }
        addFlow(flash);
        return flash;
    }

    private void addFlow(Tally flash) {
        Set<Feature> features = driver.runtime().features();
        Flow flow = driver.program().flow();
        flash.link(Term.FLOW_CODE, flow.isUsed());
        flash.link(Term.MENU_CODE, features.contains(Feature.MENUS));
        flash.link(Term.CHANGING_ROW_CODE, features.contains(Feature.CHANGING_ROWS));
        flash.link(Term.LIST_CODE, features.contains(Feature.LISTS));
        flash.link(Term.WHEN_CODE, features.contains(Feature.WHEN));
        flash.link(Term.FLIP_CODE, features.contains(Feature.FLIP));
        flash.link(Term.SETTINGS_CODE, !StoredValue.of(driver.program()).isEmpty());
        if (flow.isUsed()) {
            flash.add(
                    Term.STEP,
                    flow.conditions().size()
                            + flow.actions().stream().mapToInt(List::size).sum());
            flow.expressions().forEach(expression -> RuntimeCounts.addOperators(flash, expression));
        }
    }

    private static boolean hasText(PrintedOp op) {
        return op.live().op() instanceof DrawMenu || op.live().op().text().isPresent();
    }

    @Override
    public Tally staticRam() {
        var ram = new Tally(driver.ramBytes());
        ram.link(Term.BASE_RAM, true);
        ram.link(Term.FLOW_RAM, driver.program().flow().isUsed());
        ram.link(Term.SPI_RAM, counts.panel().bus() == BusKind.SPI);
        return ram;
    }

    @Override
    public int heap() {
        return 0;
    }

    /** It is deepest either in drawing a strip, or in finding a change, where an old text and a new one lie side by side. */
    @Override
    public Tally stack() {
        var finding = new Tally(2 * counts.textBytes()
                + ops.stream().mapToInt(PrintedOp::layoutSize).reduce(0, Math::max)
                + ops.stream()
                        .map(PrintedOp::inputs)
                        .filter(inputs -> !inputs.statements().isEmpty())
                        .mapToInt(OpInputs::size)
                        .reduce(0, Math::max));
        finding.link(Term.BASE_STACK, true);

        finding.link(Term.LAYOUT_STACK, counts.hasLayouts());
        finding.link(Term.COMPARISON_STACK, ops.stream().anyMatch(DriverModel::comparesPixels));
        return Stream.of(drawingStack(), finding, loadingStack())
                .max(Comparator.comparingDouble(stack -> stack.total(UnoBuild.DRIVER)))
                .orElseThrow();
    }

    @Override
    public Tally redraw(int screen) {
        Tally time = render(screen, 1);
        send(time, counts.upright(counts.panel().canvas()));
        return time;
    }

    /** Counts drawing a whole screen, in some calls that each take all its inputs. */
    Tally render(int screen, int calls) {
        var time = new Tally(0);
        screens.get(screen).ops().forEach(op -> counts.addTakes(time, op.live().op(), calls));
        draw(time, screen, counts.upright(counts.panel().canvas()));
        return time;
    }

    Tally drawingStack() {
        var drawing = new Tally(counts.textBytes());
        drawing.link(Term.BASE_STACK, true);
        drawing.link(Term.SHIFT_STACK, driver.program().pixelShift());
        drawing.link(Term.STENCIL_STACK, ops.stream().anyMatch(PrintedOp::needsStencil));
        drawing.link(Term.TEXT_STACK, ops.stream().anyMatch(DriverModel::hasText));
        return drawing;
    }

    /** Counts the example's stack while it reads its settings. */
    private Tally loadingStack() {
        int stored = driver.program().flow().isUsed()
                ? StoredValue.of(driver.program()).size()
                : 0;
        var stack = new Tally(stored == 0 ? 0 : SettingsCodec.size(stored) + SPARE_SETTINGS);
        stack.link(Term.SETTINGS_STACK, stored > 0);
        return stack;
    }

    int structBytes() {
        return driver.ramBytes();
    }

    /** What moves with the time is drawn twice more, to find what changed in it. */
    @Override
    public Tally update(int screen, Box changed) {
        var time = new Tally(0);
        Box box = counts.upright(changed);
        for (PrintedOp op : screens.get(screen).ops()) {
            if (op.live().inputs().contains("") && op.area().overlaps(box)) {
                counts.addTakes(time, op.live().op(), 1);
                counts.addStrips(
                        time,
                        op.live().op(),
                        op.area(),
                        comparesPixels(op) ? RuntimeCounts.strips(op.area().width()) : 1,
                        2);
            }
        }
        draw(time, screen, box);
        send(time, box);
        return time;
    }

    private static boolean comparesPixels(PrintedOp op) {
        DrawOp drawn = op.live().op();
        return op.take().isPresent()
                && (drawn instanceof DrawBitmap || drawn instanceof DrawNeedle)
                && op.area().width() * RuntimeCounts.pages(op.area()) > SMALL_AREA;
    }

    /** Counts sending the pages of a box on the upright panel. */
    private void send(Tally time, Box box) {
        int pages = RuntimeCounts.pages(box);
        time.send(
                counts.panel(),
                pages * (ADDRESS_BYTES + box.width()),
                pages * FRAMING * (1 + RuntimeCounts.strips(box.width())));
    }

    private void draw(Tally time, int screen, Box box) {
        int pages = RuntimeCounts.pages(box);
        for (PrintedOp op : screens.get(screen).ops()) {
            Box met = op.area().intersection(new Box(box.x(), box.y() / 8 * 8, box.width(), 8 * pages));
            if (!met.isEmpty() && counts.shows(op.live().conditions())) {
                int across = RuntimeCounts.strips(met.right() - box.x()) - (met.x() - box.x()) / RuntimeCounts.STRIP;
                double share = (double) RuntimeCounts.pages(met) / RuntimeCounts.pages(op.area());
                counts.addStrips(time, op.live().op(), op.area(), across, share);
                time.add(Term.STENCIL, op.needsStencil() ? across * RuntimeCounts.pages(met) : 0);
            }
        }
    }
}
