package dev.oledsmith.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A failure that the user can mend. Its message reads "place: problem. Cure." and is shown as it is. */
public final class UserException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String place;
    private final String problem;
    private final String cure;

    /**
     * @param place the file and the position in it, or empty where the caller will add it with {@link #at}
     * @param problem what is wrong, in lower case and with no full stop
     * @param cure what to do about it, in whole sentences
     */
    public UserException(String place, String problem, String cure) {
        super((place.isEmpty() ? Words.capitalised(problem) : place + ": " + problem) + ". " + cure);
        this.place = place;
        this.problem = problem;
        this.cure = cure;
    }

    public UserException(String problem, String cure) {
        this("", problem, cure);
    }

    /** Explains a failed file operation; {@code verb} is "read", "write" or "delete". */
    public static UserException ofFile(Path file, String verb, IOException failure) {

        String cure = !verb.equals("write")
                ? "Check the file and try again."
                : "Free some space or choose another folder; the earlier file is unchanged.";
        if (failure instanceof NoSuchFileException) {

            cure = "Check the name and the folder.";
        } else if (failure instanceof AccessDeniedException) {

            cure = "Change the permissions or choose another place.";
        } else if (failure instanceof FileAlreadyExistsException) {
            cure = "Choose another place.";
        }
        var explained = new UserException(file.toString(), "cannot " + verb + " it (" + reason(failure) + ")", cure);
        explained.initCause(failure);
        return explained;
    }

    static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is not a folder";
        }
        return String.valueOf(
                failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
    }

    /** Reports a fault of our own in words that a user can pass on. */
    public static UserException ofFault(Throwable fault) {
        var explained =
                new UserException("a fault in Oledsmith (" + fault + ")", "Please report it, with what you did.");
        explained.initCause(fault);
        return explained;
    }

    /** Tells whether its place is this file, or a position in it. */
    boolean isIn(String file) {
        return place.equals(file) || place.startsWith(file + ":");
    }

    /** Returns this failure for where the user sees no file, as in a form. */
    public UserException withoutPlace() {
        var bare = new UserException(problem, cure);
        bare.initCause(this);
        return bare;
    }

    /** Returns this failure with a wider place put in front of its own, unless it names that place already. */
    public UserException at(String outerPlace) {
        if (isIn(outerPlace)) {
            return this;
        }
        var placed = new UserException(place.isEmpty() ? outerPlace : outerPlace + ": " + place, problem, cure);
        placed.initCause(this);
        return placed;
    }
}
