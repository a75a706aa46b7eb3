package dev.oledsmith.program;

import java.util.List;

/**
 * What one element draws, while all its conditions are not 0.
 *
 * @param label what the designer calls it
 * @param caption the label, and a text's wording where that is not plain from the calls that draw it
 */
public record DrawLayer(String label, String caption, List<Expression> conditions, List<DrawOp> ops) {}
