package dev.oledsmith.emulator;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import dev.oledsmith.panel.PanelSetup;
import dev.oledsmith.panel.Panels;
import dev.oledsmith.panel.Profile;
import dev.oledsmith.panel.ProfileDraft;
import dev.oledsmith.panel.controller.ChipSetting;
import dev.oledsmith.panel.controller.Command;
import dev.oledsmith.panel.controller.Controller;
import dev.oledsmith.panel.controller.InitSequence;
import dev.oledsmith.panel.controller.RamLayout;
import dev.oledsmith.pixel.Box;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Works a panel's profile out from a capture of other firmware driving it. */
public final class ProfileGuess {
    /** An init and a few frames are enough. */
    public static final int MOST_TRANSFERS = 20_000;

    private static final List<Integer> USUAL_ADDRESSES = List.of(0x3C, 0x3D, 0x3F);

    private ProfileGuess() {}

    /** Chips that take the capture equally well are told apart by how much of the init their built-in profiles share. */
    public static ProfileDraft of(Trace whole) {
        Trace trace = whole.first(MOST_TRANSFERS);
        Set<Integer> used = trace.addresses().subSet(0x08, 0x78);
        Optional<Integer> address = Stream.concat(USUAL_ADDRESSES.stream().filter(used::contains), used.stream())
                .findFirst();
        List<Profile> known = Panels.builtIn();
        TrafficSurvey survey = Stream.of(Controller.values())
                .map(chip -> PanelSetup.of(with(chip, known).findFirst().orElseThrow()))
                .map(setup ->
                        new TrafficSurvey(trace, address.map(setup::withAddress).orElse(setup)))
                .min(Comparator.comparingInt(TrafficSurvey::misfit).thenComparingLong(each -> -likeness(each, known)))
                .filter(TrafficSurvey::hasInit)
                .orElseThrow(() -> new UserException(
                        "the capture has no init sequence",
                        "Start the capture before the board is reset or switched on."));
        ProfileDraft draft = drafted(survey, known);
        return address.map(draft::withAddress).orElse(draft);
    }

    private static ProfileDraft drafted(TrafficSurvey survey, List<Profile> known) {
        RamLayout ram = survey.chip().ram();
        InitSequence init = survey.init();
        int scanned =
                init.find(ChipSetting.MULTIPLEX).isPresent() ? init.value(ChipSetting.MULTIPLEX) + 1 : ram.commons();
        BitSet pages = survey.pagesWritten();
        int firstPage = Math.max(0, pages.nextSetBit(0));
        int rows = pages.isEmpty() ? ram.rows() : Math.min(ram.rows(), 8 * (pages.length() - firstPage));
        int height = ram.transposed() ? rows : Math.min(rows, scanned);
        // A driver that sends only what changed does not show how wide the glass is.
        Box columns = survey.litWrites();
        boolean whole = !columns.isEmpty() && columns.width() % 8 == 0 && columns.width() <= ram.columns();
        Profile nearest = with(survey.chip(), known)
                .min(Comparator.comparingInt((Profile profile) -> Math.abs(profile.height() - height)
                                + Math.abs(profile.width()
                                        - (whole ? columns.width() : ram.transposed() ? scanned : ram.columns())))
                        .thenComparing(profile -> !profile.id().startsWith(Words.id(survey.chip()))))
                .orElseThrow();
        ProfileDraft draft = ProfileDraft.of(PanelSetup.of(nearest));
        draft = draft.withSize(whole ? columns.width() : nearest.width(), height);

        // A profile's picture cannot go round the RAM's end, or start further down along the commons. The start line
        // can.
        boolean wraps = whole && columns.right() > ram.columns();
        int moved = ram.transposed() ? (wraps ? columns.x() : 0) : 8 * firstPage;
        if (moved != 0) {
            init = init.with(
                    ChipSetting.START_LINE, Math.floorMod(init.value(ChipSetting.START_LINE) - moved, ram.commons()));
        }
        draft = draft.withOnly(survey.supply(), init).withPageOffset(ram.transposed() ? firstPage : 0);
        return whole ? draft.withColumnOffset(wraps ? 0 : columns.x()) : draft;
    }

    private static long likeness(TrafficSurvey survey, List<Profile> known) {
        List<Command> sent = survey.init().commands();
        return with(survey.chip(), known)
                .flatMap(profile -> profile.supplies().values().stream())
                .mapToLong(drive ->
                        drive.init().commands().stream().filter(sent::contains).count())
                .max()
                .orElse(0);
    }

    private static Stream<Profile> with(Controller chip, List<Profile> known) {
        return known.stream().filter(profile -> profile.controller() == chip);
    }
}
