package dev.oledsmith.device;

/** A device's values by their index, each as a whole number. */
public interface NumberStore {
    int get(int value);

    /** Takes a number that is in range. */
    void set(int value, int number);
}
