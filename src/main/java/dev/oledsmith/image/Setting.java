package dev.oledsmith.image;

import dev.oledsmith.io.UserException;
import dev.oledsmith.io.Words;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The steps from a picture file to one bit. Each is described once, for project files, the command line and the import dialog. */
public enum Setting {
    SHEET("Sprite cell", "", "WxH", "Cut a sprite sheet into frames of this size, row by row."),
    DELAY("Delay, ms", "", "1..65535", "Milliseconds a frame, in place of the file's own."),
    CROP("Crop", "", "X,Y,WxH", "Keep only this part of the source."),
    TRIM("Trim", "false", "", "Cut off the border that is like the corner."),
    ROTATE("Rotate", "0", "0|90|180|270", "Turn it clockwise."),
    FLIP("Flip", "none", "none|horizontal|vertical|both", "Mirror it, after turning."),
    SIZE("Size", "", "WxH", "The size of the result; by default the source's."),
    FIT("Fit", "fit", "fit|fill|stretch", "Pad, crop or distort to reach the size."),
    RESAMPLE("Resample", "auto", "auto|nearest|area", "By default nearest for enlarging, and area for shrinking."),
    FROM("Read", "auto", "auto|luma|alpha", "By default luma, but alpha for a dark icon on a transparent ground."),
    BRIGHTNESS("Brightness", "0", "-100..100", "Add this percentage of white."),
    CONTRAST("Contrast", "0", "-100..100", "Spread the levels, or draw them together."),
    GAMMA("Gamma", "1", "0.1..10", "Above 1 brightens the middle tones."),
    THRESHOLD("Threshold", "128", "auto|0..255", "The lowest level that is lit; auto is Otsu's method."),
    DITHER(
            "Dither",
            "none",
            "none|floyd-steinberg|atkinson|sierra|bayer2|bayer4|bayer8|blue-noise",
            "How greys are shown."),
    INVERT("Invert", "false", "", "Swap lit and dark."),
    MASK("Mask", "false", "", "Keep the transparency as a mask.");

    private final String label;
    private final String usual;
    private final String form;
    private final String help;

    Setting(String label, String usual, String form, String help) {
        this.label = label;
        this.usual = usual;
        this.form = form;
        this.help = help;
    }

    public String label() {
        return label;
    }

    /** Returns its value when none is given. */
    public String usual() {
        return usual;
    }

    /** Returns the values that it takes, as shown to users; empty for a switch. */
    public String form() {
        return form;
    }

    public String help() {
        return help;
    }

    /** Returns its values if it is a choice among words; otherwise none. */
    public List<String> choices() {
        return form.contains("|") && !form.contains("..") ? List.of(form.split("\\|")) : List.of();
    }

    /** Returns the value in its one spelling, or refuses it. */
    String checked(String typed) {
        String value =
                Words.lower(typed).replaceAll("\\s", "").replace('×', 'x').replaceFirst("^bayer-", "bayer");
        Matcher range = Pattern.compile("(-?[\\d.]+)\\.\\.(\\d+)").matcher(form);
        String side = "[1-9]\\d{0,4}";
        boolean allowed = value.isEmpty()
                || value.equals(usual)
                || (form.isEmpty() && value.equals("true"))
                || (form.contains("|")
                        && !value.contains("..")
                        && List.of(form.split("\\|")).contains(value))
                || (form.endsWith("WxH")
                        && value.matches((this == CROP ? "\\d{1,5},\\d{1,5}," : "") + side + "x" + side))
                || (range.find()
                        && value.matches(this == GAMMA ? "\\d+(\\.\\d+)?" : "-?(0|[1-9]\\d*)")
                        && Double.parseDouble(value) >= Double.parseDouble(range.group(1))
                        && Double.parseDouble(value) <= Double.parseDouble(range.group(2)));
        if (!allowed) {
            throw new UserException(
                    Words.quoted(typed) + " is no value for " + Words.id(this),
                    "Use " + (form.isEmpty() ? "true or false" : form) + ".");
        }
        return value.isEmpty() ? usual : value;
    }
}
