package dev.oledsmith.design;

import dev.oledsmith.design.element.Pixels;
import dev.oledsmith.image.Conversion;
import dev.oledsmith.image.GreyImage;
import dev.oledsmith.image.Remark;
import dev.oledsmith.image.file.ImageDecoder;
import dev.oledsmith.pixel.Bitmap;
import dev.oledsmith.pixel.Clip;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** An image in a project. With several frames it is an animation. */
public sealed interface ImageAsset {
    /** Pixels kept in the project file. */
    record Drawn(Clip clip) implements ImageAsset {
        public Drawn {
            Pixels.ROWS.require(clip.first());
        }

        public Drawn(Bitmap still) {
            this(Clip.of(still));
        }
    }

    /** Picture files, converted whenever the project is opened. Several are the frames of an animation. */
    record Linked(List<Source> sources, Conversion conversion) implements ImageAsset {
        public Linked {
            sources = List.copyOf(sources);
        }

        /** Converts it, and returns what is likely not as it was wanted, such as a blank result. */
        public List<String> warnings() {
            List<Remark> remarks = new ArrayList<>();
            conversion.apply(decode(remarks::add), remarks::add);
            return remarks.stream().filter(Remark::isWarning).map(Remark::text).toList();
        }

        public List<GreyImage> decode() {
            return decode(remark -> {});
        }

        public List<GreyImage> decode(Consumer<Remark> remarks) {
            return sources.stream()
                    .flatMap(source -> ImageDecoder.frames(source.file(), conversion, remarks).stream())
                    .toList();
        }
    }
}
