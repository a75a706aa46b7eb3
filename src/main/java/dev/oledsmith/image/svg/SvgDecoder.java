package dev.oledsmith.image.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.view.ViewBox;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.PictureLimits;
import dev.oledsmith.image.Remark;
import dev.oledsmith.image.Setting;
import dev.oledsmith.io.UserException;
import dev.oledsmith.pixel.Point;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Draws an SVG. It never reaches for the network or for other files. */
public final class SvgDecoder {
    /** The library logs what it cannot parse, with a stack trace; a refusal is reported here instead. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("com.github.weisj.jsvg");

    private static final Pattern ENTITY = Pattern.compile("<!ENTITY\\s+([\\w.-]+)\\s+([\"'])([^&<]{0,200}?)\\2\\s*>");

    private static final String DEEPEST = "200";
    private static final int JUST_UNDER_HALF = 127;

    private SvgDecoder() {}

    /** With a size to convert to, it is drawn at that size rather than scaled afterwards. Cropping counts in its own pixels. */
    public static GreyImage read(String text, Conversion conversion, Consumer<Remark> remarks) {
        LIBRARY_LOG.setLevel(Level.OFF);
        SVGDocument document = new SVGLoader()
                .load(
                        new ByteArrayInputStream(repaired(withoutPrologue(text), remarks)),
                        null,
                        LoaderContext.builder()
                                .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                                .build());
        if (document == null) {
            throw unreadable();
        }
        int[] size = conversion.numbers(Setting.SIZE);
        boolean scaled = size.length > 0 && conversion.is(Setting.CROP, "") && conversion.is(Setting.SHEET, "");
        double factor = scaled
                ? (conversion.is(Setting.TRIM, "true") ? 4 : 1)
                        * Math.max(size[0] / document.size().width, size[1] / document.size().height)
                : 1;
        int width = (int) Math.round(document.size().width * factor);
        int height = (int) Math.round(document.size().height * factor);
        PictureLimits.requireSize(width, height, 1);
        var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        // This is currentColor. It is black, as in a browser, unless the picture is to be read by its brightness.
        pen.setColor(conversion.is(Setting.FROM, "luma") ? Color.WHITE : Color.BLACK);
        pen.scale(width / document.size().width, height / document.size().height);
        try {
            document.renderWithPlatform(
                    com.github.weisj.jsvg.renderer.NullPlatformSupport.INSTANCE, pen, new ViewBox(document.size()));
        } catch (InternalError | LinkageError e) {
            // Java 2D fails in one of these ways, by its version, on a system with no font, as in a small container.
            throw new UserException(
                    "this SVG has text, and the system has no font to draw it with",
                    "Install fontconfig and a font, or turn the text into paths.");
        } finally {
            pen.dispose();
        }
        return GreyImage.of(
                width,
                height,
                (x, y) -> isSplitHairline(image, x, y) ? image.getRGB(x, y) + (1 << 24) : image.getRGB(x, y));
    }

    /** A line one pixel wide that lies between two rows covers half of each. Java 2D rounds that down, and both would stay dark. */
    private static boolean isSplitHairline(BufferedImage image, int x, int y) {
        IntBinaryOperator alpha =
                (dx, dy) -> x + dx < 0 || y + dy < 0 || x + dx >= image.getWidth() || y + dy >= image.getHeight()
                        ? 0
                        : image.getRGB(x + dx, y + dy) >>> 24;
        return alpha.applyAsInt(0, 0) == JUST_UNDER_HALF
                && Stream.of(new Point(1, 0), new Point(-1, 0), new Point(0, 1), new Point(0, -1))
                        .anyMatch(step -> alpha.applyAsInt(step.x(), step.y()) == JUST_UNDER_HALF
                                && alpha.applyAsInt(-step.x(), -step.y()) == 0
                                && alpha.applyAsInt(2 * step.x(), 2 * step.y()) == 0);
    }

    private static byte[] repaired(String text, Consumer<Remark> remarks) {
        try {
            DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultInstance();
            parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            parsers.setAttribute("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", DEEPEST);
            DocumentBuilder parser = parsers.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            Document document = parser.parse(new InputSource(new StringReader(text)));
            List<String> leftOut = SvgRepairs.repair(document.getDocumentElement());
            if (!leftOut.isEmpty()) {
                remarks.accept(Remark.warning("it was drawn without "
                        + String.join(", ", leftOut.subList(0, Math.min(leftOut.size(), 4)))
                        + (leftOut.size() > 4 ? " and more" : "")
                        + ". Export it with everything embedded as plain shapes, or as PNG."));
            }
            var bytes = new ByteArrayOutputStream();
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(document), new StreamResult(bytes));
            return bytes.toByteArray();
        } catch (ParserConfigurationException | SAXException | IOException | TransformerException e) {
            throw unreadable();
        }
    }

    private static UserException unreadable() {
        return new UserException("this SVG cannot be read", "Export it again as plain SVG, with everything embedded.");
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
