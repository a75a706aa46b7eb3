package dev.oledsmith.value;

/** A whole number, or a fixed-point decimal. */
public record NumberValue(Range range, int sample) implements Scalar {
    public NumberValue {
        range.require(sample);
    }

    @Override
    public ValueType type() {
        return range.decimals() == 0 ? ValueType.INT : ValueType.DECIMAL;
    }

    @Override
    public String sampleText() {
        return range.text(sample);
    }

    @Override
    public NumberValue withSample(int other) {
        return new NumberValue(range, other);
    }

    @Override
    public NumberValue withSample(String typed) {
        return withSample(parse(typed));
    }

    /** The sample moves into the new range if it has to. */
    public NumberValue withRange(Range other) {
        return new NumberValue(other, other.nearest(sample, range));
    }
}
