package dev.oledsmith.studio.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.UserException;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;

/** What the designer remembers between runs. A file that is missing or damaged gives the defaults. */
public final class Settings {
    private static final int MOST_RECENT = 8;
    private static final String SCALE = "monitor.unitsPerMillimetre";

    private final Path file;
    private final Properties values;
    private final @Nullable Settings shared;
    private final Map<String, BooleanProperty> flags = new HashMap<>();

    public Settings(Path folder) {
        this.file = folder.resolve("settings.properties");
        this.values = new Properties();
        this.shared = null;
        try {
            values.load(new StringReader(InputFiles.text(InputFiles.bytes(file, 1), file.toString())));
        } catch (UserException | IOException | IllegalArgumentException e) {
            // The first run has no file, and no setting is worth refusing to start over.
        }
    }

    private Settings(Settings shared) {
        this.file = shared.file;
        this.values = shared.values;
        this.shared = shared;
    }

    /** Returns the same settings for one window. Listeners on its flags do not keep that window alive. */
    public Settings forWindow() {
        return new Settings(this);
    }

    public BooleanProperty lightTheme() {
        return flag("theme.light", false);
    }

    public BooleanProperty pixelGrid() {
        return flag("canvas.pixelGrid", true);
    }

    public BooleanProperty pageGrid() {
        return flag("canvas.pageGrid", true);
    }

    /** Returns the user's folder, which these settings are in. */
    public Path folder() {
        return requireNonNull(file.getParent());
    }

    public BooleanProperty onionSkin() {
        return flag("canvas.onionSkin", false);
    }

    public BooleanProperty snapping() {
        return flag("canvas.snapping", true);
    }

    public BooleanProperty wheelZooms() {
        return flag("canvas.wheelZooms", false);
    }

    /** Returns the layout units in a millimetre of this monitor, once they have been calibrated. */
    public Optional<Double> unitsPerMillimetre() {
        return Optional.of(number(SCALE, 0)).filter(units -> units >= 1 && units <= 20);
    }

    public void setUnitsPerMillimetre(double units) {
        setNumber(SCALE, units);
        save();
    }

    /** Returns the one property for a key; changing it saves the settings. */
    public BooleanProperty flag(String key, boolean fallback) {
        return flags.computeIfAbsent(key, unused -> {
            var flag = new SimpleBooleanProperty(
                    Boolean.parseBoolean(values.getProperty(key, "" + fallback).strip()));
            if (shared != null) {
                // Such a binding holds both of its ends weakly.
                flag.bindBidirectional(shared.flag(key, fallback));
            } else {
                flag.addListener((property, before, after) -> {
                    values.setProperty(key, after.toString());
                    save();
                });
            }
            return flag;
        });
    }

    public double number(String key, double fallback) {
        try {
            double number = Double.parseDouble(values.getProperty(key, ""));
            return Double.isFinite(number) ? number : fallback;
        } catch (NumberFormatException e) {
            return fallback;
        }
    }

    /** Takes effect on the disk at the next {@link #save}. */
    public void setNumber(String key, double number) {
        values.setProperty(key, Double.toString(number));
    }

    /** Returns the projects opened or saved last, newest first. */
    public List<Path> recentFiles() {
        return IntStream.range(0, MOST_RECENT)
                .mapToObj(i -> values.getProperty("recent." + i, ""))
                .filter(path -> !path.isEmpty() && path.indexOf(0) < 0)
                .map(Path::of)
                .toList();
    }

    public void addRecentFile(Path project) {
        List<Path> recent = Stream.concat(Stream.of(project.toAbsolutePath().normalize()), recentFiles().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList();
        IntStream.range(0, recent.size())
                .forEach(i -> values.setProperty("recent." + i, recent.get(i).toString()));
        save();
    }

    public void save() {
        var snapshot = (Properties) values.clone();
        BackgroundWrites.add(() -> write(snapshot));
    }

    private void write(Properties snapshot) {
        var text = new StringWriter();
        try {
            snapshot.store(text, "Oledsmith settings");
            AtomicFiles.write(file, text.toString().getBytes(UTF_8));
        } catch (UserException | IOException e) {
            // The designer works without a home folder; it only forgets its layout.
        }
    }
}
