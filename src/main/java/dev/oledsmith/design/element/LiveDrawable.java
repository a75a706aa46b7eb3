package dev.oledsmith.design.element;

import dev.oledsmith.design.step.Step;
import dev.oledsmith.io.UserException;
import java.util.List;

/** A drawable that is defined by its steps. While its value does not suit it, it draws nothing. */
interface LiveDrawable extends Drawable {
    Property<String> VALUE = Property.reference(Reference.AssetType.VALUE);

    @Override
    List<Step> steps(Resources resources);

    @Override
    default void paint(Resources resources, Painter painter) {
        try {
            steps(resources).forEach(step -> step.paint(painter::paint));
        } catch (UserException e) {
            // The checks report it, through require.
        }
    }

    @Override
    default void require(Resources resources) {
        Drawable.super.require(resources);
        steps(resources);
    }
}
