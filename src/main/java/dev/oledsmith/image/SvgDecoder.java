package dev.oledsmith.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.view.ViewBox;
import dev.oledsmith.io.UserException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Draws an SVG. It never reaches for the network or for other files. */
final class SvgDecoder {
    /** The library logs what it cannot parse, with a stack trace; a refusal is reported here instead. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("com.github.weisj.jsvg");

    private static final Pattern ENTITY = Pattern.compile("<!ENTITY\\s+([\\w.-]+)\\s+([\"'])([^&<]{0,200}?)\\2\\s*>");

    private SvgDecoder() {}

    /** With a size to convert to, it is drawn at that size rather than scaled afterwards. Cropping counts in its own pixels. */
    static GreyImage read(String text, Conversion conversion) {
        LIBRARY_LOG.setLevel(Level.OFF);
        SVGDocument document = new SVGLoader()
                .load(
                        new ByteArrayInputStream(withoutPrologue(text).getBytes(UTF_8)),
                        null,
                        LoaderContext.builder()
                                .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                                .build());
        if (document == null) {
            throw new UserException(
                    "this SVG cannot be read", "Export it again as plain SVG, with everything embedded.");
        }
        int[] size = conversion.numbers(Setting.SIZE);
        boolean scaled = size.length > 0 && conversion.is(Setting.CROP, "") && conversion.is(Setting.SHEET, "");
        double factor = scaled
                ? (conversion.is(Setting.TRIM, "true") ? 4 : 1)
                        * Math.max(size[0] / document.size().width, size[1] / document.size().height)
                : 1;
        int width = (int) Math.round(document.size().width * factor);
        int height = (int) Math.round(document.size().height * factor);
        ImageDecoder.requireSize(width, height, 1);
        var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.scale(width / document.size().width, height / document.size().height);
        document.renderWithPlatform(
                com.github.weisj.jsvg.renderer.NullPlatformSupport.INSTANCE, pen, new ViewBox(document.size()));
        pen.dispose();
        return ImageDecoder.grey(image, -1);
    }

    /** A document type can name other files, so the parser never sees one. Illustrator's plain entities are filled in here. */
    private static String withoutPrologue(String text) {
        Matcher root = Pattern.compile("<(\\w+:)?svg[\\s>]").matcher(text);
        if (!root.find()) {
            throw new UserException("this is markup, but not SVG", "Save the picture itself, not the page around it.");
        }
        Map<String, String> entities = new HashMap<>();
        ENTITY.matcher(text.substring(0, root.start()))
                .results()
                .forEach(entity -> entities.put(entity.group(1), entity.group(3)));
        return Pattern.compile("&([\\w.-]+);")
                .matcher(text.substring(root.start()))
                .replaceAll(use -> Matcher.quoteReplacement(entities.getOrDefault(use.group(1), use.group())));
    }
}
