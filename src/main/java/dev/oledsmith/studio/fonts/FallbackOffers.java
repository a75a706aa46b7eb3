package dev.oledsmith.studio.fonts;

import dev.oledsmith.check.Check;
import dev.oledsmith.check.Problem;
import dev.oledsmith.design.element.Element;
import dev.oledsmith.design.element.Reference;
import dev.oledsmith.design.element.Text;
import dev.oledsmith.font.file.SystemFonts;
import dev.oledsmith.io.Words;
import dev.oledsmith.render.AssetCache;
import dev.oledsmith.render.Renderer;
import dev.oledsmith.studio.document.Editor;
import dev.oledsmith.studio.document.Jobs;
import dev.oledsmith.studio.document.LatestTask;
import dev.oledsmith.studio.document.Notice;
import dev.oledsmith.studio.document.Services;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Offers a fallback when a text has characters that its font lacks. */
public final class FallbackOffers {
    private static final int MOST_NAMED = 6;

    private final Editor editor;
    private final Services services;
    private final Jobs jobs;
    private final LatestTask<Optional<Offer>> searcher;

    /** The fonts that lacked characters at the last check. */
    private Set<String> lacking = Set.of();

    /** What each font lacked when it was last looked at. Only the searcher's thread uses it. */
    private Map<String, BitSet> lacked = Map.of();

    private record Offer(String font, BitSet missing, List<Fallback> fallbacks) {}

    public FallbackOffers(Editor editor, Services services, Jobs jobs) {
        this.editor = editor;
        this.services = services;
        this.jobs = jobs;
        this.searcher = new LatestTask<>(services.ui(), offer -> offer.ifPresent(this::announce));
    }

    /** Returns the font that a problem is about, if a fallback would mend it. */
    public static Optional<String> fontOf(Problem problem) {
        return problem.check() == Check.MISSING_GLYPHS && problem.subject() instanceof Element element
                ? Optional.of(element.drawable().get(Text.FONT))
                : Optional.empty();
    }

    /** Takes the design's problems after each check, and makes an offer if an edit has brought new characters. */
    public void checked(List<Problem> problems) {
        Renderer renderer = editor.savedRenderer();
        boolean edited = editor.undoLabel().isPresent();
        Set<String> fonts =
                problems.stream().flatMap(problem -> fontOf(problem).stream()).collect(Collectors.toSet());
        lacking = fonts;
        searcher.submit(() -> searchIfNew(renderer, fonts, edited));
    }

    /** Lets the user choose among all the fonts that would help. */
    public void choose(String font) {
        Renderer renderer = editor.savedRenderer();
        jobs.run("Searching fonts", () -> search(renderer, font, FallbackSearch.missing(renderer, font)), offer -> {
            if (offer.fallbacks().isEmpty()) {
                services.notices()
                        .accept(Notice.warning("No installed font has " + named(offer.missing())
                                + ". Install or import one that does, or draw the glyphs."));
            } else {
                pick(offer);
            }
        });
    }

    /** What a project lacks as it is opened is left to the list of problems. */
    private Optional<Offer> searchIfNew(Renderer renderer, Set<String> fonts, boolean edited) {
        Map<String, BitSet> now = new TreeMap<>();
        fonts.forEach(font -> now.put(font, FallbackSearch.missing(renderer, font)));
        Map<String, BitSet> before = edited ? lacked : now;
        lacked = now;
        return now.entrySet().stream()
                .filter(font ->
                        !font.getValue().stream().allMatch(before.getOrDefault(font.getKey(), new BitSet())::get))
                .findFirst()
                .map(font -> search(renderer, font.getKey(), font.getValue()));
    }

    private static Offer search(Renderer renderer, String font, BitSet missing) {
        return new Offer(font, missing, new FallbackSearch(renderer, font, missing).among(SystemFonts.coverage()));
    }

    /** The search takes a while, and the user may have mended the text meanwhile. */
    private void announce(Offer offer) {
        if (offer.fallbacks().isEmpty() || !lacking.contains(offer.font())) {
            return;
        }
        Fallback best = offer.fallbacks().get(0);
        services.notices()
                .accept(Notice.warning(
                        "The font " + offer.font() + " lacks " + named(offer.missing()) + ". Another can stand in.",
                        new Notice.NoticeButton(
                                "Use " + best.title() + ", " + best.size() + " px", () -> add(offer.font(), best)),
                        new Notice.NoticeButton("Choose…", () -> pick(offer))));
    }

    private void pick(Offer offer) {
        Map<String, Fallback> byDescription = new LinkedHashMap<>();
        offer.fallbacks().forEach(fallback -> byDescription.putIfAbsent(fallback.description(), fallback));
        services.prompts()
                .pick("Fallback for " + offer.font(), List.copyOf(byDescription.keySet()))
                .map(byDescription::get)
                .ifPresent(fallback -> add(offer.font(), fallback));
    }

    /** A large font takes a while to read, which the canvas must not wait for. */
    private void add(String font, Fallback fallback) {
        AssetCache assets = editor.renderer().assets();
        jobs.run(
                "Reading " + fallback.title(),
                () -> Optional.ofNullable(fallback.origin())
                        .flatMap(origin -> assets.font(origin).failure()),
                failure -> failure.ifPresentOrElse(
                        cause -> services.notices().accept(Notice.of(cause)), () -> apply(font, fallback)));
    }

    private void apply(String font, Fallback fallback) {
        if (!editor.design().resolves(new Reference(Reference.AssetType.FONT, font))
                || !editor.apply("Add fallback", state -> fallback.addedTo(state, font))) {
            return;
        }
        String done = font + " now falls back on " + fallback.title() + ".";
        services.notices()
                .accept(
                        fallback.overhang() == 0
                                ? Notice.info(done)
                                : Notice.warning(done + " Its characters reach "
                                        + Words.counted(fallback.overhang(), "row")
                                        + " past the line, so leave room, or set the text in a larger font."));
    }

    private static String named(BitSet characters) {
        int more = characters.cardinality() - MOST_NAMED;
        return characters.stream()
                        .limit(MOST_NAMED)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining(" "))
                + (more > 0 ? " and " + more + " more" : "");
    }
}
