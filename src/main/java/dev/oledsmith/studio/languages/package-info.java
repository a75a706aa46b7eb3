/** The language picker, the table of translations, and all languages side by side. */
@NullMarked
package dev.oledsmith.studio.languages;

import org.jspecify.annotations.NullMarked;
