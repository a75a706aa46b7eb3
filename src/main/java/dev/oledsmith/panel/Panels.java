package dev.oledsmith.panel;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oledsmith.io.AtomicFiles;
import dev.oledsmith.io.Bundled;
import dev.oledsmith.io.InputFiles;
import dev.oledsmith.io.Json;
import dev.oledsmith.io.JsonReader;
import dev.oledsmith.io.JsonWriter;
import dev.oledsmith.io.UserException;
import dev.oledsmith.io.UserFolder;
import dev.oledsmith.io.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds panel profiles: the built-in ones, those in the user's {@code panels} folder, and any named by path. */
public final class Panels {
    private static final String SUFFIX = ".json";
    private static final int MOST_MEBIBYTES = 1;

    private Panels() {}

    /** Lists the built-in profiles, then the user's. One that cannot be used is reported and left out. */
    public static List<Profile> all(Consumer<UserException> unusable) {
        Map<String, Profile> byId = new LinkedHashMap<>();
        builtIn().forEach(profile -> byId.put(profile.id(), profile));
        for (Path file : UserFolder.list(userFolder(), SUFFIX)) {
            try {
                Profile profile = read(file);
                if (byId.putIfAbsent(profile.id(), profile) != null) {
                    throw new UserException(
                            file.toString(), "the id " + Words.quoted(profile.id()) + " is taken", "Choose another.");
                }
            } catch (UserException e) {
                unusable.accept(e);
            }
        }
        return List.copyOf(byId.values());
    }

    public static List<Profile> builtIn() {
        return Bundled.names("panels", SUFFIX).stream().map(Panels::builtIn).toList();
    }

    /** Returns the file in the user's folder that has this id, or else would get it. */
    public static Path userFile(String id) {
        if (Bundled.exists("panels/" + id + SUFFIX)) {
            throw new UserException("the id " + Words.quoted(id) + " is that of a built-in panel", "Choose another.");
        }
        return all(unusable -> {}).stream()
                .filter(profile -> profile.id().equals(id))
                .flatMap(profile -> Stream.ofNullable(profile.file()))
                .findFirst()
                .orElse(userFolder().resolve(id + SUFFIX));
    }

    /** Writes a profile, and returns it as it is read from there. */
    public static Profile write(Profile profile, Path file) {
        AtomicFiles.update(file, JsonWriter.write(ProfileWriter.toJson(profile)).getBytes(UTF_8));
        return read(file);
    }

    /** Finds a profile by its id in any letter case, or by the path of a {@code .json} file from the given folder. */
    public static Profile find(String idOrPath, Path folder) {
        String id = Words.lower(idOrPath.strip());
        if (id.endsWith(SUFFIX)) {
            return read(InputFiles.resolve(folder, idOrPath));
        }
        if (id.matches(ProfileReader.ID_PATTERN) && Bundled.exists("panels/" + id + SUFFIX)) {
            return builtIn(id);
        }
        List<UserException> unusable = new ArrayList<>();
        List<Profile> all = all(unusable::add);
        if (!unusable.isEmpty()
                && all.stream().noneMatch(profile -> profile.id().equals(id))) {
            throw unusable.get(0).at("looking for panel " + Words.quoted(idOrPath));
        }
        return Words.choose(all, Profile::id, "panel", id);
    }

    public static Profile find(String idOrPath) {
        return find(idOrPath, Path.of(""));
    }

    public static Profile read(Path file) {
        Json json = JsonReader.parse(InputFiles.bytes(file, MOST_MEBIBYTES), file.toString());
        return ProfileReader.read(json, file.toAbsolutePath().normalize());
    }

    private static Path userFolder() {
        return UserFolder.path().resolve("panels");
    }

    private static Profile builtIn(String id) {
        return ProfileReader.read(JsonReader.parse(Bundled.text("panels/" + id + SUFFIX), id), null);
    }
}
