package dev.oledsmith.export.cost;

import dev.oledsmith.design.Board;
import dev.oledsmith.design.Screen;
import dev.oledsmith.export.driver.CDriver;
import dev.oledsmith.export.library.AdafruitGfxTarget;
import dev.oledsmith.export.library.LibraryUse;
import dev.oledsmith.export.library.U8g2Target;
import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Box;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.runtime.State;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The costs of a design that has no errors. Each target is built once, when it is first asked for. Not thread-safe. */
public final class FirmwareCosts {
    private final Renderer renderer;
    private final Map<UnoBuild, Optional<CostModel>> models = new EnumMap<>(UnoBuild.class);
    private final Map<UnoBuild, Optional<FirmwareCost>> costs = new EnumMap<>(UnoBuild.class);
    private final Map<UnoBuild, String> refusals = new EnumMap<>(UnoBuild.class);
    private final Map<Update, Double> updates = new HashMap<>();
    private @Nullable LibraryUse u8g2;
    private @Nullable DriverModel driver;

    private record Update(UnoBuild build, int screen, Box changed) {}

    public FirmwareCosts(Renderer renderer) {
        this.renderer = renderer.withState(State.START);
    }

    /** Returns nothing if the design cannot be exported that way. */
    public Optional<FirmwareCost> of(UnoBuild build) {
        return costs.computeIfAbsent(build, unseen -> model(build).map(model -> cost(build, model)));
    }

    /** Returns the cost of a target's smallest build; nothing if it has none. */
    public Optional<FirmwareCost> of(String target) {
        return UnoBuild.of(target).stream().findFirst().flatMap(this::of);
    }

    /** Says why a build has no cost. */
    public Optional<String> refusal(UnoBuild build) {
        return model(build).isPresent() ? Optional.empty() : Optional.ofNullable(refusals.get(build));
    }

    /** Returns the milliseconds for what moves on a screen to go from one frame to the next. Needs a build that has a cost. */
    public double updateMs(UnoBuild build, int screen, Bitmap shown, Bitmap next) {
        Box changed = Bitmap.of(next.width(), next.height(), (x, y) -> shown.isLit(x, y) != next.isLit(x, y))
                .litBounds();
        return updates.computeIfAbsent(
                new Update(build, screen, changed),
                unseen -> model(build).orElseThrow().update(screen, changed).total(build) / 1000);
    }

    /** Tells whether the project's board has room for a build, as far as is known. */
    public boolean fits(UnoBuild build) {
        Board board = renderer.design().device().board();
        return !board.isAvr() || of(build).flatMap(cost -> cost.misfit(board)).isEmpty();
    }

    /** Returns a sentence for an export, if a build of its target will not fit the project's board. */
    public Optional<String> misfitNote(String target) {
        Board board = renderer.design().device().board();
        return UnoBuild.of(target).stream()
                .filter(build -> board.isAvr())
                .flatMap(build -> of(build).flatMap(cost -> cost.misfit(board)).stream()
                        .map(misfit -> build == UnoBuild.U8G2_FULL
                                ? "the full buffer will not fit: it " + misfit + ". The example uses the page loop."
                                : "this will not fit: it " + misfit + ". " + cure(build)))
                .findFirst();
    }

    /** Says what to do about a build that will not fit. */
    public static String cure(UnoBuild build) {
        return "Use shorter series and texts, or fewer fonts and frames"
                + (build == UnoBuild.DRIVER ? "" : "; or export to arduino, which needs less")
                + ". For a larger board, set \"board\" under \"product\".";
    }

    Optional<CostModel> model(UnoBuild build) {
        return models.computeIfAbsent(build, unseen -> {
            try {
                return Optional.of(
                        switch (build) {
                            case DRIVER -> driver();
                            case U8G2_PAGES, U8G2_FULL -> library(build, u8g2());
                            case ADAFRUIT_GFX -> library(build, AdafruitGfxTarget.use(renderer));
                        });
            } catch (UserException e) {
                refusals.put(build, String.valueOf(e.getMessage()));
                return Optional.empty();
            }
        });
    }

    /** Each build is the target's example, which for a design with keys is the driver under the library. */
    private CostModel library(UnoBuild build, LibraryUse use) {
        return use.program().flow().isUsed()
                ? new LibraryDeviceModel(
                        new LibraryBuffer(build, renderer.design().panel()), driver(), renderer)
                : new LibraryModel(build, use, renderer);
    }

    private DriverModel driver() {
        if (driver == null) {
            driver = new DriverModel(new CDriver(renderer), renderer);
        }
        return driver;
    }

    private LibraryUse u8g2() {
        if (u8g2 == null) {
            u8g2 = U8g2Target.use(renderer);
        }
        return u8g2;
    }

    private FirmwareCost cost(UnoBuild build, CostModel model) {
        List<Screen> screens = renderer.design().screens();
        double slowest = 0;
        String name = "";
        for (int screen = 0; screen < screens.size(); screen++) {
            double time = model.redraw(screen).total(build) / 1000;
            if (time > slowest) {
                slowest = time;
                name = screens.get(screen).name();
            }
        }
        return new FirmwareCost(
                build,
                (int) model.flash().total(build),
                model.dataBytes(),
                (int) model.staticRam().total(build),
                model.heap(),
                (int) model.stack().total(build),
                slowest,
                name);
    }
}
