package dev.oledsmith.export.cost;

import dev.oledsmith.export.c.OpInputs;
import dev.oledsmith.export.c.PrintedOp;
import dev.oledsmith.export.driver.CDriver;
import dev.oledsmith.export.driver.CScreen;
import dev.oledsmith.panel.BusKind;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.program.DrawBar;
import dev.oledsmith.program.DrawBitmap;
import dev.oledsmith.program.DrawGraph;
import dev.oledsmith.program.DrawNeedle;
import dev.oledsmith.program.DrawOp;
import dev.oledsmith.render.Renderer;
import java.util.List;

/** The generated driver, which draws and sends only the strips that changed. */
final class DriverModel implements CostModel {
    /** Up to this many bytes, a bitmap is sent whole without looking for what changed in it. */
    private static final int SMALL_AREA = 40;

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
            flash.link(Term.GLYPH_CODE, op.text().isPresent());
            flash.link(Term.LINE_CODE, op instanceof DrawNeedle);
            flash.link(Term.BOX_CODE, op instanceof DrawBar || (op instanceof DrawGraph graph && graph.bars()));
            flash.link(Term.BITMAP_CODE, comparesPixels(printed));
        }
        return flash;
    }

    @Override
    public Tally staticRam() {
        var ram = new Tally(driver.ramBytes());
        ram.link(Term.BASE_RAM, true);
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
        var drawing = new Tally(counts.textBytes());
        drawing.link(Term.BASE_STACK, true);
        drawing.link(Term.SHIFT_STACK, driver.program().pixelShift());
        drawing.link(Term.STENCIL_STACK, ops.stream().anyMatch(PrintedOp::needsStencil));
        drawing.link(
                Term.TEXT_STACK,
                ops.stream().anyMatch(op -> op.live().op().text().isPresent()));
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
        return drawing.total(UnoBuild.DRIVER) > finding.total(UnoBuild.DRIVER) ? drawing : finding;
    }

    @Override
    public Tally redraw(int screen) {
        var time = new Tally(0);
        screens.get(screen).ops().forEach(op -> counts.addTakes(time, op.live().op(), 1));
        send(time, screen, counts.upright(counts.panel().canvas()));
        return time;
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
        send(time, screen, box);
        return time;
    }

    private static boolean comparesPixels(PrintedOp op) {
        DrawOp drawn = op.live().op();
        return op.take().isPresent()
                && (drawn instanceof DrawBitmap || drawn instanceof DrawNeedle)
                && op.area().width() * RuntimeCounts.pages(op.area()) > SMALL_AREA;
    }

    /** Counts drawing and sending the pages of a box on the upright panel. */
    private void send(Tally time, int screen, Box box) {
        int pages = RuntimeCounts.pages(box);
        time.send(
                counts.panel(),
                pages * (ADDRESS_BYTES + box.width()),
                pages * FRAMING * (1 + RuntimeCounts.strips(box.width())));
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
